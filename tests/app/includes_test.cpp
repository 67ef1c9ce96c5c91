#include "tests/support/problems.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

#include <optional>

using namespace paretoscope::testing;

namespace {

/// Lowest first. A folder may include itself and the rows before its own, but no other folder of its row.
///   a      the files directly in a
///   a/**   a and everything below it, as one folder
///   a/*    each folder in a, with everything below it
/// Where several entries fit, the one that names the deepest folder counts.
using Layers = QList<QStringList>;

const Layers projectLayers{
    {"include/**"},
    {"core/model"},
    {"core/geometry", "core/layout", "core/io/text"},
    {"core/question"},
    {"core/exact"},
    {"core/steps"},
    {"core/frontier"},
    {"core/engines/common"},
    {"core/engines/*"},
    {"core/engines/rational"},
    {"core/engines/trees"},
    {"core/engines"},
    {"core/proof"},
    {"core/kinds/common"},
    {"core/kinds/*"},
    {"core/kinds"},
    {"core/methods/exact"},
    {"core/methods/paths", "core/methods/flows", "core/methods/linear"},
    {"core/methods/*"},
    {"core/methods/many", "core/methods/mixed"},
    {"core/methods/anytime", "core/methods/benders"},
    {"core/methods"},
    {"core"},
    {"core/sensitivity"},
    {"core/io/common"},
    {"core/io/networks", "core/io/programs"},
    {"core/io/mathprog"},
    {"core/io/maps", "core/io/projects"},
    {"core/io/results"},
    {"core/io"},
    {"core/decide", "core/editing", "core/teaching", "core/verify"},
    {"core/results"},
    {"core/api"},
    {"ui/common"},
    {"ui/document"},
    {"ui/paint"},
    {"ui/controls", "ui/lessons", "ui/map"},
    {"ui/practice"},
    {"ui/network", "ui/program", "ui/frontier", "ui/steps", "ui/decide", "ui/help"},
    {"ui/export"},
    {"ui/files"},
    {"ui/window"},
    {"app"},
};

const QStringList layeredRoots{"include", "core", "ui", "app"};
const QStringList rootsWithoutQt{"include", "core"};

struct LayeredFolder {
    QString name;
    qsizetype rank = 0;
};

std::optional<LayeredFolder> layeredFolderOf(const QString& file, const Layers& layers) {
    const QString own = file.section('/', 0, -2);
    for (QString folder = own; !folder.isEmpty(); folder = folder.section('/', 0, -2))
        for (const QString& entry :
             {folder == own ? own : QString(), folder + "/**", folder.section('/', 0, -2) + "/*"})
            for (qsizetype rank = 0; rank < layers.size(); ++rank)
                if (layers[rank].contains(entry))
                    return LayeredFolder{folder, rank};
    return std::nullopt;
}

/// Empty if the include is allowed.
QString faultOfInclude(const LayeredFolder& from, const QString& header, bool isQuoted, const Layers& layers) {
    static const QRegularExpression ofQt("^(Q[A-Zt]|q\\w+\\.h$)");
    if (ofQt.match(header).hasMatch() || header.endsWith(".moc"))
        return rootsWithoutQt.contains(from.name.section('/', 0, 0)) ? "is part of Qt" : "";
    if (!isQuoted && !layeredRoots.contains(header.section('/', 0, 0)))
        return {};
    const std::optional<LayeredFolder> to = layeredFolderOf(QDir::cleanPath(header), layers);
    if (!to)
        return "is in no layer";
    if (to->rank > from.rank)
        return "lies above " + from.name;
    return to->rank == from.rank && to->name != from.name ? "lies beside " + from.name : "";
}

QStringList layeringFaults(const QString& file, const QString& source, const Layers& layers) {
    static const QRegularExpression directive(R"(^\s*#\s*include\s*([<"])([^>"]+))");
    const std::optional<LayeredFolder> folder = layeredFolderOf(file, layers);
    if (!folder)
        return {file + ": its folder is in no layer"};
    QStringList faults;
    const QStringList lines = source.split('\n');
    for (qsizetype line = 0; line < lines.size(); ++line) {
        const QRegularExpressionMatch match = directive.match(lines[line]);
        if (!match.hasMatch())
            continue;
        const QString header = match.captured(2);
        if (const QString fault = faultOfInclude(*folder, header, match.captured(1) == "\"", layers); !fault.isEmpty())
            faults << QString("%1:%2: %3 %4").arg(file, QString::number(line + 1), header, fault);
    }
    return faults;
}

} // namespace

class IncludesTest : public QObject {
    Q_OBJECT

private slots:
    void everyIncludePointsDownwards() {
        const QDir project(SOURCES);
        QStringList faults;
        for (const QString& root : layeredRoots) {
            QDirIterator files(project.filePath(root), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
            QVERIFY2(files.hasNext(), qPrintable(root));
            while (files.hasNext()) {
                const QString path = files.next();
                faults << layeringFaults(project.relativeFilePath(path), readFile(path), projectLayers);
            }
        }
        // One by one, since a single message would be cut short.
        for (const QString& fault : faults)
            qCritical().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    /// The linker would take one type's inline functions for the other's, and say nothing.
    void noTwoHeadersDefineTheSameType() {
        const QRegularExpression definition(R"(^(?:namespace ([\w:]+) \{|(?:struct|class) (\w+)\b[^;\n]*\{))",
                                            QRegularExpression::MultilineOption);
        QStringList types;
        for (const char* root : {"core", "ui", "app"}) {
            for (QDirIterator files(QDir(SOURCES).filePath(root), {"*.h"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                QString space;
                for (const QRegularExpressionMatch& match : definition.globalMatch(QString(readFile(files.next())))) {
                    if (match.hasCaptured(1))
                        space = match.captured(1);
                    else
                        types << space + "::" + match.captured(2);
                }
            }
        }
        QVERIFY(types.contains("paretoscope::Frontier"));
        types.sort();
        const auto twice = std::ranges::adjacent_find(types);
        QCOMPARE(twice == types.end() ? QString() : *twice, QString());
    }

    void theCheckFindsEachFault_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("faults");
        const auto row = [](const char* name, const char* file, const char* source, const char* faults = "") {
            QTest::newRow(name) << file << source << faults;
        };
        row("down", "ui/left/a.h", "#include \"core/model/b.h\"");
        row("own folder", "ui/left/a.h", "#include \"ui/left/b.h\"");
        row("libraries", "ui/left/a.h", "#include <QWidget>\n#include <fmt/core.h>\n#include \"a.moc\"");
        row("comment", "ui/left/a.h", "// #include \"ui/top/b.h\"");
        row("up", "ui/left/a.h", "\n#include \"ui/top/b.h\"", "ui/left/a.h:2: ui/top/b.h lies above ui/left");
        row("up in brackets", "ui/left/a.h", " # include <ui/top/b.h>", "ui/left/a.h:1: ui/top/b.h lies above ui/left");
        row("up by a detour", "ui/left/a.h", "#include \"ui/left/../top/b.h\"",
            "ui/left/a.h:1: ui/left/../top/b.h lies above ui/left");
        row("relative", "ui/left/a.h", "#include \"../top/b.h\"", "ui/left/a.h:1: ../top/b.h is in no layer");
        row("peer", "ui/left/a.h", "#include \"ui/right/b.h\"", "ui/left/a.h:1: ui/right/b.h lies beside ui/left");
        row("new folder", "ui/new/a.h", "", "ui/new/a.h: its folder is in no layer");
        row("new subfolder", "ui/left/new/a.h", "", "ui/left/new/a.h: its folder is in no layer");
        row("within a tree", "core/model/a.h", "#include \"core/model/deep/b.h\"");
        row("deeper entry", "core/model/a.h", "#include \"core/model/late/b.h\"",
            "core/model/a.h:1: core/model/late/b.h lies above core/model");
        row("within a starred folder", "core/methods/x/deep/a.h", "#include \"core/methods/x/b.h\"");
        row("between starred folders", "core/methods/x/a.h", "#include \"core/methods/y/b.h\"",
            "core/methods/x/a.h:1: core/methods/y/b.h lies beside core/methods/x");
        row("parent above its folders", "core/methods/x/a.h", "#include \"core/b.h\"",
            "core/methods/x/a.h:1: core/b.h lies above core/methods/x");
        row("Qt in core", "core/a.h", "#include <QString>\n#include <queue>\n#include <QtCore/qglobal.h>",
            "core/a.h:1: QString is part of Qt; core/a.h:3: QtCore/qglobal.h is part of Qt");
    }

    void theCheckFindsEachFault() {
        QFETCH(QString, file);
        QFETCH(QString, source);
        QFETCH(QString, faults);
        const Layers madeUp{{"core/model/**"}, {"core/model/late"},     {"core/methods/*"},
                            {"core"},          {"ui/left", "ui/right"}, {"ui/top"}};
        QCOMPARE(layeringFaults(file, source, madeUp).join("; "), faults);
    }
};

QTEST_GUILESS_MAIN(IncludesTest)
#include "includes_test.moc"
