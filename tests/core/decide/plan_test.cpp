#include "core/decide/plan.h"
#include "core/io/formats.h"
#include "core/io/text/json.h"
#include "core/kinds/routes/distinct_routes.h"
#include "core/kinds/routes/route_solutions.h"
#include "core/results/plan_geography.h"
#include "core/solve.h"
#include "tests/support/problems.h"
#include "tests/support/random_problems.h"
#include "tests/support/supply_chains.h"

#include <QTest>
#include <QXmlStreamReader>

#include <set>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Of the plans at each point and a third of the way along each segment. `checked` counts them.
QString lapseOfPlans(const Problem& problem, const Question& question, int& checked) {
    const Result result = solve(problem, question, {});
    const Planner planner(problem, question, result);
    for (int point = 0; point < result.frontier.pointCount(); ++point) {
        // At its end a segment may pay for a site that has just run empty.
        const bool isEnd = result.domain == Domain::mixed &&
                           (result.frontier.segmentFrom(point) || result.frontier.segmentFrom(point - 1));
        for (const double along : {0.0, 1.0 / 3}) {
            if (along > 0 ? !result.frontier.segmentFrom(point) : isEnd)
                continue;
            const Plan plan = planner.at({point, along});
            std::vector<double> sums(plan.totals.size());
            for (const PlanRow& row : plan.rows)
                for (std::size_t k = 0; k < sums.size() && row.subject != PlanRow::Subject::rest; ++k)
                    sums[k] = plan.addsUp[k] ? sums[k] + row.values[k].value_or(0) : plan.totals[k];
            if (QString lapse =
                    plan.rows.empty() ? QString() : difference({sums}, {valuesAt(result, {point, along})}, 1e-7);
                !lapse.isEmpty())
                return lapse;
            const auto hasLoad = [](const PlanRow& row) { return row.values.back() == row.useOfCapacity(); };
            if (result.frontier.objectives.back().measure == Measure::load && !std::ranges::all_of(plan.rows, hasLoad))
                return "a link lacks its load";
            ++checked;
        }
    }
    return {};
}

} // namespace

class PlanTest : public QObject {
    Q_OBJECT

private slots:
    void theRowsAddUpToTheSolversValues() {
        int checked = 0;
        for (unsigned seed = 0; seed < 60; ++seed) {
            Dice dice(seed);
            const Problem chain = randomSupplyChain(dice, true).problem();
            VERIFY_NONE(lapseOfPlans(chain, {.objectives = {"cost+fixed(opening)", "km/3"}, .spare = true}, checked),
                        seed);
            VERIFY_NONE(lapseOfPlans(chain, {.objectives = {"cost", "fixed(opening)"}, .spare = true}, checked), seed);
            VERIFY_NONE(lapseOfPlans(randomBackbone(dice, 6).problem(), {.objectives = {"cost", "load"}}, checked),
                        seed);
            const Problem roads = randomRoads(dice);
            VERIFY_NONE(lapseOfPlans(roads, routes("0", "1", {"a", "b"}), checked), seed);
            VERIFY_NONE(lapseOfPlans(roads, {.from = "0", .to = "1", .objectives = {"a", "b"}, .backup = Backup::link},
                                     checked),
                        seed);
            VERIFY_NONE(lapseOfPlans(randomKnapsacks(dice, 7, 1000), {}, checked), seed);
        }
        QVERIFY(checked > 500);
    }

    void aConstantHasARowOfItsOwn() {
        const Problem program = problemIn("a.lp", "min a: 2 x + 10\nmax b: x\nsubject to\nc: x >= 3\nbounds\nx <= 4\n");
        const Result result = solve(program, {}, {});
        const Plan plan = Planner(program, {}, result).at({0, 0.5});
        QCOMPARE(plan.rows.size(), 2U);
        QCOMPARE(plan.rows[0].useOfCapacity(), 3.5 / 4);
        QCOMPARE(plan.rows[1].values, std::vector<std::optional<double>>({10, std::nullopt}));
    }

    void distinctRoutesRunApart() {
        const Problem grid = problemIn("g.csv", gridTable(25, 3));
        const Result result = solve(grid, routes("1", "625", {"cost", "time"}), {});
        const std::vector<int> few = distinctRoutes(grid, result);
        QVERIFY(result.frontier.pointCount() > 30 && few.size() >= 3 && few.size() <= mostDistinctRoutes);
        QCOMPARE(few.front(), 0);
        for (const int point : few) {
            for (const int other : few) {
                const std::vector<int> own = routeAt(result, {point});
                const std::vector<int> theirs = routeAt(result, {other});
                const auto apart =
                    std::ranges::count_if(own, [&](int arc) { return std::ranges::count(theirs, arc) == 0; });
                QVERIFY(point == other || static_cast<double>(apart) >= 0.15 * static_cast<double>(own.size()));
            }
        }
        // These differ in one short hop of many.
        const Problem chain =
            problemIn("c.csv", "from,to,a,b\n1,2,1,2\n1,2,2,1\n2,3,1,1\n3,4,1,1\n4,5,1,1\n5,6,1,1\n6,7,1,1\n");
        QCOMPARE(distinctRoutes(chain, solve(chain, routes("1", "7", {"a", "b"}), {})), std::vector{0});
    }

    void aRouteGoesOutAsGeoJsonAndGpx() {
        const Problem village = problemIn("v.osm", readFile(SEEDS "/osm/village.osm").toStdString());
        const Question question = routes("6", "1", {"km", "minutes"});
        const Result result = solve(village, question, {});
        const Plan plan = Planner(village, question, result).at({0});
        const GeographicPlan onMap{std::get<Network>(village), result, plan, "<b>&\x01", {}};
        const Network back = networkIn("r.geojson", onMap.asGeoJson());
        QCOMPARE(back.map->shapes.at(0), Polyline({{8.006, 50}, {8.004, 50}, {8.002, 50.001}, {8, 50}}));
        QVERIFY(back.map->isFromOpenStreetMap);

        QXmlStreamReader gpx(QByteArray::fromStdString(onMap.asGpx()));
        QStringList found;
        while (!gpx.atEnd())
            if (gpx.readNext() == QXmlStreamReader::StartElement && (gpx.name() == u"trkpt" || gpx.name() == u"name"))
                found << (gpx.name() == u"name" ? gpx.readElementText() : gpx.attributes().value("lon").toString());
        QVERIFY(!gpx.hasError());
        QCOMPARE(found, QStringList({"<b>& ", "Oberdörfli", "Church Walk / B 9", "East Road → Church Walk", "8.0060000",
                                     "8.0040000", "8.0020000", "8.0000000"}));
    }

    void aFlowGoesOutAsGeoJsonCutAtTheDateLine() {
        const Problem pacific =
            readContents({{"a.csv", "from,to,amount_sent\nSuva,Apia,2\nApia,Lost,1\n"},
                          {"n.csv", "node,lat,lon,supply\nSuva,-18,178,4\nApia,-14,-172,-3\nLost,,,-1\n"}})
                .problem;
        const Question question{.objectives = {"amount=amount_sent"}};
        const Result result = solve(pacific, question, {});
        const Plan plan = Planner(pacific, question, result).at({0});
        const GeographicPlan onMap{std::get<Network>(pacific), result, plan, {}, {}};
        const JsonValue lane = parseJson({"p", onMap.asGeoJson()}).find("features")->children.at(0);
        QCOMPARE(writeJson(*lane.find("geometry")->find("coordinates")),
                 "[[[178, -18], [180, -17.2]], [[-180, -17.2], [-172, -14]]]");
        QCOMPARE(lane.find("properties")->find("amount")->text + ' ' + lane.find("properties")->find("amount_")->text,
                 "4 8");
        VERIFY_CONTAINS(QString::fromStdString(english(onMap.warning().value_or(Message{}))), "Lost");
        VERIFY_CONTAINS(complaintOf([&] { onMap.asGpx(); }), "only a route");
    }
};

QTEST_APPLESS_MAIN(PlanTest)
#include "plan_test.moc"
