#include "core/io/companions.h"
#include "core/io/networks/sheet_preview.h"
#include "core/io/projects/project_file.h"
#include "core/solve.h"
#include "tests/support/supply_chains.h"
#include "tests/support/workbooks.h"

#include <QTemporaryDir>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

TextFile triangleArcs() {
    return {"net.csv", "from,to,cost\n1,2,1\n2,3,1\n3,1,1\n"};
}

constexpr const char* sndlib =
    "?SNDlib native format; type: network; version: 1.0\n# a comment\nNODES (\n A ( 6.04 50.76 )\n"
    " B (10.90 48.33)\n)\nLINKS (\n L1 ( A B ) 0.00 0.00 2.00 0.00 ( 40.00 100.00 )\n)\n"
    "DEMANDS (\n D1 ( B A ) 1 34.00 UNLIMITED\n)\nADMISSIBLE_PATHS (\n)\n";

QString demandsOf(const Problem& problem) {
    const auto& network = std::get<Network>(problem);
    QStringList words{QString("%1 nodes, %2 arcs:").arg(network.nodeCount()).arg(network.arcCount())};
    for (const Demand& demand : network.demands)
        words << QString::fromStdString(network.nodes[demand.origin].name() + ">" +
                                        network.nodes[demand.destination].name() + "=") +
                     QString::number(demand.amount.toDouble());
    return words.join(' ');
}

QString sitesOf(const Problem& problem) {
    const auto& network = std::get<Network>(problem);
    QStringList words;
    for (int node = 0; node < network.nodeCount(); ++node) {
        words << QString::fromStdString(network.nodes[node].name() + ":" + network.nodes[node].supply.toString());
        for (const Column& column : network.nodeColumns)
            if (column.number(node))
                words << QString::fromStdString(column.name + "=" + column.spelling(node));
    }
    return words.join(' ');
}

std::string plannersWorkbook() {
    return workbookOf({{.rows = {"Plant|Capacity (t)", "P|20"}, .name = "Plants"},
                       {.rows = {"Depot|Throughput (t)|Fixed cost (€)", "D|15|100"}, .name = "Depots"},
                       {.rows = {"Customer|Demand (t)", "C|10"}, .name = "Customers"},
                       {.rows = {"From|To|Cost (€/t)", "P|D|1", "D|C|2"}, .name = "Lanes"},
                       {.rows = {"Who|Whither|Pallets", "P|C|4"}, .name = "Extra"}});
}

} // namespace

class SitesAndDemandsTest : public QObject {
    Q_OBJECT

private slots:
    void demandsReadTheSameInEachForm() {
        const std::vector<TextFile> forms{
            {"a.csv", "origin,destination,amount\n1,2,1.5\n3,1,4\n2,1,0\n"},
            {"a.csv", "\xEF\xBB\xBF"
                      "From;To;Demand (t)\r\n1;2;1,5\r\n3;1;4\r\nTotal;;5,5\r\n"},
            {"a.csv", "source,target,volume\n1.0,2.0,1.5\n3.0,1.0,4\n"},
            {"od.csv", ",1,2,3\n1,,1.5,0\n2,0,-,0\n3,4,0,0\n"},
            {"a_trips.tntp", "<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 5.5\n<END OF METADATA>\n\nOrigin 1\n 1 : 0.0; 2 : "
                             "1.5;\nOrigin 3\n 1 : 4;\n"},
            {"a.xlsx", workbookOf({{{"origin|destination|trips", "1|2|1.5", "3|1|4"}}})}};
        const QString expected = "3 nodes, 3 arcs: 1>2=1.5 3>1=4";
        for (const TextFile& form : forms) {
            QCOMPARE(demandsOf(readContents({triangleArcs(), form}, {.demands = form.name}).problem), expected);
            QCOMPARE(demandsOf(readContents({form, triangleArcs()}).problem), expected);
        }
    }

    void endsAreFoundByTheirWordsAndAGuessIsSaid() {
        const auto read = [](const std::string& headings) {
            return readContents({triangleArcs(), {"d.csv", headings + "\n2,1,5\n"}}, {.demands = "d.csv"});
        };
        for (const char* headings :
             {"Destination city,Origin city,Tonnes", "Ship to,Ship from,Qty", "Customer,Plant,Demand"})
            VERIFY_CONTAINS(demandsOf(read(headings).problem), "1>2=5");
        const Message guess = read("Here,There,Tonnes").notes.at(0);
        QCOMPARE(guess.code, Code::warning);
        VERIFY_CONTAINS(QString::fromStdString(english(guess)), "“Here” was taken for the origin");
    }

    void aSheetFromPlantsToCustomersHoldsLanes() {
        const Network network =
            networkIn("a.xlsx", workbookOf({{{"From|To|Cost", "P|D|1"}}, {{"Customer|Depot|Cost", "C|D|2"}}}));
        QCOMPARE(network.arcName(1), "D → C");
        QVERIFY(network.nodeColumns.empty());
    }

    void aMisspeltSiteIsWarnedOf() {
        const LoadedProblem loaded = readContents({triangleArcs(), {"n.csv", "depot,capacity\n1,5\nTwo,3\n"}});
        VERIFY_CONTAINS(QString::fromStdString(english(loaded.notes.at(0))), "no arc touches these nodes: Two");
        QCOMPARE(loaded.notes[0].code, Code::warning);
    }

    void capacitiesInAnotherUnitAreWarnedOf() {
        const LoadedProblem loaded =
            readContents({triangleArcs(), {"n.csv", "node,demand (t),capacity (kg)\n1,2,3\n"}});
        VERIFY_CONTAINS(QString::fromStdString(english(loaded.notes.at(0))), "capacities are in kg but amounts in t");
    }

    void badDemandsAreRefusedAtTheirLine() {
        const auto complaintFor = [](const std::string& rows) {
            return complaintOf([&] {
                readContents({triangleArcs(), {"d.csv", "origin,destination,amount\n1,2,1\n" + rows}});
            });
        };
        for (const char* rows : {"1,9,1\n", "1,2,-1\n", "1,2,many\n", "1,,1\n", "1,2,3,4\n"})
            VERIFY_CONTAINS(complaintFor(rows), "d.csv:3:");
        VERIFY_CONTAINS(complaintAbout("a_trips.tntp", "Origin 1\n2 : 5;\n"), "open them together with the network");
    }

    void sndlibGivesLinksPlacesAndDemands() {
        const LoadedProblem loaded = readContents({{"net.txt", sndlib}});
        const auto& network = std::get<Network>(loaded.problem);
        QCOMPARE(demandsOf(network), "2 nodes, 1 arcs: B>A=34");
        QVERIFY(network.geographic && network.arcs[0].twoWay);
        VERIFY_CONTAINS(QString::fromStdString(english(loaded.notes.at(0))), "its first module");
        QCOMPARE(describe(pointsOf(solve(network, {.objectives = {"routing_cost+unit_cost", "load"}}))), "(153, 0.85)");
        const std::string text = sndlib;
        VERIFY_CONTAINS(complaintAbout("net.txt", text.substr(0, text.find(")\nADM"))), "cut short");
        VERIFY_CONTAINS(complaintAbout("net.txt", QString(sndlib).replace("( A B )", "( A Z )").toStdString()),
                        "net.txt:8:");
    }

    void eachSheetOfAPlannersWorkbookIsRead() {
        const TextFile workbook{"a.xlsx", plannersWorkbook()};
        const LoadedProblem loaded = readContents({workbook});
        QCOMPARE(sitesOf(loaded.problem), "P:0 Capacity=20 D:0 Capacity=15 Fixed cost=100 C:-10");
        VERIFY_CONTAINS(QString::fromStdString(english(loaded.notes.at(0))), "Extra");

        ReadOptions options;
        options.layout.sheets = {{"Extra", {SheetChoice::Role::demands}},
                                 {"Plants", {SheetChoice::Role::nodes, {{"Capacity (t)", "supply"}}}},
                                 {"Depots", {SheetChoice::Role::nothing}}};
        const Problem chosen = readContents({workbook}, options).problem;
        QCOMPARE(sitesOf(chosen), "P:20 C:-10 D:0");
        QCOMPARE(demandsOf(chosen), "3 nodes, 2 arcs: P>C=4");
    }

    void thePreviewSaysWhatReadingDoes() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.xlsx"), plannersWorkbook());
        QStringList found;
        for (const SheetPreview& sheet : previewWorkbook(folder.filePath("a.xlsx").toStdString(), {}))
            found << QString::fromStdString(std::string(SheetChoice::roleNames[static_cast<int>(sheet.choice.role)]) +
                                            ": " + listOf(sheet.roles));
        QCOMPARE(found, QStringList({"nodes: node, capacity", "nodes: node, capacity, attribute", "nodes: node, demand",
                                     "arcs: from, to, attribute", "nothing: "}));
    }

    void aSiteWithTwoCapacitiesIsRefused() {
        VERIFY_CONTAINS(
            complaintOf([] {
                readContents({triangleArcs(), {"n.csv", "plant,capacity\n1,5\n"}, {"m.csv", "depot,capacity\n1,6\n"}});
            }),
            "m.csv:2: 1 already has the capacity 5");
    }

    void sitesAndDemandsSurviveSavingOrAreSaidToBeLost() {
        Dice dice(3);
        Project project{randomBackbone(dice, 6).problem(), {{.avoid = {"n5"}}}};
        project.source = {{"a.xlsx", "d.csv"},
                          "d.csv",
                          "00ff",
                          DecimalMark::comma,
                          {.sheets = {{"S", {SheetChoice::Role::nodes, {{"A", "node"}}}}}}};
        const LoadedProblem opened = readContents({{"a.pscope", writeProject(project)}});
        QVERIFY(opened.source == project.source && opened.request == project.request);

        const Writing tables = writeAs("a.csv", project);
        const Problem fromTables =
            readContents(
                {{"a-nodes.csv", tables.nodesText}, {"a.csv", tables.text}, {"a-demands.csv", tables.demandsText}})
                .problem;
        for (const Problem* problem : {&opened.problem, &fromTables})
            QCOMPARE(sitesOf(*problem) + demandsOf(*problem), sitesOf(project.problem) + demandsOf(project.problem));

        const Writing graph = writeAs("a.graphml", project);
        const auto sortedWords = [](const Problem& problem) {
            QStringList words = sitesOf(problem).split(' ');
            words.sort();
            return words;
        };
        QCOMPARE(sortedWords(problemIn("a.graphml", graph.text)), sortedWords(project.problem));
        QVERIFY(std::ranges::any_of(graph.warnings, [](const Message& warning) {
            return english(warning).starts_with("the demands are left out");
        }));
    }

    void aFileFindsItsCompanionsOnly() {
        const QTemporaryDir folder;
        for (const char* name : {"roads.csv", "roads-nodes.csv", "roads-demands.csv", "rail-nodes.csv", "X_net.tntp",
                                 "X_trips.tntp", "X_flow.tntp"})
            writeFile(folder.filePath(name), "");
        const auto companionsFor = [&](const char* name) {
            return QString::fromStdString(listOf(companionsOf({folder.filePath(name).toStdString()})))
                .remove(folder.path() + '/');
        };
        QCOMPARE(companionsFor("roads.csv"), "roads-nodes.csv, roads-demands.csv");
        QCOMPARE(companionsFor("X_trips.tntp"), "X_net.tntp");
        QCOMPARE(companionsFor("rail-nodes.csv"), "");
    }

    void anUnsupportedFormatIsNamed() {
        VERIFY_CONTAINS(complaintAbout("a.kml", "<kml/>"), "KML");
        VERIFY_CONTAINS(complaintAbout("a.csv", "%PDF-1.7\n"), "PDF");
        VERIFY_CONTAINS(complaintAbout("a.ods", zipped({{"content.xml", "<a/>"}})), "OpenDocument");
        QCOMPARE(networkIn("a.xls", triangleArcs().text).arcCount(), 3);
    }
};

QTEST_APPLESS_MAIN(SitesAndDemandsTest)
#include "sites_and_demands_test.moc"
