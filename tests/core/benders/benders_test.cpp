#include "core/methods/benders/split.h"
#include "core/solve.h"
#include "core/steps/steps.h"
#include "tests/support/enumeration.h"
#include "tests/support/hard_numbers.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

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
