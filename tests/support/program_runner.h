#pragma once

#include "tests/support/problems.h"

#include <QProcess>
#include <QTemporaryDir>

namespace paretoscope::testing {

/// For a test that runs the programs, without a display, in a folder of its own.
class ProgramRunner {
protected:
    struct Outcome {
        int status;
        QString out;
        QString err;
    };

    void write(const QString& name, const std::string& contents) const { writeFile(folder_.filePath(name), contents); }
    QByteArray read(const QString& name) const { return readFile(folder_.filePath(name)); }

    void start(QProcess& process, const QString& program, const QStringList& arguments) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        environment.remove("LANGUAGE");
        environment.insert("LC_ALL", locale_);
        for (const char* name : {"HOME", "XDG_CONFIG_HOME"})
            environment.insert(name, folder_.path());
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_.path());
        process.start(program.startsWith("paretoscope") ? PROGRAMS "/" + program : program, arguments);
    }

    Outcome run(const QString& program, const QStringList& arguments) const {
        QProcess process;
        start(process, program, arguments);
        process.waitForFinished(120'000);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    QTemporaryDir folder_;
    QString locale_ = "C.UTF-8";
};

} // namespace paretoscope::testing
