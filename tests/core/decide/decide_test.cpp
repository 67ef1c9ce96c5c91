#include "core/decide/comparison.h"
#include "core/decide/limits.h"
#include "core/decide/usage.h"
#include "core/kinds/kinds.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

class DecideTest : public QObject {
    Q_OBJECT

private slots:
    void theBestWithinLimitsIsThatOfTheLimitedProgram() {
        int blends = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 7, 4, true);
            addRandomObjectives(dice, program, static_cast<int>(seed % 3));
            const Result result = solve(program, {});
            if (result.frontier.points.empty())
                continue;
            Limits limits(result.frontier.objectives.size());
            Program limited = program;
            for (int k = 0; k < result.frontier.objectiveCount(); ++k) {
                const auto [low, high] = extentOf(result.frontier, k);
                if (dice.oneIn(2))
                    continue;
                limits[k] = std::lerp(low, high, dice.between(1, 96) / 97.0);
                const LinearObjective& objective = program.objectives[k];
                Row& row = limited.rows.emplace_back(Row{{}, objective.terms});
                (objective.sense == Sense::minimise ? row.upper : row.lower) = *limits[k] - objective.constant;
            }
            const int lead = leadingObjective(result.frontier, limits);
            limited.objectives = {program.objectives[lead]};
            const Frontier expected = solve(limited, {}).frontier;
            const std::optional<Location> best = bestWithin(result, limits);
            QVERIFY2(best.has_value() == !expected.points.empty(), qPrintable(QString::number(seed)));
            if (!best)
                continue;
            blends += best->isBlend() ? 1 : 0;
            VERIFY_NONE(difference({{objectivesOf(program)(vectorAt(result, *best))[lead]}}, pointsOf(expected), 1e-7),
                        seed);
            QVERIFY(isEfficientIn(program, valuesAt(result, *best)));
        }
        QVERIFY(blends > 40);
    }

    void aBlendTakesAsManyVerticesAsTheLimitsNeed() {
        int largeBlends = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            // Shares of plants whose costs all pull against each other, so that most blends are efficient.
            const int count = dice.between(5, 8);
            Program program{std::vector<Variable>(count + 3), {{"all", {}, 1, 1}}, {}, {}, {}};
            for (int plant = 0; plant < program.variableCount(); ++plant)
                program.rows[0].terms.push_back({plant, 1});
            Limits limits(count);
            Program limited = program;
            for (int k = 0; k < count; ++k) {
                const Sense sense = dice.oneIn(2) ? Sense::minimise : Sense::maximise;
                LinearObjective& objective =
                    program.objectives.emplace_back(LinearObjective{"z" + std::to_string(k), sense});
                double mean = 0;
                for (int plant = 0; plant < program.variableCount(); ++plant) {
                    const double cost = signOf(sense) * (plant == k ? dice.between(1, 9) : dice.between(80, 99));
                    objective.terms.push_back({plant, cost});
                    mean += cost / program.variableCount();
                }
                if (k == 0)
                    continue;
                limits[k] = mean;
                Row& row = limited.rows.emplace_back(Row{{}, objective.terms});
                (sense == Sense::minimise ? row.upper : row.lower) = mean;
            }
            limited.objectives = {program.objectives[0]};
            const Result result = solve(program, {});
            const std::optional<Location> best = bestWithin(result, limits);
            QVERIFY2(best && isWithin(result.frontier, valuesAt(result, *best), limits),
                     qPrintable(QString::number(seed)));
            largeBlends += best->blend.size() > 4 ? 1 : 0;
            // GLPK, on the program itself with the limits as rows.
            VERIFY_NONE(difference({{objectivesOf(program)(vectorAt(result, *best))[0]}},
                                   pointsOf(solve(limited, {}, {.method = "dichotomy"})), 1e-7),
                        seed);
        }
        QVERIFY(largeBlends > 30);
    }

    void usageCountsTheListedSolutions() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {8, 200, 5, 0, 99, false});
            const Result result = solve(network, {}, {.method = seed % 2 == 0 ? "simplex" : "auto"});
            std::vector<int> counts(network.arcs.size());
            const Problem problem = network;
            const std::unique_ptr<Solutions> solutions = solutionsOf(problem, result);
            const std::vector<double> ofOneArc =
                valuesByPoint(*solutions, result.frontier.pointCount(), std::array{7})[0];
            for (int point = 0; point < result.frontier.pointCount(); ++point) {
                const std::vector<double> flows = vectorAt(result, {point});
                QCOMPARE(ofOneArc[point], flows[7]);
                for (std::size_t arc = 0; arc < flows.size(); ++arc)
                    counts[arc] += flows[arc] != 0 ? 1 : 0;
            }
            QCOMPARE(Usage(*solutions).counts, counts);
        }
    }

    void baselinesFollowTheOrderOfTheObjectives() {
        const Problem problem = problemIn("a.lp", "min a: x\nmax b: -y\nmin c: x + y\nst\n2 x + y >= 4\nx + 3 y >= 6");
        const Baseline baseline = baselineOf(solve(problem, {.objectives = {"a", "b"}}));
        const Result swapped = solve(problem, {.objectives = {"b", "a"}});
        QVERIFY(reordered(baseline, swapped.frontier.objectives) == baselineOf(swapped));
        QVERIFY(!reordered(baseline, solve(problem, {.objectives = {"a", "c"}}).frontier.objectives));
    }

    void aChangeCountsPointsOnEdgesAsReached() {
        const auto frontierWith = [](const std::string& rows) {
            return solve(problemIn("a.lp", "min a: x\nmin b: y\nst\nx + y >= 4\n" + rows), {});
        };
        const Result before = frontierWith("");
        const Change change(baselineOf(before), frontierWith("x >= 1"));
        QVERIFY(change.lost == 1 && change.gained == 0);
        QCOMPARE(change.bestNow, (std::vector<double>{1, 0}));
        QVERIFY(agree(before, frontierWith("x <= 9")) && !agree(before, frontierWith("x >= 0.001")));
    }
};

QTEST_APPLESS_MAIN(DecideTest)

#include "decide_test.moc"
