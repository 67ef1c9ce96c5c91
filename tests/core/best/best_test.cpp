#include "core/kinds/routes/route_solutions.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

LinearObjective randomMeasure(Dice& dice, int columns) {
    return {"measure", dice.oneIn(2) ? Sense::maximise : Sense::minimise, randomTerms(dice, columns, 1)};
}

std::vector<Term> mixOf(const Program& program, int first, int second) {
    std::vector<Term> terms;
    for (const int k : {0, 1})
        for (const Term& term : program.objectives[k].terms)
            terms.push_back({term.variable, term.coefficient * (k == 0 ? first : second)});
    mergeTerms(terms);
    return terms;
}

std::string spelling(const Program& program, const LinearObjective& measure) {
    std::string text = measure.sense == Sense::maximise ? "max: 0 x0" : "min: 0 x0";
    for (const Term& term : measure.terms)
        text += (term.coefficient < 0 ? " - " : " + ") + toArgument(std::abs(term.coefficient)) + " " +
                program.variables[term.variable].name;
    return text;
}

QString againstBest(const Result& result, const Program& program, const LinearObjective& measure,
                    const Points& efficient) {
    if (efficient.empty() || !result.best)
        return efficient.empty() == !result.best ? "" : "a best solution is missing, or too much";
    const auto valueOf = [&](const std::vector<double>& solution) {
        return signOf(measure.sense) * evaluate(measure.terms, solution).value;
    };
    const std::vector<double> solution = vectorAt(result, result.best->location);
    const double expected = valueOf(*std::ranges::min_element(efficient, {}, valueOf));
    return difference({{signOf(measure.sense) * result.best->value, valueOf(solution)}, result.best->values},
                      {{expected, expected}, objectivesOf(program)(solution)}, 1e-7);
}

/// The measure's best among the efficient solutions with this first objective.
double bestAt(Program program, const LinearObjective& measure, double first) {
    const double level = first - program.objectives[0].constant;
    program.rows.push_back({{}, program.objectives[0].terms, level, level});
    program.objectives = {program.objectives[1], measure};
    return solve(program, {}, {.method = "dichotomy"}).frontier.points.at(0).values[1];
}

} // namespace

class BestTest : public QObject {
    Q_OBJECT

private slots:
    void programsAgreeWithTheirEfficientVertices() {
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 4, 3, true);
            // Sparse objectives leave large faces.
            for (LinearObjective& objective : program.objectives)
                objective.terms = randomTerms(dice, 4, 1 + static_cast<int>(seed % 2));
            addRandomObjectives(dice, program, seed % 3 == 0 ? dice.between(1, 2) : 0);
            LinearObjective measure = randomMeasure(dice, 4);
            if (seed % 5 == 0)
                measure.terms = mixOf(program, dice.between(-2, 2), dice.between(-2, 2));
            const Result result = solve(program, {.best = spelling(program, measure)});
            Points efficient = verticesOf(program);
            std::erase_if(efficient, [&](const std::vector<double>& vertex) {
                return !isEfficientIn(program, objectivesOf(program)(vertex));
            });
            VERIFY_NONE(againstBest(result, program, measure, efficient), seed);
            for (std::size_t at = 1; result.best && at < result.best->profile.size(); ++at) {
                // Midway between two bends, by a program of its own.
                const auto& profile = result.best->profile;
                const double first = (profile[at - 1][0] + profile[at][0]) / 2;
                VERIFY_NONE(difference({{bestAt(program, measure, first)}},
                                       {{(profile[at - 1][1] + profile[at][1]) / 2}}, 1e-5),
                            seed);
            }
        }
    }

    void flowsAgreeWithTheirEfficientVertices() {
        for (unsigned seed = 0; seed < 80; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {4, 7, 3, 0, 2, false});
            addRandomColumn(dice, network, "risk", -3, 3);
            const Program program = flowProgram(network, {"cost", "time"});
            Points efficient = wholeFlows(network);
            std::erase_if(efficient, [&](const std::vector<double>& flow) {
                return !isEfficientIn(program, objectivesOf(program)(flow));
            });
            VERIFY_NONE(againstBest(solve(network, {.objectives = {"cost", "time"}, .best = "min: risk"}), program,
                                    flowProgram(network, {"risk"}).objectives[0], efficient),
                        seed);
        }
    }

    void integerProgramsAgreeWithBruteForce() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            Dice dice(seed);
            const Program program = randomKnapsacks(dice, 8, 2, seed % 3 == 0 ? 3 : 2);
            const LinearObjective measure = randomMeasure(dice, 8);
            const Efficient all =
                efficientAmong(wholeSolutions(program), resolveObjectives(program, {}), objectivesOf(program));
            const Result result = solve(program, {.best = spelling(program, measure)});
            VERIFY_NONE(difference(result, all, objectivesOf(program), false), seed);
            VERIFY_NONE(againstBest(result, program, measure, {all.solutions.begin(), all.solutions.end()}), seed);
        }
    }

    void aTieBetweenRoutesGoesToTheMeasure() {
        Question question = routes("a", "c", {"cost", "time"});
        question.best = "max: scenic beauty";
        const Result result =
            solve(problemIn("a.csv",
                            "from,to,cost,time,scenic beauty\na,c,2,2,1\na,b,1,1,2\nb,c,1,1,3\na,c,3,2,9\na,c,1,5,4\n"),
                  question);
        QCOMPARE(result.best->value, 5);
        QCOMPARE(routeAt(result, result.best->location), (std::vector{1, 2}));
    }

    void aMixedProgramsFreeVariablesAreOptimisedToo() {
        const Problem problem = problemIn("a.lp", "min a: n\nmin b: x\nst\nx + n >= 1\nspare <= 2 + n\nbinary n");
        QCOMPARE(solve(problem, {.best = "max: spare"}).best->value, 3);
    }

    void aMixOfTheObjectivesIsBestAtAnEnd() {
        const Problem problem = problemIn("a.lp", "min a: x\nmin b: y\nst\nx + 2y >= 4\n2x + y >= 4");

        const Result whole = solve(problem, {.best = "max: a - 2b"});
        QCOMPARE(whole.best->values, (std::vector<double>{4, 0}));
        QCOMPARE(whole.best->profile.front(), (std::array{0.0, -8.0}));
    }

    void theBestAloneTakesTwoLinearProgramsWhereTheySettleIt() {
        std::string text = "min a: x\nmin b: y\nst\n";
        for (int side = 1; side < 60; ++side)
            text += std::to_string(side) + " x + " + std::to_string(60 - side) +
                    " y >= " + std::to_string(side * (60 - side)) + "\n";
        const Problem problem = problemIn("a.lp", text);
        for (const char* measure : {"max: a - 2b", "max: 2b - a", "min: 2a + b"}) {
            const Result whole = solve(problem, {.best = measure});
            const Result alone = solve(problem, {.best = measure, .bestOnly = true});
            QVERIFY(alone.isBestOnly && alone.status == Status::complete);
            QCOMPARE(alone.best->value, whole.best->value);
            QCOMPARE(pointsOf(alone), Points{whole.best->values});
            QCOMPARE(vectorAt(alone, {}), whole.best->solution);
            QCOMPARE(4 * alone.stats.pivots < whole.stats.pivots, measure[1] == 'a');
        }
    }

    void theBestRouteAloneKeepsItsArcs() {
        Question question = routes("a", "c", {"cost", "time"});
        question.best = "max: view";
        question.bestOnly = true;
        const Problem problem =
            problemIn("a.csv", "from,to,cost,time,view\na,c,2,2,1\na,b,1,1,2\nb,c,1,1,3\na,c,1,5,4\n");
        const Result result = solve(problem, question);
        QCOMPARE(describe(pointsOf(result)), "(2, 2)");
        QCOMPARE(routeAt(result, {}), (std::vector{1, 2}));
        question.best.clear();
        VERIFY_CONTAINS(QString::fromStdString(english(solve(problem, question).messages.at(0))), "whole frontier");
    }

    void aMeasureWithoutEndOrWithoutSenseIsExplained() {
        const Problem problem = problemIn("a.lp", "min a: x\nmin b: y\nst\nx + y >= 1\nidle >= 0");
        const Result endless = solve(problem, {.best = "max: idle"});
        QVERIFY(!endless.best && endless.status == Status::complete);
        VERIFY_CONTAINS(QString::fromStdString(english(endless.messages.back())), "without end");
        for (const auto& [best, complaint] : {std::pair{"x + y", "max: or min:"},
                                              {"max: x y z", "not a sum"},
                                              {"min: w", "neither a variable"},
                                              {"max:", "not a sum"}})
            VERIFY_CONTAINS(complaintOf([&, text = best] { solve(problem, {.best = text}); }), complaint);
    }
};

QTEST_APPLESS_MAIN(BestTest)

#include "best_test.moc"
