#include "core/decide/limits.h"
#include "core/frontier/weights.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class FrontierTest : public QObject {
    Q_OBJECT

private slots:
    void segmentsThatCrossAboveTheHullLeaveTheWeightsRight() {
        Frontier frontier;
        frontier.objectives = {{"a"}, {"b"}};
        frontier.points = {{{0, 12}}, {{3, 11}}, {{3, 11}}, {{4, 4}}, {{12, 0}}};
        frontier.segments = {{0, 1}, {2, 3}, {3, 4}};
        assignWeightRanges(frontier);
        QVERIFY(!frontier.points[1].lambda && !frontier.points[2].lambda);
        const WeightRange range = frontier.points[3].lambda.value_or(WeightRange{});
        QCOMPARE(range.low, 1.0 / 3);
        QCOMPARE(range.high, 2.0 / 3);
    }

    void everyStoredVectorReadsBack() {
        Dice dice(3);
        VectorStore store(200);
        std::vector<std::vector<double>> vectors{std::vector<double>(200)};
        for (int step = 0; step < 3000; ++step) {
            const Entry change{dice.between(0, 199), 1.0 * dice.between(0, 3)};
            vectors.push_back(vectors.back());
            vectors.back()[change.index] = change.value;
            QCOMPARE(store.appendChanges({&change, 1}), step);
        }
        for (int step = 0; step < 3000; ++step)
            QVERIFY(store.dense(step) == vectors[step + 1]);
        QVERIFY(store.storedEntries() < 3000);
    }

    void weightRangesMeetAtTheCriticalValues() {
        const Result result = solve(problemIn("t.lp", "min z1: 3a + b\nmin z2: -a - 2b\nst\nb <= 3\n3a - b <= 6"), {});
        Points ranges;
        for (const Point& point : result.frontier.points)
            ranges.push_back({point.lambda->low, point.lambda->high});
        VERIFY_NONE(difference(ranges, {{2.0 / 3, 1}, {0.25, 2.0 / 3}, {0, 0.25}}), "ranges");
        QCOMPARE(describe({valuesAt(result, {1, 0.5}), vectorAt(result, {1, 0.5})}), "(7.5, -7.5) (1.5, 3)");
        for (int point = 0; point < 3; ++point)
            QCOMPARE(bestPointFor(result.frontier, weightFavouring(result.frontier, {point})), point);
    }

    void onlyAContinuousFrontierInTwoObjectivesHasSegments() {
        const std::string rows = "st\nb <= 3\n3a - b <= 6\n";
        const std::string two = "min z1: 3a + b\nmin z2: -a - 2b\n";
        QCOMPARE(solve(problemIn("t.lp", two + rows), {}).frontier.segments, (std::vector<Segment>{{0, 1}, {1, 2}}));
        QVERIFY(solve(problemIn("t.lp", two + rows + "general\na b"), {}).frontier.segments.empty());
        QVERIFY(solve(problemIn("t.lp", two + "min z3: a\n" + rows), {}).frontier.segments.empty());
    }

    void blendsAndLimitsFollowTheSegments() {
        Result result;
        result.frontier.objectives = {{"a"}, {"b"}};
        result.frontier.points = {{{0, 10}}, {{2, 8}}, {{4, 6}}, {{6, 2}}, {{8, 0}}};
        result.frontier.segments = {{0, 1}, {3, 4}};
        QCOMPARE(describe({valuesAt(result, {3, 0.5})}), "(7, 1)");
        QVERIFY(!result.frontier.segmentFrom(1) && !result.frontier.segmentFrom(2));
        QCOMPARE(bestWithin(result, {1.0, std::nullopt}), (Location{0, 0.5}));
        QCOMPARE(bestWithin(result, {3.0, std::nullopt}), Location{1});
        QCOMPARE(restricted(result, {std::nullopt, 9.0}).frontier.segments, (std::vector<Segment>{{2, 3}}));
    }

    void onlyPointsOnTheHullHaveWeights() {
        const Frontier frontier =
            solve(problemIn("a.csv", "from,to,a,b\ns,t,0.1,0.7\ns,t,0.2,0.65\ns,t,0.3,0.5\ns,t,0.7,0.1\n"),
                  routes("s", "t"))
                .frontier;
        QCOMPARE(frontier.pointCount(), 4);
        QVERIFY(!frontier.points[1].lambda);
        QVERIFY2(frontier.points[2].lambda, "a point in the middle of a hull edge is best for one weighting");
        QCOMPARE(frontier.points[2].lambda->low, 0.5);
        QCOMPARE(frontier.points[2].lambda->high, 0.5);
    }
};

QTEST_APPLESS_MAIN(FrontierTest)

#include "frontier_test.moc"
