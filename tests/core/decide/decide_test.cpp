#include "core/decide/comparison.h"
#include "core/decide/limits.h"
#include "core/decide/usage.h"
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
            const Frontier frontier = solve(program, {});
            if (frontier.points.empty())
                continue;
            Limits limits(frontier.objectives.size());
            Program limited = program;
            for (int k = 0; k < frontier.objectiveCount(); ++k) {
                const auto [low, high] = extentOf(frontier, k);
                if (dice.oneIn(2))
                    continue;
                limits[k] = std::lerp(low, high, dice.between(1, 96) / 97.0);
                const LinearObjective& objective = program.objectives[k];
                Row& row = limited.rows.emplace_back(Row{{}, objective.terms});
                (objective.sense == Sense::minimise ? row.upper : row.lower) = *limits[k] - objective.constant;
            }
            const int lead = leadingObjective(frontier, limits);
            limited.objectives = {program.objectives[lead]};
            const Frontier expected = solve(limited, {});
            const std::optional<Spot> best = bestWithin(frontier, limits);
            QVERIFY2(best.has_value() == !expected.points.empty(), qPrintable(QString::number(seed)));
            if (!best)
                continue;
            blends += best->isBlend() ? 1 : 0;
            VERIFY_NONE(
                difference({{objectivesOf(program)(vectorAt(frontier, *best))[lead]}}, pointsOf(expected), 1e-7), seed);
            QVERIFY(isEfficientIn(program, valuesAt(frontier, *best)));
        }
        QVERIFY(blends > 40);
    }

    void usageCountsTheListedSolutions() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {8, 200, 5, 0, 99, false});
            const Frontier frontier = solve(network, {.method = seed % 2 == 0 ? "simplex" : "auto"});
            std::vector<int> counts(network.arcs.size());
            const std::vector<double> ofOneArc = valuesByPoint(frontier, std::array{7})[0];
            for (int point = 0; point < frontier.pointCount(); ++point) {
                const std::vector<double> flows = vectorAt(frontier, {point});
                QCOMPARE(ofOneArc[point], flows[7]);
                for (std::size_t arc = 0; arc < flows.size(); ++arc)
                    counts[arc] += flows[arc] != 0 ? 1 : 0;
            }
            QCOMPARE(Usage(frontier, network.arcCount()).counts, counts);
        }
    }

    void baselinesFollowTheOrderOfTheObjectives() {
        const Problem problem = problemIn("a.lp", "min a: x\nmax b: -y\nmin c: x + y\nst\n2 x + y >= 4\nx + 3 y >= 6");
        const Baseline baseline = baselineOf(solve(problem, {.objectives = {"a", "b"}}));
        const Frontier swapped = solve(problem, {.objectives = {"b", "a"}});
        QVERIFY(reordered(baseline, swapped.objectives) == baselineOf(swapped));
        QVERIFY(!reordered(baseline, solve(problem, {.objectives = {"a", "c"}}).objectives));
    }

    void aChangeCountsPointsOnEdgesAsReached() {
        const auto frontierWith = [](const std::string& rows) {
            return solve(problemIn("a.lp", "min a: x\nmin b: y\nst\nx + y >= 4\n" + rows), {});
        };
        const Frontier before = frontierWith("");
        const Change change(baselineOf(before), frontierWith("x >= 1"));
        QVERIFY(change.lost == 1 && change.gained == 0);
        QCOMPARE(change.bestNow, (std::vector<double>{1, 0}));
        QVERIFY(agree(before, frontierWith("x <= 9")) && !agree(before, frontierWith("x >= 0.001")));
    }
};

QTEST_APPLESS_MAIN(DecideTest)
#include "decide_test.moc"
