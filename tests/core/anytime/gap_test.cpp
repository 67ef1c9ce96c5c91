#include "core/engines/highs/highs_engine.h"
#include "core/solve.h"
#include "tests/support/exploding_table.h"
#include "tests/support/mixed_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

struct Example {
    Problem problem;
    Question question{};
};

Network gridWithRisk(Dice& dice, int side, unsigned seed) {
    Network grid = networkIn("a.csv", gridTable(side, seed));
    addRandomColumn(dice, grid, "risk", 1, 50);
    return grid;
}

Example exampleOf(const QString& kind, unsigned seed) {
    Dice dice(seed);
    const std::vector<std::string> two{"cost", "time"};
    const std::vector<std::string> three{"cost", "time", "risk"};
    if (kind.startsWith("routes in"))
        return {gridWithRisk(dice, 8, seed), routes("1", "64", kind.endsWith("two") ? two : three)};
    if (kind == "routes by probability and width")
        return {randomRoads(dice),
                routes("0", "1", {seed % 2 == 0 ? "shifted" : "a", seed % 4 < 2 ? "product(p)" : "bottleneck(w)"})};
    if (kind.startsWith("flows in"))
        return {gridWithRisk(dice, 6, seed), {"1", "36", Decimal{7, 0}, kind.endsWith("two") ? two : three}};
    if (kind == "fixed charges")
        return {gridWithRisk(dice, 3, seed), {"1", "9", Decimal{3, 0}, {"cost", "fixed(time)"}}};
    if (kind == "storage")
        return {randomStorage(dice, 8)};
    if (kind.startsWith("knapsacks"))
        return {randomKnapsacks(dice, 13, 1000, kind.endsWith("two") ? 2 : 3)};
    if (kind == "big-M sites")
        return {randomSites(dice, 5, 4, powerOfTen(dice.between(2, 9)), seed % 2 == 0 ? 0 : 1e5)};
    if (kind == "mixed")
        return {randomDepots(dice, 5, 5)};
    Program program = randomProgram(dice, 9, 6, true);
    addRandomObjectives(dice, program, kind.endsWith("three") ? 1 : 0);
    return {program};
}

void addKinds() {
    QTest::addColumn<QString>("kind");
    for (const char* kind : {"routes in two", "routes in three", "routes by probability and width", "flows in two",
                             "flows in three", "fixed charges", "programs in two", "programs in three", "storage",
                             "knapsacks in two", "knapsacks in three", "big-M sites", "mixed"})
        QTest::newRow(kind) << kind;
}

/// In two objectives a gap is stated against ranges that the true frontier is sure to have.
QString faultOfClaim(const Example& example, const Result& near, const Result& exact) {
    if (exact.status != Status::complete)
        return near.status == exact.status ? "" : "another status";
    if (near.status == Status::complete)
        return breachOfGap(near, samplesOf(exact.frontier)) + breachOfGap(exact, samplesOf(near.frontier));
    if (near.status != Status::approximate)
        return "not approximate";
    for (int k = 0; k < 2 && exact.frontier.objectiveCount() == 2 && exact.frontier.pointCount() > 1; ++k)
        if (const auto [low, high] = extentOf(exact.frontier, k); near.gap->ranges[k] > (high - low) * (1 + 1e-6))
            return "too wide a range";
    return breachOfGap(near, samplesOf(exact.frontier)) + faultFoundIn(example.problem, near, example.question);
}

} // namespace

class GapTest : public QObject {
    Q_OBJECT

private slots:
    void aGapThatWasAskedForHolds_data() { addKinds(); }
    void aGapThatWasAskedForHolds() {
        QFETCH(QString, kind);
        for (unsigned seed = 0; seed < seedsFor(12); ++seed) {
            Example example = exampleOf(kind, seed);
            const Result exact = solve(example.problem, example.question);
            example.question.gap = Decimal{seed % 3 == 0 ? 2 : 15, -2};
            const EngineChoice engine = seed % 2 == 0                 ? EngineChoice::automatic
                                        : seed % 4 == 1 && hasHighs() ? EngineChoice::highs
                                                                      : EngineChoice::glpk;
            const Result near = solve(example.problem, example.question, {.engine = engine});
            VERIFY_NONE(faultOfClaim(example, near, exact), seed);
            QVERIFY2(!near.gap || near.gap->share <= example.question.gap->toDouble(),
                     qPrintable(QString::number(seed)));
        }
    }

    void aFewPointsStateTheirGap_data() { addKinds(); }
    void aFewPointsStateTheirGap() {
        QFETCH(QString, kind);
        for (unsigned seed = 0; seed < seedsFor(6); ++seed) {
            Example example = exampleOf(kind, seed);
            const Result exact = solve(example.problem, example.question);
            example.question.points = 1 + static_cast<int>(seed % 6);
            const Result near = solve(example.problem, example.question);
            VERIFY_NONE(faultOfClaim(example, near, exact), seed);
            QVERIFY(near.frontier.pointCount() <= example.question.points);
        }
    }

    void aLimitOnRoutesTellsCentsOnBillionsApart() {
        const Network network = networkIn("a.csv", "from,to,a,b\ns,t,20000000000.00,5\ns,t,20000000000.01,1\n");
        Question question = routes("s", "t");
        for (const auto& [limit, count] : {std::pair{"19999999999.99", 0}, {"20000000000", 1}, {"20000000000.01", 2}}) {
            question.limits = {std::string("a=") + limit};
            QCOMPARE(solve(network, question).frontier.pointCount(), count);
        }
    }

    void limitsLeaveJustTheirPart_data() { addKinds(); }
    void limitsLeaveJustTheirPart() {
        QFETCH(QString, kind);
        for (unsigned seed = 0; seed < seedsFor(6); ++seed) {
            Example example = exampleOf(kind, seed);
            const Frontier whole = solve(example.problem, example.question).frontier;
            if (whole.pointCount() < 2)
                continue;
            const int k = static_cast<int>(seed % 2);
            const auto [low, high] = extentOf(whole, k);
            const double limit = std::lerp(low, high, 0.4375);
            const double sign = signOf(whole.objectives[k].sense);
            example.question.limits = {whole.objectives[k].name + "=" + Decimal::fromDouble(limit).toString()};
            const Result part = solve(example.problem, example.question);
            QCOMPARE(part.status, Status::complete);
            Points within = samplesOf(whole);
            std::erase_if(within, [&](const std::vector<double>& z) { return z[k] > sign * limit; });
            VERIFY_NONE(breachOfGap(part, within) + faultFoundIn(example.problem, part, example.question), seed);
            for (const std::vector<double>& z : samplesOf(part.frontier))
                QVERIFY(z[k] <= sign * limit + 1e-9 * std::abs(limit));
        }
    }

    void verifyRefutesTooSmallAGap_data() { addKinds(); }
    void verifyRefutesTooSmallAGap() {
        QFETCH(QString, kind);
        int refuted = 0;
        for (unsigned seed = 0; seed < 200 && refuted < 3; ++seed) {
            Example example = exampleOf(kind, seed);
            const Result exact = solve(example.problem, example.question);
            example.question.points = 2;
            Result near = solve(example.problem, example.question);
            if (!near.gap)
                continue;
            near.gap->share /= 10;
            if (!breachOfGap(near, samplesOf(exact.frontier)).isEmpty()) {
                VERIFY_CONTAINS(faultFoundIn(example.problem, near, example.question), "the gap does not hold");
                ++refuted;
            }
        }
        QCOMPARE(refuted, 3);
    }

    // HiGHS 1.15 cuts off the optimum of a problem with a lag that this one leads to.
    void aGapRestsOnNoProblemWithALag() {
        Example example = exampleOf("knapsacks in three", 177);
        const Result exact = solve(example.problem, example.question);
        example.question.gap = Decimal{2, -2};
        const Settings settings{.threads = 1, .engine = hasHighs() ? EngineChoice::highs : EngineChoice::glpk};
        VERIFY_NONE(faultOfClaim(example, solve(example.problem, example.question, settings), exact), 177);
    }

    void aFrontierTooLargeToListIsOutlined() {
        Question question = routes("n0", "n40");
        question.gap = Decimal{1, -2};
        const Result result = solve(problemIn("a.csv", explodingTable()), question);
        QCOMPARE(result.status, Status::approximate);
        QVERIFY(result.frontier.pointCount() < 1000);
        VERIFY_NONE(breachOfGap(result, routesOfTheExplodingTable()), "asked");
    }

    void aStoppedRunKeepsTheWholeRangeAndItsGap() {
        std::stop_source stop;
        const Result result = solve(
            problemIn("a.csv", explodingTable()), routes("n0", "n40"), {.threads = 2},
            [&](const Result& soFar, std::optional<double>) {
                if (soFar.gap && soFar.gap->share < 0.05)
                    stop.request_stop();
            },
            stop.get_token());
        QCOMPARE(result.status, Status::partial);
        QVERIFY(result.gap && result.gap->share < 0.05);
        VERIFY_NONE(breachOfGap(result, routesOfTheExplodingTable()), "stopped");
    }

    void everyReportOfAMixedRunHolds() {
        Dice dice(1);
        const Program program = randomDepots(dice, 9, 14);
        std::vector<Result> reports;
        const Result exact = solve(program, {}, {.method = "boxes", .engine = EngineChoice::glpk},
                                   [&](const Result& soFar, std::optional<double>) {
                                       if (soFar.gap)
                                           reports.push_back(soFar);
                                   });
        QCOMPARE(exact.status, Status::complete);
        for (const Result& report : reports)
            VERIFY_NONE(breachOfGap(report, samplesOf(exact.frontier)), report.gap->share);
    }

private:
    static Points routesOfTheExplodingTable() {
        Points points;
        const double total = std::exp2(40) - 1;
        for (int step = 0; step <= 999; ++step)
            points.push_back({std::floor(total * step / 999), total - std::floor(total * step / 999)});
        return points;
    }
};

QTEST_APPLESS_MAIN(GapTest)
#include "gap_test.moc"
