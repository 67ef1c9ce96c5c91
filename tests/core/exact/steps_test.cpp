#include "core/exact/exact_basis.h"
#include "core/io/projects/project_file.h"
#include "core/io/results/results.h"
#include "core/methods/linear/revised_steps.h"
#include "core/solve.h"
#include "tests/support/random_problems.h"

#include <QJsonDocument>
#include <QTest>

#include <set>
#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const Settings martins{.course = {.labelOrder = Course::LabelOrder::martins}};

QString traceOf(const Problem& problem) {
    std::ostringstream out;
    writeTrace(out, problem, solveWithSteps(problem));
    return QString::fromStdString(out.str());
}

/// Stages come in order, λ only falls, and each point is where its step says.
QString disorderIn(const Result& result) {
    if (!result.steps)
        return result.status == Status::infeasible ? "" : "no steps";
    const std::vector<Pivot>& pivots = result.steps->pivots;
    for (std::size_t step = 1; step < pivots.size(); ++step)
        if (pivots[step].phase < pivots[step - 1].phase || pivots[step].lambda > pivots[step - 1].lambda + 1e-9)
            return QString("step %1 goes back").arg(step);
    for (int point = 0; point < result.frontier.pointCount(); ++point)
        for (int k = 0; k < std::ssize(result.frontier.objectives); ++k)
            if (std::abs(result.steps->valuesAt(result.frontier.points[point].step)[k] -
                         result.frontier.minimised(point, k)) > 1e-7)
                return QString("point %1 is not at its step").arg(point);
    return {};
}

} // namespace

class StepsTest : public QObject {
    Q_OBJECT

private slots:
    void theTextbookProgramSweepsAsOnTheBlackboard() {
        QCOMPARE(
            traceOf(programIn("t.lp", "min z1: 3 x1 + x2\nmin z2: -x1 - 2 x2\nst\nx2 <= 3\n3 x1 - x2 <= 6")),
            R"({"kind": "pivot", "phase": "sweep", "enter": "x2", "leave": "r1", "lambda": "2/3", "values": ["3", "-6"]}
{"kind": "pivot", "phase": "sweep", "enter": "x1", "leave": "r2", "lambda": "1/4", "values": ["12", "-9"]}
{"kind": "end", "status": "complete"}
)");
    }

    void theFiveNodeFlowHasItsCriticalValues() {
        const Problem network =
            readContents(
                {{"a.csv",
                  "from,to,cost,time\n1,2,1,2\n1,3,2,4\n2,4,5,2\n2,5,4,2\n3,2,1,2\n3,4,3,1\n3,5,1,3\n4,5,2,1\n"},
                 {"n.csv", "node,supply\n1,11\n2,2\n3,-1\n4,-8\n5,-4\n"}})
                .problem;
        QStringList lambdas;
        for (const QString& line : traceOf(network).split('\n'))
            if (const QJsonDocument step = QJsonDocument::fromJson(line.toUtf8()); step["phase"] == "sweep")
                lambdas << step["lambda"].toString();
        QCOMPARE(lambdas.join(' '), "2/3 3/5 1/2");
    }

    void fractionsAndFloatingPointAgreeOnPrograms() {
        std::set<Status> seen;
        for (unsigned seed = 0; seed < 3000; ++seed) {
            Dice dice(seed);
            const bool largest = seed % 1000 == 0;
            Program program =
                randomProgram(dice, largest ? 60 : dice.between(1, 7), largest ? 30 : dice.between(0, 6), largest);
            program.objectives.resize(seed % 10 == 1 ? 1 : 2);
            const Result exact =
                solveWithSteps(program, {}, {.pivotRule = seed % 2 == 0 ? PivotRule::dantzig : PivotRule::bland});
            VERIFY_NONE(difference(exact, solve(program, {}), 1e-9), seed);
            VERIFY_NONE(disorderIn(exact), seed);
            QVERIFY(!exact.steps || std::holds_alternative<std::shared_ptr<const ExactRun>>(exact.steps->run));
            seen.insert(exact.status);
        }
        QCOMPARE(seen.size(), 3U);
    }

    void theTreeAndTheFastMethodAgreeOnFlows() {
        for (unsigned seed = 0; seed < 1500; ++seed) {
            Dice dice(seed);
            const Network network =
                randomNetwork(dice, seed % 500 == 0 ? Shape{40, 200, 9, 0, 20, false}
                                                    : Shape{dice.between(2, 7), dice.between(1, 12), 4, -2, 6, true});
            const Result exact =
                solveWithSteps(network, {}, {.pivotRule = seed % 2 == 0 ? PivotRule::dantzig : PivotRule::bland});
            VERIFY_NONE(difference(exact, solve(network, {}), 1e-14), seed);
            VERIFY_NONE(disorderIn(exact), seed);
        }
    }

    void dantzigsRuleGivesWayWhereItWouldCycle() {
        // The example of Chvátal's "Linear Programming", after Beale.
        const Result result =
            solveWithSteps(programIn("t.lp", "max z: 10 a - 57 b - 9 c - 24 d\nst\n0.5 a - 5.5 b - 2.5 c + 9 d <= "
                                             "0\n0.5 a - 1.5 b - 0.5 c + d <= 0\na <= 1"));
        QCOMPARE(describe(pointsOf(result)), "(1)");
        QVERIFY(!result.steps->pivots[5].breaksStall && result.steps->pivots[6].breaksStall);
    }

    void aLargeProgramsPivotsCanBeWorkedOutAgain() {
        Dice dice(3);
        const Program program = randomProgram(dice, 120, 70, true, 10);
        const Result result = solveWithSteps(program);
        const Steps& steps = *result.steps;
        QCOMPARE(steps.count(), solve(program, {}, {.threads = 1}).stats.pivots);
        VERIFY_NONE(disorderIn(result), "order");
        RevisedReplay replay(steps);
        int checked = 0;
        for (int step = steps.count() - 1; step >= 0 && steps.pivots[step].phase != Phase::feasibility;
             --step, ++checked) {
            const Pivot& pivot = steps.pivots[step];
            const PivotCross cross = replay.crossAt(step);
            for (const int k : {0, 1})
                QVERIFY(std::abs(steps.valuesAt(step)[k] + pivot.direction * pivot.amount * cross.reduced[k] -
                                 pivot.values[k]) < 1e-6);
            QVERIFY(pivot.leaving == pivot.entering ||
                    (std::abs(cross.column.at(0).ratio - pivot.amount) < 1e-6 &&
                     std::abs(cross.column[0].entry / cross.row.at(0).entry - 1) < 1e-6));
        }
        QVERIFY(checked > 30);
    }

    void aLargeNetworkRecordsTheFastMethodsOwnPivots() {
        Dice dice(1);
        const Network network = randomNetwork(dice, {60, 600, 9, 0, 20, false});
        const Result result = solveWithSteps(network);
        QVERIFY(std::holds_alternative<CycleRun>(result.steps->run) && result.frontier.pointCount() > 10);
        QCOMPARE(result.steps->count(), solve(network, {}, {.threads = 1}).stats.pivots);
        VERIFY_NONE(disorderIn(result), "order");
    }

    void eachDroppedLabelNamesOneThatBeatsIt() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            const Network network = networkIn("a.csv", gridTable(6, seed));
            const Result result = solveWithSteps(network, routes("1", "36"));
            QCOMPARE(pointsOf(result), pointsOf(solve(network, routes("1", "36"))));
            const auto& run = std::get<LabelRun>(result.steps->run);
            QCOMPARE(std::ranges::count(run.labels, -1, &LabelRun::Label::dominatedBy), result.stats.labels);
            for (const LabelRun::Label& label : run.labels) {
                const LabelRun::Label& better = label.dominatedBy < 0 ? label : run.labels[label.dominatedBy];
                const std::vector<double>& beaten = better.node == label.node ? label.values : label.outlook;
                QVERIFY(better.dominatedBy < 0 && better.settledAt <= label.settledAt &&
                        better.values[0] <= beaten[0] && better.values[1] <= beaten[1]);
            }
        }
    }

    void martinsOrderKeepsEveryRouteOfAChain() {
        constexpr int pairs = 16;
        QString table = "from,to,cost,time\n";
        for (int node = 0; node < pairs; ++node)
            table += QString("%1,%2,%3,0\n%1,%2,0,%3\n").arg(node).arg(node + 1).arg(1 << node);
        const Result result = solveWithSteps(networkIn("a.csv", table.toStdString()), routes("0", "16"), martins);
        QVERIFY(!std::get<LabelRun>(result.steps->run).looksAhead);
        QCOMPARE(result.frontier.pointCount(), 1 << pairs);
    }

    void martinsOrderFindsWhatTheFastSearchFinds() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            const int costs = 2 + static_cast<int>(seed % 2);
            QString table = costs == 2 ? "from,to,a,b\n" : "from,to,a,b,c\n";
            for (int arc = 0; arc < 40; ++arc) {
                table += QString("%1,%2").arg(arc % 9).arg(std::min(9, arc % 9 + dice.between(1, 3)));
                for (int k = 0; k < costs; ++k)
                    table += QString(",%1").arg(dice.between(0, 6));
                table += '\n';
            }
            const Network network = networkIn("a.csv", table.toStdString());
            const Question question = costs == 2 ? routes("0", "9", {"a", "b"}) : routes("0", "9", {"a", "b", "c"});
            const Result result = solveWithSteps(network, question, martins);
            QVERIFY(!std::get<LabelRun>(result.steps->run).looksAhead);
            QCOMPARE(pointsOf(result), pointsOf(solve(network, question)));
        }
    }

    void typedFractionsStayExact() {
        QCOMPARE(rationalOf(0.1), Rational(1, 10));
        QCOMPARE(rationalOf(-2.0 / 7), Rational(-2, 7));
        QCOMPARE(rationalOf(0.1 + 0.2), Rational(3, 10));
        QCOMPARE(rationalOf(Int128{-25}, -1), Rational(-5, 2));
        QVERIFY(toDouble(Rational(1, 10)) == 0.1);
    }
};

QTEST_GUILESS_MAIN(StepsTest)
#include "steps_test.moc"
