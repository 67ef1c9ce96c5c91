#include "core/io/common/writing.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QTemporaryDir>
#include <QTest>
#include <glpk.h>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Nothing if GLPK's own reader refuses the file, and no point if it has no optimum.
std::optional<Points> optimumByGlpk(const std::string& text) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("a.min"), text);
    glp_term_out(GLP_OFF);
    constexpr int size = sizeof(double);
    const std::unique_ptr<glp_graph, decltype(&glp_delete_graph)> graph(glp_create_graph(size, 3 * size),
                                                                        glp_delete_graph);
    if (glp_read_mincost(graph.get(), 0, 0, size, 2 * size, qPrintable(folder.filePath("a.min"))) != 0)
        return std::nullopt;
    const std::unique_ptr<glp_prob, decltype(&glp_delete_prob)> program(glp_create_prob(), glp_delete_prob);
    glp_mincost_lp(program.get(), graph.get(), GLP_OFF, 0, 0, size, 2 * size);
    if (glp_simplex(program.get(), nullptr) != 0 || glp_get_status(program.get()) != GLP_OPT)
        return Points{};
    return Points{{glp_get_obj_val(program.get())}};
}

QString warningsOf(const Writing& writing) {
    QString all;
    for (const Message& warning : writing.warnings)
        all += QString::fromStdString(english(warning));
    return all;
}

} // namespace

class WrittenNetworksTest : public QObject {
    Q_OBJECT

private slots:
    void glpkFindsOurOptimumInAMinFile() {
        int solved = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {6, 14, 6, seed % 2 == 0 ? 0 : -2, 9, true});
            const Question question{.objectives = {network.columns.back().name}};
            const Writing writing = writeAs("a.min", {network, {question}});
            const Result expected = solve(network, question);
            VERIFY_NONE(difference(solve(problemIn("a.min", writing.text), {}), expected, 0),
                        QString("seed %1").arg(seed));
            const std::optional<Points> found = optimumByGlpk(writing.text);
            QCOMPARE(!found, warningsOf(writing).contains("GLPK refuses"));
            if (expected.status == Status::unbounded)
                VERIFY_CONTAINS(warningsOf(writing), "falls without end");
            else if (found)
                VERIFY_NONE(difference(*found, pointsOf(expected)), QString("seed %1").arg(seed));
            solved += found && !found->empty() ? 1 : 0;
        }
        QVERIFY(solved > 100);
    }

    void whereToolsDisagreeOnAMinFileItSaysSo() {
        for (const char* table :
             {"from,to,a,b\nx,y,1,2", "from,to,lower,a\nx,y,-1,2", "from,to,lower,capacity,a\nx,y,2,1,2"}) {
            const Writing writing = writeAs("a.min", {problemIn("a.csv", table)});
            QVERIFY(!optimumByGlpk(writing.text));
            VERIFY_CONTAINS(warningsOf(writing), "GLPK refuses");
        }
        const Writing writing =
            writeAs("a.min", {problemIn("a.csv", "from,to,capacity,a\nx,y,999999999,2.0\nx,y,,1e2\nx,y,1,inf")});
        QCOMPARE(writing.text,
                 "p min 2 2\nc unlimited capacity: 1000000000\na 1 2 0 999999999 2\na 1 2 0 1000000000 100\n");
        VERIFY_CONTAINS(warningsOf(writing), "infinite cost are left out");
        VERIFY_CONTAINS(complaintOf([] { writeAs("a.min", {problemIn("a.csv", "from,to,capacity,a\nx,y,-1,2")}); }),
                        "negative");
    }

    void graphMlHasEdgesOfOneKindAndReadsBackAsItWas() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {4, 12, 6, 0, 2, true});
            for (Arc& arc : network.arcs)
                arc.twoWay = dice.oneIn(2);
            network.nodes[1].passable = dice.oneIn(2);
            const Writing writing = writeAs("a.graphml", {network});
            QVERIFY(writing.text.find(" directed=") == std::string::npos);
            const Network back = networkIn("a.graphml", writing.text);
            QCOMPARE(back.nodes, network.nodes);
            QCOMPARE(back.arcCount(), network.arcCount());
            for (int arc = 0; arc < network.arcCount(); ++arc)
                QCOMPARE(back.arcName(arc), network.arcName(arc));
            const Writing tables = writeAs("a.csv", {network});
            QCOMPARE(
                std::get<Network>(readContents({{"n.csv", tables.nodesText}, {"a.csv", tables.text}}).problem).nodes,
                network.nodes);
        }
    }

    void graphMlHasTheNamesAndTypesThatNetworkXNeeds() {
        const Problem problem =
            readContents(
                {{"a.csv", "from,to,Capacity (t),cost,type\na,b,unlimited,1e1,undirected\na,b,4.0,2,undirected"},
                 {"n.csv", "node,supply\na,5\nb,-5"}})
                .problem;
        QString text = QString::fromStdString(writeAs("a.graphml", {problem}).text);
        for (const char* part : {R"(attr.name="capacity" attr.type="long")", R"(attr.name="demand" attr.type="long")",
                                 R"(<data key="demand">-5<)", R"(edgedefault="directed")", ">10<", ">4<"})
            VERIFY_CONTAINS(text, part);
        const Network back = networkIn("a.graphml", text.toStdString());
        QCOMPARE(back.columns[back.findColumn("capacity")].unit, "t");
        QCOMPARE(back.arcCount(), 2);
        // Once one direction has been changed, the two are no longer one arc.
        QCOMPARE(networkIn("a.graphml", text.replace(text.indexOf(">10<"), 4, ">11<").toStdString()).arcCount(), 3);
    }
};

QTEST_APPLESS_MAIN(WrittenNetworksTest)
#include "written_networks_test.moc"
