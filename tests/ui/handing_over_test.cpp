#include "core/io/text/workbook.h"
#include "tests/support/problems.h"
#include "tests/support/window_driver.h"
#include "ui/common/price_wording.h"
#include "ui/export/figure_frontiers.h"
#include "ui/export/plan_file.h"
#include "ui/export/report.h"
#include "ui/frontier/frontier_panel.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

bool openHauls(WindowDriver& ui) {
    ui.window.files().open(
        {{ui.write("hauls.csv",
                   "from,to,mode,cost (€/t),CO2 (kg/t),capacity\n=Mill(),007,road,10,50,\n=Mill(),007,rail,12,20,8\n"),
          ui.write("places.csv", "node,supply (t)\n=Mill(),10\n007,-10\n")}});
    return ui.waitUntilSolved();
}

Frontier frontierOf(std::vector<Objective> objectives, const Points& points) {
    Frontier frontier;
    frontier.objectives = std::move(objectives);
    for (const std::vector<double>& values : points)
        frontier.points.push_back({values});
    return frontier;
}

} // namespace

class HandingOverTest : public QObject {
    Q_OBJECT

private slots:
    void aPlanBetweenTwoVerticesIsATableAWorkbookAndCsv() {
        WindowDriver ui;
        QVERIFY(openHauls(ui));
        QCOMPARE(cellOf(*ui.table("Solutions"), 1, 4), "=Mill()→007 (rail) +8, =Mill()→007 (road) −8");
        ui.exploration().select({0, 0.25});
        const QTableView& plan = *ui.table("Selected plan");
        QTRY_COMPARE(cellOf(plan, 2, 3), "104");
        QCOMPARE(cellOf(plan, 1, 0) + '|' + cellOf(plan, 1, 2), "=Mill() → 007 (rail)|25 %");
        ui.clickCell(*ui.table("Selected plan"), 1, 1);
        QCOMPARE(ui.document().picked().arcs, std::set{1});

        ui.push("exportPlan");
        QVERIFY(ui.answerFileDialog(ui.folder.filePath("plan.csv")));
        QTRY_COMPARE(QString::fromUtf8(readFile(ui.folder.filePath("plan.csv"))),
                     "kind,from,to,mode,amount (t),capacity (t),share used,cost (€),CO2 (kg)\n"
                     "lane,'=Mill(),007,road,8,,,80,400\nlane,'=Mill(),007,rail,2,8,0.25,24,40\nTotal,,,,,,,104,440\n");

        ui.activate();
        QVERIFY(ui.trigger("Bookmark the Selection"));
        ui.type("+Green\n");
        PlanFile(ui.document()).save(ui.folder.filePath("plan.xlsx"));
        const std::vector<Worksheet> sheets =
            sheetsOf("p", readFile(ui.folder.filePath("plan.xlsx")).toStdString(), {});
        QStringList names;
        QStringList cells;
        for (const Worksheet& sheet : sheets) {
            names << text(sheet.table.name);
            cells << text(sheet.table.text);
        }
        QCOMPARE(names, QStringList({"p[Plan]", "p[Frontier]", "p[Bookmarks]", "p[About]"}));
        // Only texts have quotes.
        VERIFY_CONTAINS(cells[0], "\"=Mill()\"\t\"007\"\t\"rail\"\t2\t8\t0.25\t24\t40");
        VERIFY_CONTAINS(cells[0], "\t104\t440");
        VERIFY_CONTAINS(cells[1], "104\t440\t\t\"chosen\"\t\"Between points 1 and 2\"");
        VERIFY_CONTAINS(cells[2], "\"+Green\"");
        VERIFY_CONTAINS(cells[3], "4 % more cost buys 12 % less CO2");
        VERIFY_CONTAINS(complaintOf([&] { PlanFile(ui.document()).save(ui.folder.filePath("plan.geojson")); }),
                        "latitude and longitude");
    }

    void theReportOpensWithTheDecisionAndHoldsEachPlan() {
        WindowDriver ui;
        QVERIFY(openHauls(ui));
        ui.exploration().select({0, 0.25});
        Report(ui.document(), ui.window.frontierPanel().figureSource()).save(ui.folder.filePath("r.html"));
        const QString html = QString::fromUtf8(readFile(ui.folder.filePath("r.html")));
        qsizetype at = 0;
        for (const char* part : {"<h1>hauls</h1>", "4 % more cost buys 12 % less CO2", "id=\"chart\"", "id=\"map\"",
                                 "amount (t)", "The method was"}) {
            at = html.indexOf(part, at);
            QVERIFY2(at >= 0, part);
        }
        const QJsonDocument data =
            QJsonDocument::fromJson(html.section("application/json\">", 1).section("</script>", 0, 0).toUtf8());
        QCOMPARE(data["stops"].toArray().size(), 3);
        QCOMPARE(data["chosen"].toInt(), 1);
        const QJsonValue last = data["stops"][2];
        QCOMPARE(last["trade"].toString(), "Against the chosen solution, 12 % more cost buys 41 % less CO2.");
        QVERIFY(last["at"][0].toDouble() > data["stops"][1]["at"][0].toDouble());
        QString table;
        for (const auto& piece : last["table"].toArray())
            table += data["pieces"][piece.toInt()].toString();
        VERIFY_CONTAINS(table, "<td>116</td><td>260</td>");
    }

    void aPlanBeyondALimitSaysSo() {
        WindowDriver ui;
        QVERIFY(openHauls(ui));
        ui.document().choosing().setLimit(1, 440);
        ui.exploration().select({0});
        PlanFile(ui.document()).save(ui.folder.filePath("p.csv"));
        VERIFY_CONTAINS(QString::fromUtf8(readFile(ui.folder.filePath("p.csv"))),
                        "does not keep to CO2 at most 440 kg");
        ui.exploration().select({0, 0.25});
        QCOMPARE(Decision(ui.document()).cautions(), QStringList());
        VERIFY_CONTAINS(Decision(ui.document()).questionSentence(), "The aim is CO2 at most 440 kg.");
    }

    void aRouteOnAMapIsHandedOverByItsStreets() {
        WindowDriver ui;
        QVERIFY(ui.open("v.osm", readFile(SEEDS "/osm/village.osm").toStdString()));
        ui.document().setQuestion(routes("1", "6", {"min:km"}));
        QVERIFY(ui.waitUntilSolved());
        QVERIFY(ui.trigger("Bookmark the Selection"));
        ui.type("\n");
        ui.document().edit("", [](NetworkEdit& edit) { edit.network.arcs[0].enabled = false; });
        QVERIFY(ui.waitUntilSolved());
        PlanFile(ui.document()).save(ui.folder.filePath("plan.xlsx"));
        const std::vector<Worksheet> sheets =
            sheetsOf("p", readFile(ui.folder.filePath("plan.xlsx")).toStdString(), {});
        VERIFY_CONTAINS(text(sheets.at(2).table.text), "Choice 1, by car");
        VERIFY_CONTAINS(text(sheets.at(2).table.text), "\"km on street\"\t\"Church Walk\"\t0.36");
        VERIFY_CONTAINS(text(sheets.at(3).table.text), "Taken out of use: Church Walk.");
    }

    void theDecisionNamesItsSitesAndOwnsUpToAnOpenEnd() {
        WindowDriver ui;
        QVERIFY(ui.openExample("21-depot-choice"));
        const std::vector<Point>& points = ui.exploration().current()->frontier().points;
        ui.exploration().select({static_cast<int>(points.size()) - 1});
        VERIFY_CONTAINS(Decision(ui.document()).sitesSentence(), "Open only in the chosen solution: ");
        ui.exploration().select({static_cast<int>(std::ranges::find(points, true, &Point::isOpen) - points.begin())});
        VERIFY_CONTAINS(Decision(ui.document()).cautions().join(' '), "is beaten");
    }

    void aFlowInTheSameUnitsCanBeAddedToAFigure() {
        WindowDriver ui;
        QVERIFY(openHauls(ui));
        QCOMPARE(
            frontierInFile(ui.write("same.pscope", ui.saved().toStdString()), FigureSubject(ui.document()), {}).points,
            Points({{100, 500}, {116, 260}}));
    }

    void anApproximateFrontierSaysSoInEveryFile() {
        WindowDriver ui;
        QVERIFY(ui.openExample("02-backbone"));
        Question question = ui.document().question();
        question.points = 3;
        ui.document().setQuestion(question);
        QVERIFY(ui.waitUntilSolved());
        for (const char* name : {"p.csv", "p.geojson", "p.gpx", "r.html"}) {
            const QString path = ui.folder.filePath(name);
            if (path.endsWith("html"))
                Report(ui.document(), {}).save(path);
            else
                PlanFile(ui.document()).save(path);
            VERIFY_CONTAINS(QString::fromUtf8(readFile(path)), "There may be better solutions");
        }
    }

    void pricesAreWordedAsOneWouldSayThem() {
        const Frontier grams =
            frontierOf({{"cost", Sense::minimise, "€"}, {"CO2", Sense::minimise, "g"}}, {{10, 90'000}, {30, 10'000}});
        QCOMPARE(PriceWording(grams).sentence(priceBetween(grams, 0, 1)), "0.25 € for each 1,000 g saved");
        QCOMPARE(PriceWording(grams).heading(), "€ per 1,000 g saved");
        const Frontier bare =
            frontierOf({{"profit", Sense::maximise}, {"waste"}, {"loss"}}, {{200, 50, -1}, {150, 10, -3}});
        QCOMPARE(PriceWording::trade(bare, bare.points[0].values, bare.points[1].values),
                 "25 % less profit buys 80 % less waste and 2 less loss");
        QCOMPARE(PriceWording::trade(bare, {1, 1, 1}, {2, 1, 1}), "");
    }

    void probabilitiesReadAndAreTypedAsPercentages() {
        WindowDriver ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,uptime\na,b,1,0.99\na,b,3,0.9995\n"));
        QCOMPARE(cellOf(*ui.table("Solutions"), 1, 2), "99.95 %");
        ui.showTab("Limits");
        ui.find<QLineEdit>("limit1")->setFocus();
        ui.type("99.9\n");
        QCOMPARE(ui.document().choosing().marks().limits[1], 0.999);
        QCOMPARE(ui.find<QLineEdit>("limit1")->text(), "99.9 %");
        QCOMPARE(ui.chart().plot().limitWords(1), "product(uptime) at least 99.9 %");
        ui.exploration().select({1});
        ui.showTab("Solutions");
        QTRY_COMPARE(cellOf(*ui.table("Selected plan"), 1, 2), "99.95 %");
    }
};

QTEST_MAIN(HandingOverTest)

#include "handing_over_test.moc"
