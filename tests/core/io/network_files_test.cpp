#include "core/solve.h"
#include "tests/support/problems.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>
#include <zlib.h>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QString listing(const Network& network) {
    QStringList arcs;
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        arcs << QString::fromStdString(network.arcName(arc));
        for (const Column& column : network.columns)
            arcs.last() += QString(" %1=%2")
                               .arg(QString::fromStdString(column.name))
                               .arg(column.number(arc).value_or(Decimal{}).toDouble());
    }
    return arcs.join("; ");
}

} // namespace

class NetworkFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aTableReadsTheSameHoweverItWasSaved() {
        const QString clean = "from,to,cost,time\nKöln,Zürich,1200.5,3.25\nZürich,Bern,7,-1\n";
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
            return QByteArray(QStringEncoder(encoding, flags)(clean)).toStdString();
        };
        const std::vector<std::string> variants{
            encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom),
            encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
            encoded(QStringConverter::Utf16BE, {}),
            encoded(QStringConverter::Utf32LE, QStringConverter::Flag::WriteBom),
            encoded(QStringConverter::Latin1, {}),
            clean.normalized(QString::NormalizationForm_D).toStdString(),
            QString(clean).replace("\n", "\r").toStdString(),
            QString(clean).replace("\n", "\r\n").toStdString() + "\x1A",
            QString(clean).replace(",", "\t").toStdString(),
            QString(clean).replace(",", "   ").toStdString(),
            QString(clean).replace(",", ";").replace(".", ",").toStdString(),
            "sep=|\nfrom|to|cost|time\nKöln|Zürich|1 200,50|3,25\nZürich|Bern|7|−1",
            ("Links 2026,,,\n,,,\n Source , Target ,cost,time,\n\n\"Köln\",Zürich,\"1,200.50\",325%\n# "
             "note\nZürich,Bern,7.0,-1,\n,,,\n"),
            ",to,from,cost,time\n0,Zürich,Köln,1.2005e3,3.25\n1,Bern,Zürich,+7,-1\n"};
        for (const std::string& variant : variants)
            QCOMPARE(listing(networkIn("a.csv", variant)),
                     "Köln → Zürich cost=1200.5 time=3.25; Zürich → Bern cost=7 time=-1");
    }

    void aDoubtfulMarkIsSettledByTheFileOrRefused() {
        QCOMPARE(listing(networkIn("a.csv", "from;to;v\na;b;1.200\na;b;2,5\n")), "a → b v=1200; a → b v=2.5");
        QCOMPARE(listing(networkIn("a.csv", "from,to,v\na,b,\"1,200\"\na,b,2.5\n")), "a → b v=1200; a → b v=2.5");
        QCOMPARE(listing(networkIn("a.csv", "from,to,v\na,b,1.200\n")), "a → b v=1.2");
        const std::string doubtful = "from;to;v\na;b;1,200\n";
        VERIFY_CONTAINS(complaintAbout("a.csv", doubtful), "a.csv:2: the v here could be 1200 or 1.2");
        QCOMPARE(listing(std::get<Network>(readContents({{"a.csv", doubtful}}, {DecimalMark::comma}).problem)),
                 "a → b v=1.2");
    }

    void quotesKeepNamesWhole() {
        const Network network =
            networkIn("a.csv", "from,to,Type,v\n\"a, \"\"b\"\"\nc\",d,Undirected,€5\nd,e,Directed,$5\n");
        QCOMPARE(network.nodes[0].id, std::string("a, \"b\"\nc"));
        QVERIFY(network.arcs[0].twoWay && !network.arcs[1].twoWay);
        QCOMPARE(network.arcs[1].line, 4);
        QCOMPARE(network.columns[1].unit, std::string("€"));
        QVERIFY2(!network.columns[1].number(1), "dollars are not euros");
    }

    void wholeNumbersWithAPointNameTheSameNodes() {
        QCOMPARE(listing(networkIn("a.csv", "from,to\n1,2.0\n2,1.0\n")), "1 → 2; 2 → 1");
        QCOMPARE(listing(networkIn("a.csv", "from,to\n1,2.0\n2,2.1\n")), "1 → 2.0; 2 → 2.1");
    }

    void nodesMayComeFirst() {
        const Network network = std::get<Network>(
            readContents({{"n.csv", "Node,Demand,x,y\nb,3,1,2\na,-3,,\n"}, {"a.csv", "from,to,v\na,b,1\n"}}).problem);
        QCOMPARE(network.nodes[0].supply.toDouble(), -3.0);
        QVERIFY(network.nodes[0].position == (Position{1, 2}) && !network.nodes[1].position);
    }

    void dimacsFilesCombine() {
        const Network network = std::get<Network>(readContents({{"d.gr", "c x\np sp 3 1\na 1 2 5\n"},
                                                                {"t.gr", "p sp 3 1\na 1 2 7 9\n"},
                                                                {"n.co", "p aux sp co 3\nv 1 -73530767 41085396\n"}})
                                                      .problem);
        QCOMPARE(listing(network), "1 → 2 cost1=5 cost2=7 cost3=9");
        QVERIFY(network.geographic && network.nodes[0].position == (Position{-73.530767, 41.085396}));
        QCOMPARE(network.nodeCount(), 3);
        QCOMPARE(describe(pointsOf(
                     solve(problemIn("f.min", "p min 2 2\nn 1 3\nn 2 -3\na 1 2 0 2 1 5\na 1 2 0 -1 2 1\n"), {}))),
                 "(4, 11) (6, 3)");
        VERIFY_CONTAINS(complaintOf([] {
                            readContents({{"d.gr", "p sp 2 1\na 1 2 5\n"}, {"t.gr", "p sp 2 1\na 2 1 7\n"}});
                        }),
                        "t.gr:2: arc 1 is 1 → 2");
    }

    void aHeaderAloneSizesNothing() { QCOMPARE(networkIn("a.gr", "p sp 49000000 1\na 1 48000000 5\n").nodeCount(), 2); }

    void noRoutePassesThroughAZone() {
        const Problem problem = problemIn(
            "x_net.tntp",
            "<NUMBER OF NODES> 4\n<FIRST THRU NODE> 4\n<NUMBER OF LINKS> 4\n<END OF METADATA>\n"
            "~ \tInit node\tTerm node\tLength (km)\tFree Flow Time\t;\n1 2 1 1 ;\n2 3 1 1 ;\n1 4 5 5;\n4 3 5 5\n");
        Question question = routes("1", "3", {"length", "free_flow_time"});
        QCOMPARE(describe(pointsOf(solve(problem, question))), "(10, 10)");
        question.amount = Decimal{2, 0};
        QCOMPARE(describe(pointsOf(solve(problem, question))), "(20, 20)");
    }

    void badFilesGetTheirLineAndCause() {
        const std::vector<std::array<std::string, 3>> cases{
            {"a.csv", " \n", "a.csv: the file is empty"},
            {"a.csv", "x,y\n1,2\n", "a.csv:1: found no row of headings"},
            {"a.csv", "from,to,v\n", "there are no arcs"},
            {"a.csv", "from,to,v\na,b,1,5\n", "a.csv:2: this row has 4 cells"},
            {"a.csv", "from,to,v\na,b,1\nc,,1\n", "a.csv:3: the cell under “to” is empty"},
            {"a.csv", "from,to,v,V\na,b,1,2\n", "two columns are headed"},
            {"a.csv", "from,to,v\n\"a,b,1\n", "a.csv:2: a quotation mark"},
            {"a.csv", "from,to\né,b\n\xE9,c\n", "a.csv:3: the text is not valid UTF-8"},
            {"a.csv", "node,lat,lon\na,95,0\n", "a.csv:2: the lat of a is 95"},
            {"a.csv", "PK\x03\x04", "workbook"},
            {"a.gr", "p sp 3 5\na 1 2 4\n", "a.gr:1: the header declares 5 arcs but the file has 1"},
            {"a.gr", "p sp 3 1\na 1 4 4\n", "a.gr:2: “4” should be a whole number from 1 to 3"},
            {"a.gr", "a 1 2 4\n", "a.gr:1: expected a problem line"},
            {"a.gr", "p sp 99999999999 1\n", "limit of 50000000"},
            {"a.tntp", "<NUMBER OF LINKS> 2\n1 2 3 4 5 ;\n", "a.tntp:1: the header declares 2"}};
        for (const auto& [name, contents, expected] : cases)
            VERIFY_CONTAINS(complaintAbout(name, contents), QString::fromStdString(expected));
    }

    void gzipIsReadAndItsDamageNoticed() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("a.csv.gz").toStdString();
        const std::string table = gridTable(20, 1);
        gzFile file = gzopen(path.c_str(), "wb");
        gzwrite(file, table.data(), table.size());
        gzclose(file);
        QCOMPARE(listing(std::get<Network>(readFiles({path}).problem)), listing(networkIn("a.csv", table)));
        QVERIFY(QFile::resize(QString::fromStdString(path), 2000));
        VERIFY_CONTAINS(complaintOf([&] { readFiles({path}); }), "cut short");
        VERIFY_CONTAINS(complaintOf([&] { readFiles({path + "x"}); }), "No such file");
        VERIFY_CONTAINS(complaintOf([&] { readFiles({folder.path().toStdString()}); }), "directory");
    }
};

QTEST_APPLESS_MAIN(NetworkFilesTest)
#include "network_files_test.moc"
