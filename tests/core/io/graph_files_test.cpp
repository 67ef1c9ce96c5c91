#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

std::string seed(const QString& name) {
    return readFile(SEEDS "/" + name).toStdString();
}

} // namespace

class GraphFilesTest : public QObject {
    Q_OBJECT

private slots:
    void graphMlHasDefaultsGroupsAndPictures() {
        const Network network = networkIn("a.graphml", seed("graphml/towns.graphml"));
        QCOMPARE(network.nodes[0].label, "A & B");
        QCOMPARE(network.nodes[0].position, (Position{3, -4}));
        QCOMPARE(network.nodes[network.nodeNamed("b")].supply.toDouble(), -2);
        QVERIFY(!network.arcs[0].twoWay && network.arcs[1].twoWay);
        QCOMPARE(network.columns[0].unit + network.columns[0].spelling(0) + " " + network.columns[0].spelling(1),
                 "€2.5 1");
        QCOMPARE(network.placeOf(1).line, 10);
    }

    void gmlHasEntitiesAndNodesWithoutAPlace() {
        const Network network = networkIn("unnamed", seed("gml/towns.gml"));
        QCOMPARE(network.nodes[0].label, "Köln & Bonn");
        QVERIFY(network.geographic && !network.nodes[1].position && network.arcs[0].twoWay);
        QCOMPARE(network.columns[1].text(0), "fibre");
        VERIFY_CONTAINS(complaintOf([&] { solve(network, routes("0", "1", {"km"})); }), "km");
    }

    void gmlKeepsListsAndLikeNamesApart() {
        const Network network =
            networkIn("a.gml", "graph [ node [ id 1 label \"Z&uuml;rich\" long \"yes\" ] node [ id 2 label \"None\" ] "
                               "edge [ source 1 target 2 cost 1 Cost 2 w 1 w 2 ] ]");
        QCOMPARE(network.arcName(0), "Zürich ↔ None");
        QCOMPARE(network.columns[0].spelling(0) + network.columns[1].spelling(0) + network.columns[2].spelling(0),
                 "121; 2");
    }

    void faultsHaveTheirLines() {
        for (const auto& [name, text, complaint] : std::vector<std::tuple<const char*, std::string, const char*>>{
                 {"a.gml", "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]",
                  "a.gml:3: this edge names the node 2"},
                 {"a.gml", "graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", "a.gml:3: the node 1 is declared twice"},
                 {"a.gml", "graph [\nnode [ id 1\n", "a.gml:2: this [ is never closed"},
                 {"a.gml", "graph [ node [ id 1 Latitude 123 ] ]", "within the limit of 90"},
                 {"a.gml", QString("a [ ").repeated(100'000).toStdString(), "limit of 64"},
                 {"a.graphml", QString("<a>").repeated(100'000).toStdString(), "limit of 64"},
                 {"a.graphml", "<graphml>\n<graph>\n<node id=1/>", "a.graphml:3: the XML is broken"},
                 {"a.graphml", "<graphml><graph>\n<hyperedge/></graph></graphml>", "a.graphml:2: hyperedges"},
                 {"a.graphml", "<graphml><graph><node id='a'>\n<data key='k'/></node></graph></graphml>",
                  "a.graphml:2: the key k"},
                 {"a.xlsx", seed("xlsx/links.xlsx").substr(0, 900), "damaged"}})
            VERIFY_CONTAINS(complaintAbout(name, text), complaint);
    }

    void aWorkbookHasItsArcsAndNodesOnSheets() {
        const LoadedProblem loaded = readContents({{"b.xlsx", seed("xlsx/links.xlsx")}});
        QCOMPARE(describe(pointsOf(solve(loaded.problem, {}))), "(0.6, 2.468)");
        const auto& network = std::get<Network>(loaded.problem);
        QCOMPARE(network.nodes[0].id + network.columns[0].spelling(0), "Łódź0.3");
        QCOMPARE(network.placeOf(0).file + std::to_string(network.placeOf(0).line), "b.xlsx[Arcs]5");
        QCOMPARE(loaded.notes[0].place.file, "b.xlsx[About]");
    }

    void twoMatricesAreATransportOrAnAssignmentProblem() {
        const auto frontierOf = [](const std::string& first, const std::string& second) {
            return describe(pointsOf(solve(readContents({{"cost.csv", first}, {"time.csv", second}}).problem,
                                           {.objectives = {"cost", "time"}})));
        };
        QCOMPARE(frontierOf(",1,2\n1,1,4\n2,4,1\n", ",1,2\n2,1,5\n1,5,1\n"), "(2, 10) (8, 2)");
        QCOMPARE(frontierOf("cost;X;Y;supply\nA;1;2,5;9\nB;3;-;9\ndemand;2;4\n", ",X,Y\nA,7,1\nB,2,\n"),
                 "(12, 18) (16, 8)");
        VERIFY_CONTAINS(complaintOf([&] { frontierOf(",X,Y\nA,1,4\nB,4,1\n", ",X,Z\nA,1,4\nB,4,1\n"); }),
                        "“Z” is not in the matrix before");
    }

    void slipsInTablesAreNamed() {
        const std::string matrix = "cost,X,Y,supply\nA,1,NA,2\nB,1,2,2\ndemand,2,2\n";
        QCOMPARE(networkIn("a.csv", matrix).arcCount(), 3);
        VERIFY_CONTAINS(complaintAbout("a.csv", matrix + "C,one,1,0"), "a.csv:5: “one” is not a number");
        QCOMPARE(networkIn("a.csv", "cost,X,supply\n,€,t\nA,1,2\ndemand,2").arcCount(), 1);
        QCOMPARE(networkIn("a.csv", "cost,X,supply\nA,1,1\nB,2,0\nTotal,3,1").findNode("Total"), -1);
        QCOMPARE(networkIn("a.csv", matrix + "Total,2,2,4").arcCount(), 3);
        VERIFY_CONTAINS(complaintAbout("a.csv", "cost,X,Y,supply\nA,1,2,2\nB,1,2,2\nTotal,3,1,4"),
                        "a.csv:4: “Total” looks like a row of sums");
        QCOMPARE(english(readContents({{"a.csv", "from,to\nKiel,Bern\nbern.,Rome"}}).notes.at(0)),
                 "a.csv: “Bern” and “bern.” are two nodes; if they are one, spell them alike");
    }

    void columnsAreNamedNotGuessed() {
        const std::string table = "Pipes\nprice,start,end,most\n5,1,2,10\n7,2,3,\n";
        VERIFY_CONTAINS(complaintAbout("a.csv", table), "a.csv:2: found no row of headings");
        const auto read = [](const std::string& text, const TableLayout& layout) {
            return std::get<Network>(readContents({{"a.csv", text}}, {.layout = layout}).problem);
        };
        const Network named = read(table, {{{"from", "Start"}, {"to", "3"}, {"capacity", "most"}}});
        QCOMPARE(named.arcName(1) + named.columns[0].name + named.columns[1].name, "2 → 3pricecapacity");
        const Network bare = read("a b 5\nb c 7\n", {{{"from", "1"}, {"to", "2"}}, false});
        QCOMPARE(bare.columns[0].name + bare.columns[0].spelling(0), "column35");
    }
};

QTEST_APPLESS_MAIN(GraphFilesTest)
#include "graph_files_test.moc"
