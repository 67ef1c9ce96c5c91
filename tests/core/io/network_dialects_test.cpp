#include "core/io/projects/project_file.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QDirIterator>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QString warningsIn(const std::vector<Message>& messages) {
    QString all;
    for (const Message& message : messages)
        all += isWarning(message.code) ? QString::fromStdString(english(message)) : "";
    return all;
}

QString pick(Dice& dice, const QStringList& choices) {
    return choices[dice.between(0, static_cast<int>(choices.size()) - 1)];
}

/// Rows of cells under their headings. A node has its id first, and an edge its ends.
struct Graph {
    std::vector<QStringList> nodes{{"node", "supply", "demand", "zone"}};
    std::vector<QStringList> edges{{"from", "to", "capacity", "cost", "time"}};

    std::vector<TextFile> asTables() const {
        const auto table = [](const std::vector<QStringList>& rows) {
            QString text;
            for (const QStringList& row : rows)
                text += row.join(',') + "\n";
            return text.toStdString();
        };
        return {{"n.csv", table(nodes)}, {"a.csv", table(edges)}};
    }

    QString items(const QString& node, const QString& edge, const QString& datum) const {
        QString text;
        for (const auto* rows : {&nodes, &edges}) {
            for (std::size_t row = 1; row < rows->size(); ++row) {
                const QStringList& cells = (*rows)[row];
                QString data;
                for (int cell = rows == &nodes ? 1 : 2; cell < cells.size(); ++cell)
                    data += datum.arg(rows->front()[cell], cells[cell]);
                text += rows == &nodes ? node.arg(cells[0], data) : edge.arg(cells[0], cells[1], data);
            }
        }
        return text;
    }

    std::vector<TextFile> asGml() const {
        return {{"a.gml", ("graph [ directed True " +
                           items("node [ id %1 %2]\n", "edge [ source %1 target %2 %3]\n", "%1 %2 ") + "]")
                              .toStdString()}};
    }

    std::vector<TextFile> asGraphMl() const {
        QString text = "<graphml>";
        for (const QString& key : nodes[0] + edges[0])
            text += QString("<key id='%1'/>").arg(key);
        text += "<graph>" +
                items("<node id='%1'>%2</node>", "<edge source='%1' target='%2'>%3</edge>", "<data key='%1'>%2</data>");
        return {{"a.graphml", (text + "</graph></graphml>").toStdString()}};
    }
};

} // namespace

class NetworkDialectsTest : public QObject {
    Q_OBJECT

private slots:
    void whatScriptsWriteReadsAsThePlainNetwork() {
        int solved = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            Graph plain;
            Graph scripted;
            for (int node = 0; node < 6; ++node) {
                const int net = node == 0 ? 3 : node == 5 ? -3 : 0;
                const int both = dice.between(0, 2);
                const bool zone = dice.oneIn(4);
                const auto amount = [&](int value) {
                    return value == 0 ? pick(dice, {"0", "nan"}) : QString::number(value);
                };
                plain.nodes.push_back({QString::number(node), QString::number(net), "", zone ? "true" : ""});
                scripted.nodes.push_back(
                    {QString::number(node), amount(std::max(net, 0) + both), amount(std::max(-net, 0) + both),
                     zone ? pick(dice, {"True", "TRUE", "1", "1.0"}) : pick(dice, {"False", "0", "NaN"})});
            }
            for (int arc = 0; arc < 24; ++arc) {
                QStringList cells;
                for (const int most : {5, 5, 3, 9, 9})
                    cells << QString::number(dice.between(0, most));
                const bool unlimited = dice.oneIn(2);
                const bool closed = dice.oneIn(4);
                scripted.edges.push_back(cells);
                if (unlimited) {
                    cells[2] = "";
                    scripted.edges.back()[2] = pick(dice, {"nan", "NAN", "-nan", "+INF", "Infinity"});
                }
                if (closed)
                    scripted.edges.back()[dice.between(3, 4)] = pick(dice, {"inf", "+INF", "Infinity"});
                else
                    plain.edges.push_back(cells);
            }
            for (const Question& question :
                 {Question{.objectives = {"cost", "time"}}, routes("0", "5", {"cost", "time"})}) {
                const Result expected = solve(readContents(plain.asTables()).problem, question);
                solved += expected.status == Status::complete ? 1 : 0;
                for (const std::vector<TextFile>& files : {scripted.asTables(), scripted.asGml(), scripted.asGraphMl()})
                    VERIFY_NONE(difference(solve(readContents(files).problem, question), expected, 0),
                                QString("seed %1, %2").arg(seed).arg(files[0].name.c_str()));
            }
        }
        QVERIFY(solved > 150);
    }

    void infinityClosesOnlyWhatItMakesEndlesslyBad() {
        const Problem problem = problemIn("a.csv", "from,to,cost,gain,lower\na,b,inf,-inf,1\na,b,inf,1,\na,b,2,inf,\n");
        QCOMPARE(describe(pointsOf(solve(problem, routes("a", "b", {"cost"})))), "(2)");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, routes("a", "b", {"max:gain"})); }), "a.csv:4: the gain");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, {.objectives = {"cost"}}); }), "yet it has a lower bound");
        QCOMPARE(describe(pointsOf(solve(problemIn("a.csv", ",X,Y\nA,inf,4\nB,4,1\n"), {}))), "(8)");
        QCOMPARE(
            describe(pointsOf(solve(problemIn("a.min", "p min 2 2\nn 1 1\nn 2 -1\na 1 2 0 inf 3\na 1 2 0 1 inf"), {}))),
            "(3)");
        VERIFY_CONTAINS(complaintOf([] { solve(problemIn("a.csv", "from,to,v\na,b,nan"), routes("a", "b", {"v"})); }),
                        "a.csv:2: a → b has no value for v, only “nan”");
    }

    void numberedDistrictsAreNoZones() {
        const Network network =
            networkIn("a.gml", "graph [ node [ id 1 zone 1 ] node [ id 2 zone 2 ] edge [ source 1 target 2 ] ]");
        QVERIFY(network.nodes[0].passable && network.nodes[1].passable);
    }

    void aSupplyInBothSignsCountsOnce() {
        QCOMPARE(networkIn("a.gml", "graph [ node [ id 1 supply 5 demand -5 ] edge [ source 1 target 1 ] ]")
                     .nodes[0]
                     .supply.toDouble(),
                 5);
        VERIFY_CONTAINS(complaintAbout("a.gml", "graph [\nnode [ id 1 supply 5 demand -7 ] ]"),
                        "a.gml:2: 1 has the supply 5");
    }

    void aReferenceSystemTellsDegrees() {
        for (const auto& [system, degrees] :
             std::vector<std::pair<std::string, bool>>{{"epsg:4326", true},
                                                       {"{'init': 'epsg:4326'}", true},
                                                       {"+proj=longlat +datum=WGS84", true},
                                                       {"+proj=utm +zone=32 +datum=WGS84", false},
                                                       {"PROJCS[GEOGCS[4326]]", false}}) {
            QCOMPARE(networkIn(
                         "a.graphml",
                         "<graphml><key id='crs'/><key id='x'/><key id='y'/><graph><node id='a'><data key='x'>10</data>"
                         "<data key='y'>54</data></node><edge source='a' target='a'/><data key='crs'>" +
                             system + "</data></graph></graphml>")
                         .geographic,
                     degrees);
            QCOMPARE(networkIn("a.gml",
                               "graph [ crs \"" + system + "\" node [ id 1 x 10 y 54 ] edge [ source 1 target 1 ] ]")
                         .geographic,
                     degrees);
        }
        QVERIFY(
            std::get<Network>(readContents({{"n.csv", "osmid,y,x\n1,54,10\n"}, {"e.csv", "u,v,key\n1,2,0\n"}}).problem)
                .geographic);
    }

    void tntpTakesAnyIds() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            Dice dice(seed);
            const QString id =
                QString::number(dice.between(51'000'000, 2'000'000'000)) + QString(dice.between(0, 9), '7');
            const Network network = std::get<Network>(
                readContents(
                    {{"a_net.tntp", QString("<NUMBER OF NODES> 3\n<FIRST THRU NODE> %1\n9 %1 5 1 ;\n%1 0 5 1 ;\n")
                                        .arg(id)
                                        .toStdString()},
                     {"a_node.tntp", QString("node X Y ;\n%1 3 4 ;\n").arg(id).toStdString()}})
                    .problem);
            QCOMPARE(network.nodeCount(), 3);
            QCOMPARE(network.nodes[1], (Node{id.toStdString(), {}, Position{3, 4}}));
            QVERIFY(!network.nodes[0].passable);
        }
    }

    void rowsOfUnitsAndTotalsArePassedOver() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            Dice dice(seed);
            const int cost = dice.between(1, 9);
            const QString units = pick(dice, {",,EUR,min", "-,-,[EUR],[min]", "Unit,,(EUR),(min)", "from,to,EUR,min"});
            const QString totals = pick(dice, {"Total,", ",Sum", "Grand Total:,-", "Total,Total", ","});
            const LoadedProblem loaded =
                readContents({{"a.csv", QString("from,to,cost,time\n%1\n1.0,2.0,%2,4\n2.0,3.0,1,4\n%3,%4,8\n")
                                            .arg(units)
                                            .arg(cost)
                                            .arg(totals)
                                            .arg(cost + 1)
                                            .toStdString()}});
            const auto& network = std::get<Network>(loaded.problem);
            QCOMPARE(network.arcCount(), 2);
            QCOMPARE(network.arcName(1) + network.columns[0].unit + network.columns[1].unit, "2 → 3EURmin");
            QCOMPARE(loaded.notes.size(), 2U);
            QCOMPARE(loaded.notes[0].place.line * 10 + loaded.notes[1].place.line, 25);
        }
        VERIFY_CONTAINS(complaintAbout("a.csv", "from,to,v\na,b,1\n,,2\n"), "a.csv:3: the cell under “from” is empty");
        const auto nodesWith = [](const std::string& last) {
            return std::get<Network>(
                       readContents({{"n.csv", "node,supply\n,t\na,2\nb,3\n" + last}, {"a.csv", "from,to\na,b"}})
                           .problem)
                .nodeCount();
        };
        QCOMPARE(nodesWith("Total,5"), 2);
        QCOMPARE(nodesWith("Total,-5"), 3);
        QCOMPARE(networkIn("a.csv", "from,to,v\nTotal,Shell,1\n").arcCount(), 1);
    }

    void typedTimesAreMinutes() {
        for (const auto& [table, minutes] :
             std::vector<std::pair<std::string, std::string>>{{"time\na,b,1:30", "90"},
                                                              {"time (m:ss)\na,b,1:30", "1.5"},
                                                              {"time\na,b,26:00:30", "1560.5"},
                                                              {"time\na,b,1 days 00:45:00", "1485"},
                                                              {"time\na,b,\"2 days, 0:00:06\"", "2880.1"},
                                                              {"departure\na,b,08:30", "08:30"},
                                                              {"time_x000D_\na,b,1:75", "1:75"}}) {
            const Column column = networkIn("a.csv", "from,to," + table).columns[0];
            QCOMPARE(column.spelling(0), minutes);
            QCOMPARE(column.unit == "min", column.hasNumbers());
            QVERIFY(!column.name.ends_with('_'));
        }
    }

    void unusedDataOfNodesWarnOnlyIfTheyCouldMatter() {
        for (const auto& [name, value, matters] :
             std::vector<std::tuple<const char*, const char*, bool>>{{"capacity", "5", false},
                                                                     {"MaxThroughput", "5", true},
                                                                     {"fixed_cost", "9", true},
                                                                     {"risk", "2", false},
                                                                     {"closed", "True", true},
                                                                     {"closed", "0", false},
                                                                     {"capacity", "nan", false},
                                                                     {"population", "7", false},
                                                                     {"street_count", "3", false},
                                                                     {"capital", "1", false}}) {
            const Graph graph{{{"node", "supply", name}, {"a", "1", value}, {"b", "-1", value}},
                              {{"from", "to", "risk"}, {"a", "b", "1"}}};
            for (const std::vector<TextFile>& files : {graph.asTables(), graph.asGml()}) {
                const LoadedProblem loaded = readContents(files);
                const Result result = solve(loaded.problem, {.objectives = {"risk"}});
                QVERIFY2((warningsIn(loaded.notes) + warningsIn(result.messages)).contains(name) == matters, name);
            }
        }
    }

    void unusedDataOfArcsWarnInAProjectToo() {
        for (const auto& [heading, value, matters] :
             std::vector<std::tuple<std::string, std::string, bool>>{{"Max flow", "5", true},
                                                                     {"cap", "5", true},
                                                                     {"min_load", "1", true},
                                                                     {"closed", "yes", true},
                                                                     {"oneway", "False", true},
                                                                     {"status", "closed", true},
                                                                     {"oneway", "True", false},
                                                                     {"open", "1", false},
                                                                     {"maxspeed", "50", false},
                                                                     {"max speed", "50", false},
                                                                     {"time", "3", false},
                                                                     {"capacity", "5", false}}) {
            LoadedProblem loaded =
                readContents({{"a.csv", ("from,to,cost," + heading).append("\na,b,1,").append(value)}});
            loaded.request.question = routes("a", "b", {"cost"});
            loaded.request.question.amount = Decimal{1, 0};
            for (const LoadedProblem& opened : {loaded, readContents({{"a.pscope", writeProject(loaded)}})}) {
                const QString warnings =
                    warningsIn(opened.notes) +
                    warningsIn(solve(opened.problem, opened.request.question, opened.request.settings).messages);
                QVERIFY2(matters ? warnings.contains(heading.c_str()) : warnings.isEmpty(), heading.c_str());
            }
        }
        QCOMPARE(warningsIn(readContents({{"a.csv", "from,to,oneway\na,b,False\nb,a,False"}}).notes), "");
        VERIFY_CONTAINS(warningsIn(readContents({{"a.csv", "from,to,,v\na,b,4,1"}}).notes),
                        "column 3 has numbers but no heading");
    }

    void theExamplesDoNotNag() {
        int networks = 0;
        for (QDirIterator files(EXAMPLES, {"*.pscope"}); files.hasNext();) {
            const LoadedProblem loaded = readFiles({files.next().toStdString()});
            if (!std::holds_alternative<Network>(loaded.problem))
                continue;
            ++networks;
            QCOMPARE(warningsIn(loaded.notes) +
                         warningsIn(solve(loaded.problem, loaded.request.question, loaded.request.settings).messages),
                     "");
        }
        QVERIFY(networks > 4);
    }
};

QTEST_APPLESS_MAIN(NetworkDialectsTest)
#include "network_dialects_test.moc"
