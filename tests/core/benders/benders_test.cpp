#include "core/decide/comparison.h"
#include "core/methods/benders/split.h"
#include "core/solve.h"
#include "core/steps/steps.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/mixed_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Three plants to size, and scenarios with their own demand, outages and prices, in cents and thirds. In some programs
/// nothing can be bought in, so that too small a plant is infeasible.
Program randomScenarios(Dice& dice, int scenarios) {
    Program program;
    program.objectives = {{"cost", Sense::minimise}, {"co2", Sense::minimise}};
    const auto add = [&](const std::string& stem, double upper, double cost, double co2) {
        const int variable = program.variableCount();
        program.variables.push_back({stem + std::to_string(variable), 0, upper});
        program.objectives[0].terms.push_back({variable, cost});
        program.objectives[1].terms.push_back({variable, co2});
        return variable;
    };
    for (int plant = 0; plant < 3; ++plant)
        add("y", dice.oneIn(3) ? 9 : infinity, scenarios * dice.between(5, 20) * (plant + 1),
            scenarios * dice.between(1, 4));
    const bool mayBuy = !dice.oneIn(3);
    for (int scenario = 0; scenario < scenarios; ++scenario) {
        Row demand{"demand" + std::to_string(scenario), {}, static_cast<double>(dice.between(10, 40)), infinity};
        for (int plant = 0; plant < 3; ++plant) {
            demand.terms.push_back({add("x", dice.oneIn(4) ? 25 : infinity, dice.between(100, 900) / 100.0,
                                        dice.between(1, 27 - 9 * plant) / 3.0),
                                    1});
            program.rows.push_back({"size" + std::to_string(program.rowCount()),
                                    {{plant, -dice.between(5, 10) * 1.0}, demand.terms.back()},
                                    -infinity,
                                    0});
        }
        if (mayBuy)
            demand.terms.push_back({add("x", infinity, 30, 12), 1});
        program.rows.push_back(demand);
    }
    return program;
}

} // namespace

class BendersTest : public QObject {
    Q_OBJECT

private slots:
    void bothMethodsAgreeWithTheSimplexOverRandomSplits() {
        std::map<Status, int> seen;
        int withRays = 0;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            Dice dice(seed);
            const bool large = seed % 25 == 0;
            const Program program = randomProgram(dice, large ? 30 : dice.between(2, 8),
                                                  large ? 20 : dice.between(1, 6), seed % 2 == 0, large ? 4 : 2);
            Settings settings;
            for (const Variable& variable : program.variables)
                if (dice.oneIn(2))
                    settings.master.push_back(variable.name);
            const Result expected = solve(program, {});
            ++seen[expected.status];
            withRays += expected.frontier.allRays().empty() ? 0 : 1;
            for (const char* method : {"benders", "dichotomic-benders"}) {
                settings.method = method;
                const Result found = solve(program, {}, settings);
                VERIFY_NONE(difference(found, expected, 1e-6), QString("seed %1, %2").arg(seed).arg(method));
                QVERIFY(!wasCorrected(found));
                for (int point = 0; point < found.frontier.pointCount(); ++point) {
                    const std::vector<double> solution = vectorAt(found, {point});
                    VERIFY_NONE(
                        difference({objectivesOf(program)(solution)}, {found.frontier.points[point].values}, 1e-7),
                        seed);
                    for (const Row& row : program.rows) {
                        const double value = evaluate(row.terms, solution).value;
                        QVERIFY(value >= row.lower - 1e-6 && value <= row.upper + 1e-6);
                    }
                }
            }
        }
        QVERIFY(seen[Status::infeasible] > 20 && seen[Status::unbounded] > 20 && withRays > 20);
    }

    void blocksSolvedApartGiveTheSimplexsFrontier() {
        int points = 0;
        int withFeasibilityCuts = 0;
        for (unsigned seed = 0; seed < seedsFor(150); ++seed) {
            Dice dice(seed);
            const Program program = randomScenarios(dice, seed % 10 == 0 ? 90 : dice.between(2, 25));
            const Result expected = solve(program, {});
            for (const char* method : {"benders", "dichotomic-benders"}) {
                const Result found = solve(program, {}, {.method = method, .threads = 1 + static_cast<int>(seed % 2)});
                QVERIFY2(agree(found, expected), qPrintable(QString("seed %1, %2").arg(seed).arg(method)));
                QVERIFY(!wasCorrected(found));
                VERIFY_NONE(brokenRowIn(program, found), seed);
                withFeasibilityCuts += found.stats.feasibilityCuts > 0 ? 1 : 0;
            }
            VERIFY_NONE(difference(solve(program, {}, {.method = "benders", .keepSolutions = false}), expected, 1e-7),
                        seed);
            points += expected.frontier.pointCount();
        }
        QVERIFY(points > 1500 && withFeasibilityCuts > 20);
    }

    void manyScenariosTakeFewProposalsForEachVertex() {
        Dice dice(4);
        const Result result = solve(randomScenarios(dice, 300), {}, {.method = "benders"});
        QVERIFY(result.frontier.pointCount() > 50);
        QVERIFY(result.stats.nodes < 6 * result.frontier.pointCount());
    }

    void anIntegerMasterGivesTheMixedFrontier() {
        std::int64_t cuts = 0;
        for (unsigned seed = 0; seed < seedsFor(240); ++seed) {
            Dice dice(seed);
            Program program = seed % 3 == 0   ? randomMixed(dice, 3, 4)
                              : seed % 3 == 1 ? randomDepots(dice, 3, 4)
                                              : randomScenarios(dice, 4);
            for (Variable& variable : std::span(program.variables).first(seed % 3 == 2 ? 3 : 0))
                std::tie(variable.integer, variable.upper) = std::pair(true, 4);
            const Result found = solve(program, {}, {.method = "benders"});
            QCOMPARE(found.method, "benders");
            VERIFY_NONE(differenceFromChains(program, found, chainsOf(program)), seed);
            cuts += found.stats.optimalityCuts;
        }
        QVERIFY(cuts > 1000);
    }

    void anIntegerMasterAlsoCountsSitesOrHasOneObjective() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            Program program = randomDepots(dice, 4, 4);
            program.objectives[1].terms.clear();
            for (int index = 0; index < program.variableCount(); ++index)
                if (program.variables[index].integer)
                    program.objectives[1].terms.push_back({index, dice.between(1, 9) / 3.0});
            program.objectives.resize(1 + seed % 2);
            VERIFY_NONE(difference(solve(program, {}, {.method = "benders"}), solve(program, {}), 1e-7), seed);
        }
    }

    void theSubproblemHasToBeContinuous() {
        const Problem problem =
            problemIn("a.lp", "min a: x + y + n\nmin b: -x\nst\nx <= 2y + n\ny <= 2\nn <= 2\nint y, n");
        VERIFY_CONTAINS(complaintOf([&] { solve(problem, {}, {.method = "benders", .master = {"y"}}); }),
                        "but n is not");
        QCOMPARE(solve(problem, {}, {.master = {"y"}}).method, "boxes");
        QCOMPARE(solve(problem, {}, {.master = {"y", "n"}}).method, "benders");
    }

    void withoutWeightedCutsAFalsePointIsCalledFalse() {
        const Problem problem = problemIn("a.lp", "min a: x1 + 2y\nmin b: x2 + 2y\nst\nx1 + x2 + y >= 4\ny <= 1");
        QCOMPARE(describe(pointsOf(solve(problem, {}, {.method = "benders"}))), "(0, 4) (4, 0)");
        const Result flawed = solveWithSteps(problem, {}, {.method = "benders", .weightedCuts = false});

        QCOMPARE(flawed.diagnosis.falsePoints, (std::vector{std::array{0.0, 0.0}}));
        QCOMPARE(describe(pointsOf(flawed)), "(0, 4) (4, 0)");
        QCOMPARE(std::ranges::count(std::get<BendersRun>(flawed.steps->run).explorations,
                                    BendersRun::Outcome::falselyConfirmed, &BendersRun::Exploration::outcome),
                 1);
    }

    void theMasterIsNamedOrSuggested() {
        const Program program =
            programIn("a.lp", "min a: open_a + open_b + ship1 + ship2 + ship3\nmin b: -ship1\nst\nship1 <= "
                              "open_a\nship2 <= open_a + open_b\nship3 <= open_b\nopen_a + open_b <= 1");
        QCOMPARE(patternsFor(program, suggestedMaster(program)), std::vector<std::string>{"open_*"});
        const Split split(program, variablesNamed(program, {"o*_?"}));
        QCOMPARE(split.blockCount, 3);
        QCOMPARE(split.blockOfRow, (std::vector{0, 1, 2, Split::master}));
        QCOMPARE(patternsFor(program, variablesNamed(program, {"ship2", " open_*"})),
                 (std::vector<std::string>{"open_*", "ship2"}));
        VERIFY_CONTAINS(complaintOf([&] { solve(program, {}, {.method = "benders", .master = {"y*"}}); }),
                        "matches no variable");
        QCOMPARE(solve(program, {}, {.master = {"open*"}}).method, "benders");
    }
};

QTEST_APPLESS_MAIN(BendersTest)
#include "benders_test.moc"
