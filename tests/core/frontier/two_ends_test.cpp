#include "core/frontier/two_ends.h"
#include "core/solve.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <future>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr int vertexCount = 40;

/// Along z2 = (40 − z1)², from either end. Each solution is its z1.
void sweepParabola(Run& run, bool backward, int count = vertexCount) {
    for (int rank = 0; rank < count; ++rank) {
        const double z1 = backward ? vertexCount - 1 - rank : rank;
        const double z2 = (vertexCount - z1) * (vertexCount - z1);
        run.addPoint(backward ? z2 : z1, backward ? z1 : z2, run.vectors().append({&z1, 1}));
    }
    if (count < vertexCount)
        throw std::bad_alloc();
    run.finishComplete();
}

struct Parabola {
    Parabola() {
        result.frontier.objectives.resize(2);
        run.vectors() = VectorStore(1);
    }
    bool isWhole() const {
        const Frontier& frontier = result.frontier;
        bool whole = result.status == Status::complete && frontier.pointCount() == vertexCount;
        for (int point = 0; whole && point < vertexCount; ++point)
            whole = frontier.points[point].values[0] == point && vectorAt(result, {point})[0] == point;
        return whole;
    }

    Result result;
    Run run{result, {}, {}, {}};
};

QString againstOneThread(const Problem& problem, const Valuation& valuesOf) {
    const Result joined = solve(problem, {}, {.threads = 2});
    if (QString fault = difference(joined, solve(problem, {}, {.threads = 1}), 1e-8); !fault.isEmpty())
        return fault;
    const Result again = solve(problem, {}, {.threads = 2});
    for (int point = 0; point < joined.frontier.pointCount(); ++point) {
        if (vectorAt(joined, {point}) != vectorAt(again, {point}))
            return "another solution the second time";
        if (QString fault =
                difference({valuesOf(vectorAt(joined, {point}))}, {joined.frontier.points[point].values}, 1e-8);
            !fault.isEmpty())
            return "a solution without its point's values: " + fault;
    }
    return {};
}

} // namespace

class TwoEndsTest : public QObject {
    Q_OBJECT

private slots:
    void flowsAreTheSameAsFromOneEnd() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            const bool withRays = seed % 2 == 0;
            const Network network =
                randomNetwork(dice, {12, 60, 9, withRays ? -2 : 0, seed % 3 == 0 ? 5 : 90, withRays});
            Program costs;
            for (const char* name : {"cost", "time"}) {
                LinearObjective& objective = costs.objectives.emplace_back();
                for (int arc = 0; arc < network.arcCount(); ++arc)
                    objective.terms.push_back(
                        {arc, network.columns[network.findColumn(name)].number(arc).value_or(Decimal{}).toDouble()});
            }
            VERIFY_NONE(againstOneThread(network, objectivesOf(costs)), seed);
        }
    }

    void programsAreTheSameAsFromOneEnd() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const Program program = randomProgram(dice, 14, 9, seed % 2 == 0);
            VERIFY_NONE(againstOneThread(program, objectivesOf(program)), seed);
        }
    }

    void theJoinDoesNotDependOnWhoIsFirst() {
        for (const bool backwardFirst : {true, false}) {
            Parabola parabola;
            std::promise<void> firstHasEnded;
            const auto inTurn = [&](Run& run, bool backward) {
                const bool isFirst = backward == backwardFirst;
                const std::shared_ptr<void> atExit(nullptr, [&](void*) {
                    if (isFirst)
                        firstHasEnded.set_value();
                });
                if (!isFirst)
                    firstHasEnded.get_future().wait();
                run.stats().pivots = backward ? 1 : 0;
                sweepParabola(run, backward);
            };
            sweepFromBothEnds(
                parabola.run, [&] { inTurn(parabola.run, false); }, [&](Run& run) { inTurn(run, true); });
            QVERIFY(parabola.isWhole());
            QCOMPARE(parabola.result.stats.pivots, 1);
            // The backward sweep stored its solutions in the other order.
            const std::vector<Point>& points = parabola.result.frontier.points;
            QCOMPARE(points[20].solution, 20);
            QCOMPARE(points[21].solution, points[22].solution + 1);
        }
    }

    void aFailureAtTheFarEndLeavesItAllToTheNearEnd() {
        Parabola parabola;
        sweepFromBothEnds(
            parabola.run, [&] { sweepParabola(parabola.run, false); }, [](Run& run) { sweepParabola(run, true, 1); });
        QVERIFY(parabola.isWhole());
    }
};

QTEST_APPLESS_MAIN(TwoEndsTest)
#include "two_ends_test.moc"
