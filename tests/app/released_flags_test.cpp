#include "tests/support/problems.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>

using namespace paretoscope::testing;

namespace {

/// The flags that a page of help defines, not those that it only mentions.
QStringList flagsOf(const QString& program, const QStringList& command = {}) {
    QProcess process;
    process.start(PROGRAMS "/" + program, command + QStringList{"--help"});
    process.waitForFinished(120'000);
    const QString help = process.readAllStandardOutput();
    QStringList flags;
    for (const auto& line : QRegularExpression("\n  (-[^ \n]+)").globalMatch(help))
        flags += line.captured(1).remove(QRegularExpression("\\{\\w*\\}")).split(',');
    return flags;
}

} // namespace

class ReleasedFlagsTest : public QObject {
    Q_OBJECT

private slots:
    void everyReleasedFlagExists() {
        QStringList ofCommandLine = flagsOf("paretoscope-cli");
        for (const char* command : {"solve", "convert", "verify", "merge", "failures", "exercises"})
            ofCommandLine += flagsOf("paretoscope-cli", {command});
        const QFileInfoList releases = QDir(RELEASED).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot);
        QVERIFY(!releases.empty());
        for (const auto& [list, offered] :
             {std::pair{"/cli-flags.txt", ofCommandLine}, {"/window-flags.txt", flagsOf("paretoscope")}}) {
            for (const QFileInfo& release : releases) {
                const QStringList released =
                    QString(readFile(release.filePath() + list)).split('\n', Qt::SkipEmptyParts);
                QVERIFY(!released.empty());
                for (const QString& flag : released)
                    QVERIFY2(offered.contains(flag), qPrintable(flag + " of " + release.fileName() + list));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ReleasedFlagsTest)
#include "released_flags_test.moc"
