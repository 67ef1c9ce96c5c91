#include "core/decide/comparison.h"
#include "core/editing/revision.h"
#include "core/io/projects/project_file.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr const char* lanes = "from,to,mode,cost\nA,B,road,5\nA,B,rail,3\nB,C,road,2\n";

Network partIn(const std::string& table) {
    return std::get<Network>(readContents({{"pasted.csv", table}}, {.isPart = true}).problem);
}

QString listing(const Network& network, const char* column = "cost") {
    QStringList words;
    for (int arc = 0; arc < network.arcCount(); ++arc)
        words << QString::fromStdString(network.arcName(arc) + " " +
                                        network.columns[network.findColumn(column)].spelling(arc));
    return words.join(", ");
}

} // namespace

class RevisionTest : public QObject {
    Q_OBJECT

private slots:
    void parallelArcsAreNamedByTheirText() {
        const Problem problem = problemIn("a.csv", lanes);
        QCOMPARE(listOf(itemNames(problem)), "A→B (road), A→B (rail), B→C");
        // As a project of an earlier build has them.
        Bookmark bookmark;
        bookmark.solution = {{"A→B #2", 4}, {"B→C", 4}};
        QCOMPARE(solutionOf(problem, bookmark), std::vector<double>({0, 4, 4}));
    }

    void aRevisedTableUpdatesItsRowsInAnyOrder() {
        Network network = networkIn("a.csv", lanes);
        Question question;
        NetworkEditor edit(network, question);
        const Network part = partIn("To,From,Mode,Cost\nC,B,road,2\nB,A,Rail,4\nD,C,road,9\n");
        QCOMPARE(RowCounts(network, part).known, 2);
        QCOMPARE(updateRows(edit, part).arcs, std::set({1, 3}));
        edit.mendQuestion();
        QCOMPARE(listing(network), "A → B (road) 5, A → B (Rail) 4, B → C 2, C → D 9");

        updateRows(edit, partIn("node,capacity\nB,7\n"));
        QCOMPARE(network.nodeCount(), 4);
        QCOMPARE(network.nodeColumns.at(0).spelling(1), "7");
    }

    void aColumnInAnotherUnitIsRefused() {
        Network network = networkIn("a.csv", "from,to,cost (€)\nA,B,1\n");
        Question question;
        NetworkEditor edit(network, question);
        VERIFY_CONTAINS(complaintOf([&] { updateRows(edit, partIn("from,to,cost ($)\nA,B,2\n")); }),
                        "in $ here but in €");
    }

    void aRenamedColumnStillGetsItsValues() {
        Network network = networkIn("a.csv", lanes);
        Question question;
        NetworkEditor(network, question).renameColumn(1, "rate", "€");
        network = networkIn("a.pscope", writeProject({network}));
        NetworkEditor edit(network, question);
        reloadNetwork(edit, networkIn("a.csv", "from,to,mode,cost\nA,B,road,6\n"));
        QCOMPARE(listing(network, "rate"), "A → B 6");
        updateRows(edit, partIn("from,to,cost\nA,B,7\n"));
        QCOMPARE(listing(network, "rate"), "A → B 7");
        QCOMPARE(network.columns.size(), 2);
        QCOMPARE(network.columns[1].unit, "€");
    }

    void reloadingKeepsWhatOnlyTheProjectHas() {
        Network network = networkIn("a.csv", lanes);
        Question question = routes("A", "C");
        NetworkEditor edit(network, question);
        edit.setFormula(edit.addColumn("twice", ""), "2*cost", Owner::arcs);
        const int risk = edit.addColumn("risk", "");
        network.columns[risk].setNumber(1, {7, 0});
        network.nodes[2].position = Position{3, 4};
        network.arcs[1].enabled = false;
        edit.setDemand(0, {0, 2, {5, 0}});

        const std::vector<Message> messages =
            reloadNetwork(edit, networkIn("a.csv", "from,to,mode,cost\nC,D,road,1\nA,B,rail,4\nA,B,road,5\n"));
        edit.mendQuestion();
        QCOMPARE(listing(network, "twice"), "C → D 2, A → B (rail) 8, A → B (road) 10");
        QCOMPARE(listing(network, "risk"), "C → D , A → B (rail) 7, A → B (road) ");
        QVERIFY(!network.arcs[1].enabled && network.arcs[2].enabled);
        QVERIFY(network.nodes[network.findNode("C")].position == (Position{3, 4}));
        QVERIFY(network.demands == std::vector<Demand>({{network.findNode("A"), network.findNode("C"), {5, 0}}}));
        const QString summary = QString::fromStdString(english(messages.at(0)));
        VERIFY_CONTAINS(summary, "values changed: 1, rows new: 2, rows gone: 1");
        VERIFY_CONTAINS(summary, "A → B (rail): cost 3 ⇒ 4");
    }
};

QTEST_APPLESS_MAIN(RevisionTest)
#include "revision_test.moc"
