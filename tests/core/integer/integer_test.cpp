#include "core/io/formats.h"
#include "core/kinds/kinds.h"
#include "core/methods/integer/cover_cuts.h"
#include "core/methods/method_choice.h"
#include "core/model/failure.h"
#include "core/solve.h"
#include "core/steps/steps.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr std::array integerMethods{"auto", "epsilon", "branch-and-bound", "branch-and-cut", "cut-and-branch"};

std::vector<Request> everySetting() {
    std::vector<Request> requests;
    for (const auto& [method, cover, solver] : {std::tuple{"branch-and-bound", false, false},
                                                {"branch-and-cut", true, false},
                                                {"branch-and-cut", false, true},
                                                {"branch-and-cut", true, true},
                                                {"cut-and-branch", false, false},
                                                {"epsilon", false, false}}) {
        for (int choice = 0; choice < 3 * 2 * 7 * 2; ++choice) {
            const int weighting = choice / 6 % 7;
            const Branching branching{static_cast<Branching::Order>(choice % 3),
                                      choice / 3 % 2 == 0,
                                      {cover, solver},
                                      std::array{0, 1, 1, 1, 3, 3, 3}[weighting],
                                      static_cast<Branching::WeightRule>(weighting % 3)};
            requests.push_back(
                {{.allSolutions = choice >= 42},
                 {.method = method, .branching = branching, .threads = 1 + static_cast<int>(requests.size() / 5 % 3)}});
        }
    }
    return requests;
}

Program randomIntegers(Dice& dice) {
    Program program = randomProgram(dice, 5, 3, true);
    for (Variable& variable : program.variables)
        variable.integer = true;
    return program;
}

QString againstBruteForce(const Program& program, const Question& question, const Settings& settings = {}) {
    const Efficient expected =
        efficientAmong(wholeSolutions(program), resolveObjectives(program, {}), objectivesOf(program));
    return difference(solve(program, question, settings), expected, objectivesOf(program), question.allSolutions);
}

/// For two maximised objectives.
bool liesUnder(const std::vector<TreeRun::Values>& bound, const std::vector<double>& z) {
    constexpr double slack = 1e-6;
    for (std::size_t vertex = 0; vertex + 1 < bound.size(); ++vertex) {
        const std::array normal{bound[vertex + 1][1] - bound[vertex][1], bound[vertex][0] - bound[vertex + 1][0]};
        if (normal[0] * (z[0] - bound[vertex][0] - slack) + normal[1] * (z[1] - bound[vertex][1] - slack) > 0)
            return false;
    }
    return !bound.empty() && z[0] <= bound.front()[0] + slack && z[1] <= bound.back()[1] + slack;
}

struct Interrupted {
    Result result;
    int asked = 0; ///< how often the search asked whether to stop
};

Interrupted solveUntilAsked(const Problem& problem, const char* name, int times) {
    const Settings settings{.method = name, .threads = 1};
    const ResolvedQuestion question = resolve(problem, {});
    const Method& method = chooseMethod(question, settings);
    Interrupted outcome{emptyResultFor(question)};
    Run run(outcome.result, settings, {}, {});
    run.onPartAsking = [&] {
        if (++outcome.asked >= times)
            throw Stopped{Stopped::Cause::request};
    };
    failureOf([&] { method.solve(method, question, settings, run); });
    return outcome;
}

} // namespace

class IntegerTest : public QObject {
    Q_OBJECT

private slots:
    void everyCombinationOfSettingsAgreesWithBruteForce() {
        unsigned seed = 0;
        for (const Request& request : everySetting()) {
            for (const bool binary : {true, false}) {
                Dice dice(++seed);
                const Program program =
                    binary ? randomKnapsacks(dice, 9, dice.oneIn(2) ? 3 : 40) : randomIntegers(dice);
                VERIFY_NONE(againstBruteForce(program, request.question, request.settings),
                            QString("seed %1, %2").arg(seed).arg(request.settings.method.c_str()));
            }
        }
        QVERIFY(seed > 700);
    }

    void largeCloseAndDecimalCoefficientsLoseNoPoint() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            Program program = randomKnapsacks(dice, 10, 9);
            for (LinearObjective& objective : program.objectives) {
                objective.constant = seed % 2 == 0 ? 0 : 1000.125;
                for (Term& term : objective.terms)
                    term.coefficient = std::array{term.coefficient + 1e9, term.coefficient * 1e6 + dice.between(0, 2),
                                                  term.coefficient / 1e4, (term.coefficient + 1e6) / 1e6}[seed / 2 % 4];
            }
            for (const char* method : integerMethods)
                VERIFY_NONE(againstBruteForce(program, {}, {.method = method}),
                            QString("seed %1, %2").arg(seed).arg(method));
        }
    }

    void denseTreesAgreeWithBranchAndBound() {
        int solvable = 0;
        for (unsigned seed = 0; seed < 120; ++seed) {
            Dice dice(seed);
            Program program = seed % 2 == 0 ? randomKnapsacks(dice, 22, seed % 4 == 0 ? 20 : 20'000)
                                            : randomProgram(dice, 12, 5, true);
            for (Variable& variable : program.variables)
                variable.integer = true;
            const Result dense = solve(program, {}, {.method = "epsilon"});
            VERIFY_NONE(difference(dense, solve(program, {}, {.method = "branch-and-bound"}), 0), seed);
            solvable += dense.stats.nodes > 0 && dense.frontier.pointCount() > 1 ? 1 : 0;
        }
        QVERIFY(solvable > 70);
    }

    void epsilonStillWorksWhereATableauIsNotSuited() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            const Program boxed = randomIntegers(dice);
            Program open = boxed;
            open.variables.push_back({"wide", 0, 1000, true});
            const Result result = solve(open, {}, {.method = "epsilon"});
            VERIFY_NONE(difference(result, solve(boxed, {}, {.method = "epsilon"}), 0), seed);
            QCOMPARE(result.stats.nodes, 0);
        }
    }

    void everyCutHoldsForAllFeasiblePoints() {
        int checked = 0;
        int multiPoint = 0;
        Result scratch;
        const Run run(scratch, {}, {}, {});
        for (unsigned seed = 0; seed < 150; ++seed) {
            Dice dice(seed);
            const Program program = randomKnapsacks(dice, 9, 40);
            const Points feasible = wholeSolutions(program);
            const Result relaxed = solve(program, {.relax = true});
            Points vertices;
            for (int point = 0; point < relaxed.frontier.pointCount(); ++point)
                vertices.push_back(vectorAt(relaxed, {point}));
            for (const CoverCuts::Cut& cut :
                 CoverCuts(IntegerTask(program, {program.objectives[0], program.objectives[1]}))
                     .separate(vertices, run)) {
                const auto breaks = [&](const std::vector<double>& values) {
                    return evaluate(cut.row.terms, values).value > cut.row.upper;
                };
                QVERIFY(std::ranges::none_of(feasible, breaks));
                QVERIFY(std::ranges::count_if(vertices, breaks) >= std::min<int>(2, cut.pointsCut));
                ++checked;
                multiPoint += cut.pointsCut > 1 ? 1 : 0;
            }
        }
        QVERIFY(checked > 100 && multiPoint > 20);
    }

    /// This covers GLPK's cuts too, which only show in the bound.
    void noBoundSetCutsOffASolutionOfItsNode() {
        int tightened = 0;
        for (unsigned seed = 0; seed < 30; ++seed) {
            Dice dice(seed);
            const Program program = randomKnapsacks(dice, 9, 40);
            const Points feasible = wholeSolutions(program);
            const Result result = solveWithSteps(
                program, {}, {.method = "branch-and-cut", .branching = {{}, false, {seed % 3 != 0, seed % 3 != 1}}});
            const auto& nodes = std::get<TreeRun>(result.steps->run).nodes;
            QCOMPARE(std::ssize(nodes), result.stats.nodes);
            for (const TreeRun::Node& node : nodes) {
                tightened += node.before.empty() ? 0 : 1;
                for (const std::vector<double>& solution : feasible) {
                    bool inside = true;
                    for (const TreeRun::Node* at = &node; at->parent >= 0; at = &nodes[at->parent])
                        inside = inside && solution[at->variable] >= at->lower && solution[at->variable] <= at->upper;
                    QVERIFY2(!inside || liesUnder(node.after, objectivesOf(program)(solution)),
                             qPrintable(QString::number(seed)));
                }
            }
        }
        QVERIFY(tightened > 30);
    }

    void aMixedProgramWithOneWholeObjectiveIsSolved() {
        for (unsigned seed = 0; seed < 120; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 5, 3, true);
            Program wholePart{{program.variables.begin(), program.variables.begin() + 3}, {}, {}, {}, {}};
            std::erase_if(program.objectives[seed % 2].terms, [](const Term& term) { return term.variable >= 3; });
            Points candidates;
            for (const std::vector<double>& fixed : wholeSolutions(wholePart)) {
                Program rest = program;
                for (int index = 0; index < 3; ++index)
                    rest.variables[index].lower = rest.variables[index].upper = fixed[index];
                if (const Frontier best = solve(rest, {}).frontier; !best.points.empty())
                    candidates.push_back(best.points[0].values);
            }
            for (int index = 0; index < 3; ++index)
                program.variables[index].integer = true;
            const Efficient expected = efficientAmong(candidates, resolveObjectives(program, {}), std::identity());
            for (const char* method : integerMethods)
                VERIFY_NONE(difference(pointsOf(solve(program, {}, {.method = method})), expected.points, 1e-7),
                            QString("seed %1, %2").arg(seed).arg(method));
        }
    }

    void noWholeSolutionIsNotUnbounded() {
        for (const char* method : integerMethods) {
            QCOMPARE(
                solve(problemIn("a.lp", "min a: -z\nmin b: -z\nst\n2x + 4y + w = 5\nw <= 0\nx <= 9\ngeneral x y z w"),
                      {}, {.method = method})
                    .status,
                Status::infeasible);
            QCOMPARE(
                solve(problemIn("a.lp", "min a: -z\nmin b: -z\nst\n2x + 4y = 6\ngeneral x y z"), {}, {.method = method})
                    .status,
                Status::unbounded);
        }
    }

    void aStopSaysWhatIsProvenAndWherePointsMayHide() {
        Dice dice(3);
        const Program program = randomKnapsacks(dice, 26, 1000);
        const Points all = pointsOf(solve(program, {}));
        for (const char* method : integerMethods) {
            const int whole = solveUntilAsked(program, method, std::numeric_limits<int>::max()).asked;
            std::ptrdiff_t proven = 0;
            std::ptrdiff_t missing = 0;
            for (const int tenths : {2, 5, 9}) {
                const Result stopped = solveUntilAsked(program, method, whole * tenths / 10).result;
                const Frontier& part = stopped.frontier;
                const Points found = pointsOf(part);
                QVERIFY2(stopped.status == Status::partial && !found.empty(), method);
                proven += std::ranges::count_if(part.points, &Point::proven);
                for (const Point& point : part.points)
                    QVERIFY2(!point.proven || std::ranges::count(all, point.values) == 1, method);
                for (const std::vector<double>& point : all) {
                    if (std::ranges::count(found, point) == 1)
                        continue;
                    ++missing;
                    const auto hides = [&](const Box& box) {
                        return point[0] > box.worst[0] && point[1] > box.worst[1] && point[0] <= box.best[0] + 1e-6 &&
                               point[1] <= box.best[1] + 1e-6;
                    };
                    QVERIFY2(std::ranges::any_of(part.outerBound.unexplored, hides), method);
                }
            }
            QVERIFY2(proven > 0 && missing > 0, method);
        }
    }

    void branchAndCutSaysWhenItAddsNoCut() {
        const auto noteOf = [](const std::string& row) {
            const Result result =
                solve(problemIn("a.lp", "max a: 5x + 4y + 3z\nmax b: x + 2y + 6z\nst\n" + row + "\nbinary x, y, z"), {},
                      {.method = "branch-and-cut"});
            return result.messages.empty() ? QString() : QString::fromStdString(english(result.messages.back()));
        };
        VERIFY_CONTAINS(noteOf("x + y + z <= 2"), "found no cut");
        QCOMPARE(noteOf("5x + 4y + 6z <= 10"), "");
    }

    void nearlyEqualValuesGetARowOnTheCount() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            Dice dice(seed);
            Program program = randomKnapsacks(dice, 22, 9);
            program.rows.resize(1);
            // Every other program covers a need, at the least cost.
            const bool covers = seed % 2 == 1;
            program.rows[0] = {"weight", {}, covers ? 170 : -infinity, covers ? infinity : 170};
            for (LinearObjective& objective : program.objectives)
                objective = {objective.name, covers ? Sense::minimise : Sense::maximise};
            for (int item = 0; item < 22; ++item) {
                program.rows[0].terms.push_back({item, dice.between(3, 90) / 3.0});
                for (LinearObjective& objective : program.objectives)
                    objective.terms.push_back({item, 1000.0 + dice.between(0, 60)});
            }
            // With steps, the program is taken as it is written.
            VERIFY_NONE(difference(solve(program, {}), solveWithSteps(program, {}, {.method = "epsilon"}), 0), seed);
        }
        Dice dice(1);
        Program large = randomKnapsacks(dice, 60, 9);
        large.rows = {{"weight", {}, -infinity, 450}};
        large.objectives = {{"a", Sense::maximise}, {"b", Sense::maximise}};
        for (int item = 0; item < 60; ++item) {
            large.rows[0].terms.push_back({item, 1.0 * dice.between(1, 30)});
            for (LinearObjective& objective : large.objectives)
                objective.terms.push_back({item, 100'000.0 + dice.between(0, 1000)});
        }
        QVERIFY(solve(large, {}, {.method = "branch-and-bound", .threads = 1}).stats.nodes < 20'000);
    }

    void theThesissExampleTakesNoMoreNodesThanThere() {
        const Problem problem =
            readContents({{"arcs.csv", "from,to,cost,setup\n1,2,1,3.04\n1,3,2,2.02\n2,4,5,12.78\n2,5,4,4.08\n3,2,1,8."
                                       "33\n3,4,3,18.63\n3,5,1,24.86\n4,5,2,5.12\n"},
                          {"nodes.csv", "node,supply\n1,11\n2,2\n3,-1\n4,-8\n5,-4\n"}})
                .problem;
        const Result result =
            solveWithSteps(problem, {.objectives = {"cost", "fixed(setup)"}}, {.method = "fixed-charge"});
        QCOMPARE(describe(pointsOf(result)), "(54, 58.29) (56, 49.59) (60, 27.77) (68, 21.92)");
        const auto& tree = std::get<TreeRun>(result.steps->run);
        QVERIFY(tree.nodes.size() <= 18);
        QCOMPARE(tree.gatedArcs[tree.nodes[0].branchedOn], 6);
        QCOMPARE(tree.nodes[1].lower, 1);
    }

    void theBoundsOnChargesHoldOnTwoWayArcsAndDegenerateSupplies() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {7, 13, seed % 2 == 0 ? 2 : 9, 1, 9, seed % 3 == 0});
            addRandomColumn(dice, network, "setup", seed % 4 == 0 ? 0 : 100, 999, -2);
            Question question{.objectives = {"cost", "fixed(setup)"}};
            if (seed % 5 == 0)
                std::swap(question.objectives[0], question.objectives[1]);
            question.undirected = seed % 3 == 1;
            if (!complaintOf([&] { solve(network, question); }).isEmpty())
                continue;
            VERIFY_NONE(difference(solve(network, question, {.method = "fixed-charge"}),
                                   solve(network, question, {.method = "epsilon"}), 1e-9),
                        seed);
        }
    }

    void wholeFlowsChargesAndReliabilityAgreeWithBruteForce() {
        for (unsigned seed = 0; seed < 240; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {4, 7, 3, seed % 3 == 0 ? -2 : 0, 6, false});
            const int second = network.findColumn("time");
            for (int arc = 0; seed % 3 != 0 && arc < network.arcCount(); ++arc)
                network.columns[second].setNumber(arc, seed % 3 == 1 ? Decimal{dice.between(0, 9), 0}
                                                                     : Decimal{dice.between(6, 10), -1});
            Question question{.objectives = {"cost", std::array{"time", "fixed(time)", "product(time)"}[seed % 3]},
                              .whole = seed % 3 == 0 || seed % 2 == 0};
            question.allSolutions = question.whole && seed % 4 < 2;
            const Valuation valuesOf = [&](const std::vector<double>& flows) {
                std::vector<double> values{0, seed % 3 == 2 ? 1.0 : 0.0};
                for (int arc = 0; arc < network.arcCount(); ++arc) {
                    const double own = network.columns[second].number(arc)->toDouble();
                    values[0] += flows[arc] * network.columns[network.findColumn("cost")].number(arc)->toDouble();
                    if (flows[arc] != 0)
                        values[1] =
                            std::array{values[1] + flows[arc] * own, values[1] + own, values[1] * own}[seed % 3];
                }
                return values;
            };
            const Efficient expected =
                efficientAmong(wholeFlows(network), resolveObjectives(network, question), valuesOf);
            for (const char* method :
                 {"auto", "epsilon", "branch-and-bound", seed % 3 == 0 ? "branch-and-cut" : "fixed-charge"}) {
                VERIFY_NONE(
                    difference(solve(network, question, {.method = method}), expected, valuesOf, question.allSolutions),
                    QString("seed %1, %2").arg(seed).arg(method));
            }
        }
    }
};

QTEST_APPLESS_MAIN(IntegerTest)
#include "integer_test.moc"
