#include "tests/support/program_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class PlanningCommandsTest : public QObject, ProgramRunner {
    Q_OBJECT

private slots:
    void initTestCase() {
        write("a.csv", "from,to,cost,delay,capacity\nA,=B,1,5,4\n=B,C,1,5,4\nA,C,5,1,6\nC,D,1,1,9\n");
        write("d.csv", "x,y,z\nA,C,5\n");
    }

    void demandsAreSolvedAndVerified() {
        const QStringList question{"a.csv", "--demands", "d.csv", "--objectives", "cost,load"};
        const Outcome solved = run("paretoscope-cli", QStringList{"solve", "--format", "json"} + question);
        VERIFY_CONTAINS(solved.err, "warning: “x” was taken for the origin");
        const QJsonDocument result = QJsonDocument::fromJson(solved.out.toUtf8());
        QCOMPARE(result["kind"], "demands");
        QCOMPARE(result["points"][0]["values"], QJsonArray({10, 1.25}));
        QCOMPARE(result["points"][0]["solutions"][0]["paths"][0][0],
                 QJsonObject({{"amount", 5}, {"nodes", QJsonArray{"A", "=B", "C"}}, {"arcs", QJsonArray{1, 2}}}));
        write("r.json", solved.out.toStdString());
        QCOMPARE(run("paretoscope-cli", QStringList{"verify", "--result", "r.json"} + question).status, 0);
        QCOMPARE(run("paretoscope-cli", QStringList{"solve", "--from", "A"} + question).status, 2);
    }

    void aBackupListsBothRoutesWithTheirFigures() {
        const Outcome solved = run(
            "paretoscope-cli", {"solve", "a.csv", "--from", "A", "--to", "C", "--backup", "node", "--format", "json"});
        const QJsonValue routes = QJsonDocument::fromJson(solved.out.toUtf8())["points"][0]["solutions"][0]["routes"];
        QCOMPARE(routes[0]["values"], QJsonArray({2, 10}));
        QCOMPARE(routes[1]["nodes"], QJsonArray({"A", "C"}));
    }

    void aSurplusNamesItsFlag() {
        write("n.csv", "node,supply\nA,9\nD,-2\n");
        const Outcome refused = run("paretoscope-cli", {"solve", "a.csv", "n.csv"});
        VERIFY_CONTAINS(refused.out + refused.err, "--spare");
        VERIFY_CONTAINS(run("paretoscope-cli", {"solve", "a.csv", "n.csv", "--spare"}).out, "Complete: 2 vertices");
    }

    void failuresAreRankedInEachFormat() {
        const QStringList command{"failures", "a.csv", "--from", "A", "--to", "D"};
        const Outcome table = run("paretoscope-cli", command);
        QCOMPARE(table.status, 0);
        VERIFY_CONTAINS(table.out.section('\n', 1, 1), "C → D");
        const QJsonDocument json = QJsonDocument::fromJson(
            run("paretoscope-cli", command + QStringList{"--format", "json", "--point", "2"}).out.toUtf8());
        QCOMPARE(json["failures"][0]["effect"], "cuts");
        QCOMPARE(json["failures"][1]["name"], "A → C");
        QCOMPARE(json["failures"][1]["after"], QJsonArray({3, 11}));
        QCOMPARE(json["failures"][2]["effect"], "none");
        VERIFY_CONTAINS(run("paretoscope-cli", command + QStringList{"--format", "csv", "--of", "nodes"}).out,
                        "'=B,worsens");
        VERIFY_CONTAINS(run("paretoscope-cli", command + QStringList{"--point", "7"}).err, "no point 7");
    }
};

QTEST_GUILESS_MAIN(PlanningCommandsTest)
#include "planning_commands_test.moc"
