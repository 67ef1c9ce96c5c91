#include "core/io/results/results.h"
#include "core/kinds/kinds.h"
#include "core/methods/method_choice.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"
#include "tests/support/supply_chains.h"

#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Between them, every method has some to work on.
std::vector<Project> examples() {
    std::vector<Project> all;
    for (unsigned seed = 1; seed <= 6; ++seed) {
        Dice dice(seed);
        const Problem grid = problemIn("a.csv", gridTable(3, seed));
        all.push_back({grid, {routes("1", "9")}});
        all.push_back({grid, {{.from = "1", .to = "9", .amount = Decimal{3, 0}}}});
        all.push_back({grid, {{"1", "9", Decimal{3, 0}, {"cost", "fixed(time)"}}}});
        all.push_back({randomProgram(dice, 5, 4, true)});
        all.push_back({randomKnapsacks(dice, 10, 50)});
        all.push_back({randomBackbone(dice, 6).problem(), {{.objectives = {"cost", "load"}}}});
    }
    all.push_back({problemIn("a.lp", "min a: x1 + 2y\nmin b: x2 + 2y\nst\nx1 + x2 + y >= 4\ny <= 1")});
    all.push_back({problemIn("a.lp", "min a: x\nmin b: y\nst\n3x + y >= 9\nx + y >= 7\nx + 3y >= 9"), {{.points = 2}}});
    all.push_back({all.front().problem, {{.from = "1", .to = "9", .points = 2}}});
    all.push_back({problemIn("a.lp", "min a: x1 + 2y\nmin b: x2 + 2y\nst\nx1 + x2 + 5y >= 4\nbinary\ny")});
    return all;
}

/// With that option away from its default.
Settings changedIn(Method::Option option, Settings settings, const Problem& problem) {
    switch (option) {
    case Method::branchingOrder:
        settings.branching.order = Branching::Order::breadth;
        break;
    case Method::paretoBranching:
        settings.branching.paretoBranching = false;
        break;
    case Method::nodeWeights:
        settings.branching.weights = 2;
        break;
    case Method::cuts:
        settings.branching.cuts.solver = true;
        break;
    case Method::master:
        if (const auto* program = std::get_if<Program>(&problem))
            settings.master = {program->variables.front().name};
        break;
    case Method::weightedCuts:
        settings.weightedCuts = false;
        break;
    case Method::pivotRule:
        settings.pivotRule = PivotRule::bland;
        break;
    case Method::part:
        settings.part = Part{1, 2};
        settings.recordSteps = false;
        break;
    }
    return settings;
}

std::string workDone(const Project& example, const Settings& settings) {
    const Result result = solve(example.problem, example.request.question, settings);
    std::ostringstream work;
    for (const auto& [key, counter] : statsFields)
        work << result.stats.*counter << ' ';
    if (result.steps)
        writeTrace(work, example.problem, result);
    return work.str();
}

} // namespace

class MethodTableTest : public QObject {
    Q_OBJECT

private slots:
    void aMethodReadsTheOptionsOfItsRowAndNoOthers() {
        const std::vector<Project> all = examples();
        for (const Method& method : methods()) {
            const Settings plain{.method = std::string(method.name), .threads = 1, .recordSteps = true};
            unsigned read = 0;
            int solved = 0;
            for (const Project& example : all) {
                const ProblemClass problem = resolve(example.problem, example.request.question).problemClass();
                // An integer master cannot be changed at will.
                if (!method.accepts(problem) || (method.name == "benders" && problem.isInteger()))
                    continue;
                ++solved;
                const std::string usual = workDone(example, plain);
                for (const Method::Option option :
                     {Method::branchingOrder, Method::paretoBranching, Method::nodeWeights, Method::cuts,
                      Method::master, Method::weightedCuts, Method::pivotRule})
                    if (workDone(example, changedIn(option, plain, example.problem)) != usual)
                        read |= option;
                complaintOf([&] {
                    const Result half = solve(example.problem, example.request.question,
                                              changedIn(Method::part, plain, example.problem));
                    if (half.frontier.pointCount() <
                        solve(example.problem, example.request.question, plain).frontier.pointCount())
                        read |= Method::part;
                });
            }
            QVERIFY2(solved > 0, plain.method.c_str());
            QVERIFY2(read == method.options, qPrintable(QString("%1 reads %2").arg(plain.method.c_str()).arg(read)));
        }
    }

    void anOptionAppliesWhereAMethodThatMayRunReadsIt() {
        const ProblemClass integers{Kind::plan, Domain::integer};
        QVERIFY(mayUse(Method::cuts, integers, {}));
        QVERIFY(mayUse(Method::cuts, integers, {.method = "branch-and-cut"}));
        QVERIFY(!mayUse(Method::cuts, integers, {.method = "branch-and-bound"}));
        QVERIFY(!mayUse(Method::branchingOrder, integers, {.method = "epsilon"}));
        QVERIFY(!mayUse(Method::branchingOrder, {Kind::plan, Domain::continuous}, {}));
        QVERIFY(!mayUse(Method::nodeWeights, {Kind::flow, Domain::charges}, {.method = "fixed-charge"}));
    }
};

QTEST_APPLESS_MAIN(MethodTableTest)
#include "method_table_test.moc"
