#include "tests/support/exploding_table.h"
#include "tests/support/program_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>
#include <zlib.h>

#include <csignal>

using namespace paretoscope;
using namespace paretoscope::testing;

class CommandLineTest : public QObject, ProgramRunner {
    Q_OBJECT

private slots:
    void init() {
        locale_ = "C.UTF-8";
        write("a.csv",
              "from,to,=cost,time\n\"s \"\"1\"\"\",m,1,5\nm,t,1,5\n\"s \"\"1\"\"\",t,7,7\n\"s \"\"1\"\"\",t,10,1\n");
        write("t.lp", "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6");
    }

    void jsonHasTheDocumentedFields() {
        const Outcome outcome =
            run("paretoscope-cli", {"solve", "a.csv", "--from", "s \"1\"", "--to", "t", "--format", "json"});
        QCOMPARE(outcome.status, 0);
        const QJsonDocument result = QJsonDocument::fromJson(outcome.out.toUtf8());
        QCOMPARE(result["format"], "paretoscope-result");
        QCOMPARE(result["status"], "complete");
        QCOMPARE(result["method"], "labels");
        QCOMPARE(result["objectives"][1], QJsonObject({{"name", "time"}, {"sense", "min"}}));
        QCOMPARE(result["points"][0]["solutions"][0],
                 QJsonObject({{"nodes", QJsonArray{"s \"1\"", "m", "t"}}, {"arcs", QJsonArray{1, 2}}}));
        QCOMPARE(result["points"][1]["values"], QJsonArray({7, 7}));
        QVERIFY(result["points"][1]["lambda"].isUndefined());
        QVERIFY(result["stats"]["labels"].toInt() > 0);
    }

    void anApproximateResultSaysSoEverywhereAndIsVerified() {
        write("many.csv", explodingTable());
        const QStringList question{"many.csv", "--from", "n0", "--to", "n40", "--gap", "2%"};
        const Outcome json = run("paretoscope-cli", QStringList{"solve", "--format", "json"} + question);
        QCOMPARE(json.status, 0);
        const QJsonDocument result = QJsonDocument::fromJson(json.out.toUtf8());
        QCOMPARE(result["status"], "approximate");
        QVERIFY(result["gap"].toDouble() > 0 && result["gap"].toDouble() <= 0.02);
        for (const char* format : {"table", "csv", "tidy"})
            VERIFY_CONTAINS(run("paretoscope-cli", QStringList{"solve", "--format", format} + question).out,
                            "pproximate");
        for (const auto& [view, file] :
             {std::pair{"frontier", "a.svg"}, {"frontier", "a.tex"}, {"table", "a.md"}, {"report", "a.html"}}) {
            QCOMPARE(run("paretoscope", QStringList{"--view", view, "--export", file} + question).status, 0);
            VERIFY_CONTAINS(QString(read(file)), "pproximate");
        }

        write("r.json",
              run("paretoscope-cli", {"solve", "t.lp", "--points", "2", "--format", "json"}).out.toStdString());
        VERIFY_CONTAINS(run("paretoscope-cli", {"verify", "t.lp", "--result", "r.json"}).out, "the gap holds");
    }

    void aTableWithinLimitsCutsAMixedFrontiersSegments() {
        const QString example = EXAMPLES "/16-warehouses.pscope";
        QCOMPARE(run("paretoscope", {example, "--limits", "co2=520", "--view", "table", "--export", "r.json"}).status,
                 0);
        QCOMPARE(QJsonDocument::fromJson(read("r.json"))["points"][0]["values"][1], 520);
        const Outcome verdict = run("paretoscope-cli", {"verify", example, "--result", "r.json"});
        VERIFY_CONTAINS(verdict.out, "nothing is missing");
    }

    void anExportTakesATimeLimitAndAResultWithoutSolutions() {
        write("many.csv", explodingTable());
        run("paretoscope", {"many.csv", "--from", "n0", "--to", "n40", "--time-limit", "0.5", "--export", "a.svg"});
        VERIFY_CONTAINS(QString(read("a.svg")), "incomplete");
        write("r.json",
              run("paretoscope-cli", {"solve", "t.lp", "--no-solutions", "--format", "json"}).out.toStdString());
        QCOMPARE(run("paretoscope", {"t.lp", "r.json", "--export", "b.svg"}).status, 0);
        VERIFY_CONTAINS(QString(read("b.svg")), "z2");
    }

    void aProjectKeepsItsQuestion() {
        QCOMPARE(
            run("paretoscope-cli", {"convert", "a.csv", "--from", "m", "--to", "t", "--output", "p.pscope"}).status, 0);
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "p.pscope"}).out, "1 efficient route");
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "p.pscope", "--from", "s \"1\""}).out, "3 efficient routes");
        QCOMPARE(run("paretoscope-cli", {"convert", "a.csv", "--to", "nowhere", "--output", "q.pscope"}).status, 2);
    }

    void eachFlagReplacesJustItsOwnSetting() {
        struct Setting {
            QString field;
            QStringList unusual;
            QStringList usual;
        };
        const QList<Setting> settings{{"from", {"--from", "m"}, {"--from", ""}},
                                      {"to", {"--to", "t"}, {"--to", ""}},
                                      {"amount", {"--amount", "2"}, {"--amount", ""}},
                                      {"objectives", {"--objectives", "time"}, {"--objectives", ""}},
                                      {"missing", {"--missing", "4"}, {"--missing", "refuse"}},
                                      {"undirected", {"--undirected"}, {"--no-undirected"}},
                                      {"relax", {"--relax"}, {"--relax=false"}},
                                      {"whole", {"--whole"}, {"--no-whole"}},
                                      {"all_solutions", {"--all-solutions"}, {"--no-all-solutions"}},
                                      {"best", {"--best", "min: hops"}, {"--best", ""}},
                                      {"master", {"--master", "y*"}, {"--master", ""}},
                                      {"method", {"--method", "branch-and-cut"}, {"--method", "auto"}},
                                      {"bland", {"--pivot-rule", "bland"}, {"--pivot-rule", "dantzig"}},
                                      {"order", {"--order", "breadth"}, {"--order", "depth"}},
                                      {"no_pareto", {"--pareto-branching", "off"}, {"--pareto-branching", "on"}},
                                      {"solver_cuts", {"--cuts", "solver"}, {"--cuts", ""}},
                                      {"weights", {"--weights", "3"}, {"--weights", "0"}},
                                      {"weight_rule", {"--weight-rule", "even"}, {"--weight-rule", "dichotomic"}}};
        const auto questionOf = [this](const QString& file, const QStringList& flags, const QString& output) {
            const Outcome outcome = run("paretoscope-cli", QStringList{"convert", file, "--output", output} + flags);
            return outcome.status == 0 ? QJsonDocument::fromJson(read(output))["question"] : QJsonValue(outcome.err);
        };
        const auto unusualBut = [&](const QString& field) {
            QStringList flags;
            for (const Setting& setting : settings)
                flags += setting.field == field ? QStringList() : setting.unusual;
            return flags;
        };
        const QJsonValue all = questionOf("a.csv", unusualBut({}), "all.pscope");
        QVERIFY(all.isObject());
        for (const Setting& setting : settings) {
            const QJsonValue others = questionOf("a.csv", unusualBut(setting.field), "others.pscope");
            QVERIFY2(others != all, qPrintable(setting.field));
            QCOMPARE(questionOf("all.pscope", setting.usual, "out.pscope"), others);
            QCOMPARE(questionOf("others.pscope", setting.unusual, "out.pscope"), all);
        }
    }

    void bothProgramsPutASavedMethodBack() {
        write("three.lp", "min a: x\nmin b: y\nmin c: z\nst\nx + y + z >= 1");
        run("paretoscope-cli", {"convert", "three.lp", "--method", "dichotomy", "--output", "three.pscope"});
        for (const auto& [program, call] : {std::pair{"paretoscope-cli", QStringList{"solve", "three.pscope"}},
                                            {"paretoscope", {"three.pscope", "--export", "three.svg"}}}) {
            VERIFY_CONTAINS(run(program, call).err, "does not answer");
            QCOMPARE(run(program, call + QStringList{"--method", "auto"}).status, 0);
        }
    }

    void aWarningIsPrintedAsOne() {
        write("w.lp", "min a: x\nmin b: -x\nst\nx >= -5\nx <= 3");
        const Outcome outcome = run("paretoscope-cli", {"solve", "w.lp"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "w.lp:4: warning: ");
    }

    void outputThatCannotBeWrittenIsAFailure() {
        write("t.json", run("paretoscope-cli", {"solve", "t.lp", "--format", "json"}).out.toStdString());
        write(
            "part.json",
            run("paretoscope-cli", {"solve", "a.csv", "--from", "m", "--to", "t", "--part", "1/1"}).out.toStdString());
        for (const char* call :
             {"paretoscope-cli solve t.lp", "paretoscope-cli verify t.lp --result t.json",
              "paretoscope-cli merge part.json", "paretoscope-cli --help", "paretoscope --version"}) {
            const Outcome outcome = run("sh", {"-c", QString("\"$0\"/%1 > /dev/full").arg(call), PROGRAMS});
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, "cannot write");
        }
    }

    void theMemoryLimitEndsARunAsPartial() {
        write("exploding.csv", explodingTable());
        const QStringList call{"exploding.csv", "--from", "n0", "--to", "n40", "--memory-limit"};
        const Outcome outcome = run("paretoscope-cli", QStringList{"solve"} + call + QStringList{"0.0125GB"});
        QCOMPARE(outcome.status, 3);
        VERIFY_CONTAINS(outcome.out.right(200), "Partial");
        VERIFY_CONTAINS(outcome.err, "limit of 12 MB");
        const Outcome exported = run("paretoscope", call + QStringList{"12", "--export", "exploding.png"});
        QCOMPARE(exported.status, 3);
        VERIFY_CONTAINS(exported.err, "limit of 12 MB");
        for (const char* size : {"0", "-5M", "much", "2X", ""})
            VERIFY_CONTAINS(run("paretoscope-cli", QStringList{"solve"} + call + QStringList{size}).err,
                            "such as 500M");
    }

    void tableAndCsvAreReadable() {
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "t.lp"}).out, "2       3      -6  0.25 to 0.6667  x2 = 3\n");
        const QString csv =
            run("paretoscope-cli", {"solve", "a.csv", "--from", "s \"1\"", "--to", "t", "--format", "csv"}).out;
        VERIFY_CONTAINS(csv, "kind,'=cost,time,lambda_low,lambda_high,status,solution\n");
        VERIFY_CONTAINS(csv, "\npoint,7,7,,,complete,\"s \"\"1\"\" → t\"\n");
    }

    void exitStatusSaysWhatHappened() {
        const Outcome unreachable = run("paretoscope-cli", {"solve", "a.csv", "--from", "t", "--to", "m"});
        QCOMPARE(unreachable.status, 0);
        VERIFY_CONTAINS(unreachable.err, "no route leads from t to m");
        const Outcome noEnds = run("paretoscope-cli", {"solve", "a.csv"});
        QCOMPARE(noEnds.status, 2);
        VERIFY_CONTAINS(noEnds.err, "--from");
        QCOMPARE(run("paretoscope-cli", {"solve", "t.lp", "--format", "xml"}).status, 2);
        const Outcome oddToggle = run("paretoscope-cli", {"solve", "t.lp", "--relax=x"});
        QCOMPARE(oddToggle.status, 2);
        VERIFY_CONTAINS(oddToggle.err, "--relax: expected on or off");
        QCOMPARE(run("paretoscope-cli", {"solve", "t.lp", "--relax=off"}).status, 0);
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "t.lp", "--weights"}).err, "required N");
        QCOMPARE(run("paretoscope-cli", {"solve", "t.lp", "--time-limit", "0"}).status, 3);
        const Outcome help = run("paretoscope-cli", {"solve", "--help"});
        QCOMPARE(help.status, 0);
        VERIFY_CONTAINS(help.out, "network-simplex");
    }

    void ctrlCPrintsThePartialResult() {
        write("big.csv", endlessTable());
        QProcess process;
        start(process, "paretoscope-cli",
              {"solve", "big.csv", "--from", "1", "--to", "22500", "--format", "json", "--no-solutions"});
        // The thread that waits for Ctrl-C starts with the solve.
        QTRY_VERIFY_WITH_TIMEOUT(QDir(QString("/proc/%1/task").arg(process.processId()))
                                         .entryList(QDir::Dirs | QDir::NoDotAndDotDot)
                                         .size() > 1,
                                 60'000);
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 3);
        QCOMPARE(QJsonDocument::fromJson(process.readAllStandardOutput())["status"], "partial");
    }

    void gnuParallelSolvesPartsThatMergeToTheSingleRun() {
        write("roads.csv", endlessTable(24));
        const QStringList solve{"solve", "roads.csv", "--from", "1", "--to", "576"};
        // Until there is a file called "mended", the third part is killed in the middle of writing.
        write("part.sh", "#!/bin/sh\nsolve() { '" PROGRAMS "/paretoscope-cli' " + solve.join(' ').toStdString() +
                             " --part $1/5; }\n"
                             "echo $1 >> started\n"
                             "if [ $1 = 3 ] && [ ! -e mended ]; then solve $1 | head -c 900; kill -KILL $$; fi\n"
                             "solve $1\n");
        const QStringList jobs{
            "--will-cite", "--joblog", "jobs.log", "--resume-failed", "sh part.sh {} > part-{}.json", ":::", "1", "2",
            "3",           "4",        "5"};
        const QStringList merge{"merge", "part-4.json", "part-1.json", "part-2.json", "part-3.json", "part-5.json"};
        QCOMPARE(run("parallel", jobs).status, 1);
        const Outcome early = run("paretoscope-cli", merge);
        QCOMPARE(early.status, 3);
        QCOMPARE(QJsonDocument::fromJson(early.out.toUtf8())["status"], "partial");
        VERIFY_CONTAINS(early.err, "missing or unfinished: 3\n");

        write("mended", "");
        QCOMPARE(run("parallel", jobs).status, 0);
        QCOMPARE(read("started").count('\n'), 6);
        const Outcome late = run("paretoscope-cli", merge);
        QCOMPARE(late.status, 0);
        const QJsonDocument merged = QJsonDocument::fromJson(late.out.toUtf8());
        const QJsonDocument single =
            QJsonDocument::fromJson(run("paretoscope-cli", solve + QStringList{"--format", "json"}).out.toUtf8());
        QCOMPARE(merged["status"], "complete");
        QVERIFY(merged["points"].toArray().size() > 100);
        QCOMPARE(merged["points"].toArray().size(), single["points"].toArray().size());
        for (int point = 0; point < single["points"].toArray().size(); ++point)
            for (const char* field : {"values", "lambda"})
                QCOMPARE(merged["points"][point][field], single["points"][point][field]);
        write("merged.json", late.out.toStdString());
        QCOMPARE(
            run("paretoscope-cli", {"verify", "roads.csv", "--from", "1", "--to", "576", "--result", "merged.json"})
                .status,
            0);
        VERIFY_CONTAINS(run("paretoscope-cli", merge + QStringList{"--format", "table"}).out, "Complete: ");
        QCOMPARE(run("paretoscope", {"merged.json", "--export", "merged.svg"}).status, 0);
        for (const char* part : {"3", "3/", "a/b", "1/2/3", "0/2", "3/2"})
            QCOMPARE(run("paretoscope-cli", solve + QStringList{"--part", part}).status, 2);
    }

    void exportsSpeakTheLanguageWhileFilesKeepThePoint() {
        write("d.csv", "from,to,a,b\ns,t,0.25,1.5\ns,t,0.5,0.75\n");
        const auto exported = [&](const QString& name, const QStringList& flags) {
            return run("paretoscope", QStringList{"d.csv", "--export", name} + flags).status == 0 ? QString(read(name))
                                                                                                  : "failed";
        };
        locale_ = "de_DE.UTF-8";
        VERIFY_CONTAINS(exported("d.svg", {}), ">0,25<");
        QVERIFY(!read("d.svg").contains("is better"));
        VERIFY_CONTAINS(exported("d.svg", {"--language", "en"}), ">0.25<");
        VERIFY_CONTAINS(QString(read("d.svg")), "lower is better");
        VERIFY_CONTAINS(exported("d.tex", {}), "0.75");
        VERIFY_CONTAINS(exported("t.csv", {"--view", "table"}), "point,0.25,1.5,");
        VERIFY_CONTAINS(run("paretoscope", {"d.csv", "--export", "d.svg", "--language", "xx"}).err, "en, de, es, fr");
    }

    void exportsWithoutADisplay() {
        write("b.csv", "from,to,a<b,R&D\n<i>s,t,1,5\n<i>s,t,2,1\n");
        for (const char* view : {"frontier", "network", "window"}) {
            for (const auto& [name, start] :
                 {std::pair{"out.png", "\x89PNG"}, {"out.pdf", "%PDF"}, {"out.svg", "<?xml"}}) {
                const Outcome outcome =
                    run("paretoscope", {"b.csv", "--export", name, "--view", view, "--select", "2"});
                QCOMPARE(outcome.err, "");
                QCOMPARE(outcome.status, 0);
                QVERIFY(read(name).startsWith(start));
            }
            QString words;
            QXmlStreamReader svg(read("out.svg"));
            while (!svg.atEnd())
                words += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : "";
            QVERIFY(!svg.hasError());
            VERIFY_CONTAINS(words, view == QString("frontier")  ? "a<b, lower is better"
                                   : view == QString("network") ? "from <i>s"
                                                                : "");
        }
    }

    void verifyFailsAResultWithAPointRemoved() {
        const QString result = run("paretoscope-cli", {"solve", "t.lp", "--format", "json"}).out;
        write("good.json", result.toStdString());
        const Outcome good = run("paretoscope-cli", {"verify", "t.lp", "--result", "good.json"});
        QCOMPARE(good.status, 0);
        VERIFY_CONTAINS(good.out, "proved: nothing is missing");
        QStringList lines = result.split('\n');
        lines.removeAt(lines.indexOf(QRegularExpression(".*\\[3, -6\\].*")));
        write("bad.json", lines.join('\n').toStdString());
        const Outcome bad = run("paretoscope-cli", {"verify", "t.lp", "--result", "bad.json"});
        QCOMPARE(bad.status, 1);
        VERIFY_CONTAINS(bad.err, "a solution has (3, -6)");
    }

    void limitsAndALackOfMemoryEndWithAMessage() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("the sanitizer needs more address space than the cap allows");
#endif
        const auto capped = [this](const QString& arguments) {
            QProcess shell;
            shell.setWorkingDirectory(folder_.path());
            shell.start("sh", {"-c", "ulimit -v 250000; ulimit -t 60; exec \"$0\" solve " + arguments,
                               PROGRAMS "/paretoscope-cli"});
            shell.waitForFinished(-1);
            return Outcome{shell.exitCode(), shell.readAllStandardOutput(), shell.readAllStandardError()};
        };
        // Gzip members may be joined, so 2.1 GiB of zeros cost one megabyte's packing.
        gzFile member = gzopen(qPrintable(folder_.filePath("one.gz")), "wb9");
        gzwrite(member, std::string(1 << 20, '0').data(), 1 << 20);
        gzclose(member);
        write("huge.csv.gz", read("one.gz").repeated(2150).toStdString());
        write("claim.gr", "p sp 49000000 99000000\na 1 2 3\n");
        write("deep.pscope", std::string(1'000'000, '['));
        write("deep.gml", QString("a [ ").repeated(500'000).toStdString());
        write("deep.graphml", QString("<a>").repeated(500'000).toStdString());
        for (const char* name : {"huge.csv.gz", "claim.gr", "deep.pscope", "deep.gml", "deep.graphml"}) {
            const Outcome outcome = capped(name);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.err, name == QString("claim.gr") ? "cut short" : "limit");
        }
        write("endless.csv", endlessTable(300));
        const Outcome outcome = capped("endless.csv --from 1 --to 90000 --no-solutions --threads 1");
        QCOMPARE(outcome.status, 3);
        VERIFY_CONTAINS(outcome.err, "memory ran out");
        VERIFY_CONTAINS(outcome.out, "Partial");
    }

    void pricesVariationsAndTheDual() {
        write("w.lp", "max z = 3x1 + 5x2\nst\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18");
        const QJsonDocument result = QJsonDocument::fromJson(
            run("paretoscope-cli", {"solve", "w.lp", "--prices", "--vary", "r2=0:24", "--format", "json"})
                .out.toUtf8());
        QCOMPARE(result["points"][0]["prices"]["rows"]["r2"],
                 QJsonObject({{"price", QJsonArray{1.5}}, {"weighted", 1.5}, {"range", QJsonArray{6, 18}}}));
        QCOMPARE(result["variation"]["corners"][2], QJsonArray({18, 45}));
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "w.lp", "--prices"}).out, "6 to 18");
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "w.lp", "--vary", "r9=0:1"}).err, "r9");
        QCOMPARE(run("paretoscope-cli", {"convert", "w.lp", "--dual", "--output", "dual.lp"}).status, 0);
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "dual.lp"}).out, "y_r2 = 1.5");
    }

    void aCourseUnitFromTheCommandLine() {
        QCOMPARE(run("paretoscope-cli",
                     {"exercises", "--kind", "two-phase", "--count", "3", "--seed", "5", "--output", "unit"})
                     .out.count(".pscope"),
                 3);
        QCOMPARE(run("paretoscope", {"unit", "--view", "homework", "--export", "sheets.md"}).err, "");
        QCOMPARE(read("sheets.md").count("Name:"), 3);
        QCOMPARE(read("sheets-keys.md").count("Key to Exercise"), 3);
        QCOMPARE(run("paretoscope", {"unit", "--view", "marks", "--export", "marks.csv"}).err, "");
        QCOMPARE(read("marks.csv").count("holds no attempt"), 3);
        QCOMPARE(run("paretoscope",
                     {"unit/two-phase-medium-005.pscope", "--start", "big-m", "--view", "slides", "--export", "s.html"})
                     .err,
                 "");
        VERIFY_CONTAINS(QString(read("s.html")), "big-M");
        QCOMPARE(run("paretoscope", {"t.lp", "--view", "region", "--export", "r.svg"}).err, "");
        VERIFY_CONTAINS(QString(read("r.svg")), ">x2<");
    }

    void figureFlagsOverrideThePreset() {
        QCOMPARE(run("paretoscope", {"t.lp", "--export", "f.tex", "--size", "4x3in", "--preset", "slide", "--font-size",
                                     "9", "--title", "A&B", "--limits", "Z1=5"})
                     .err,
                 "");
        for (const char* part : {"+(4in,3in)", "\\fontsize{9}", "title={A\\&B}", "z1 at most 5"})
            VERIFY_CONTAINS(QString(read("f.tex")), part);
        QCOMPARE(run("paretoscope", {"t.lp", "--export", "f.md", "--view", "table", "--no-solutions"}).err, "");
        VERIFY_CONTAINS(QString(read("f.md")), "| 3 | 12 | −9 |");
        VERIFY_CONTAINS(run("paretoscope", {"t.lp", "--export", "y.png", "--size", "big"}).err, "expected a width");
    }

    void aFailedExportSaysWhyAndLeavesNothing() {
        VERIFY_CONTAINS(run("paretoscope", {"t.lp", "--export", "no/such/x.png"}).err, "cannot write");
        VERIFY_CONTAINS(run("paretoscope", {"t.lp", "--export", "x.bmp"}).err, ".png, .svg, .pdf or .tex");
        VERIFY_CONTAINS(run("paretoscope", {"t.lp", "--export", "x.png", "--view", "network"}).err, "no network");
        const Outcome outcome = run("paretoscope", {"t.lp", "--export", "x.png", "--select", "9"});
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, "no point 9");
        QCOMPARE(QDir(folder_.path()).entryList({"x.*"}), QStringList());
        VERIFY_CONTAINS(run("paretoscope", {"t.lp"}).err, "no display");
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
