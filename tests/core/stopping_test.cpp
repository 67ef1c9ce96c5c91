#include "core/engines/highs/highs_engine.h"
#include "core/engines/rational/prover.h"
#include "core/frontier/weight_space.h"
#include "core/methods/integer/cover_cuts.h"
#include "core/solve.h"
#include "tests/support/hard_numbers.h"

#include <QTest>

#include <chrono>
#include <thread>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// None of these would end within the test's own time limit.
Status statusAfterAStop(const Problem& problem, const Question& question, const Settings& settings = {}) {
    std::stop_source stop;
    const std::jthread stopper([&stop] {
        std::this_thread::sleep_for(std::chrono::milliseconds(300));
        stop.request_stop();
    });
    return solve(problem, question, settings, {}, stop.get_token()).status;
}

} // namespace

class StoppingTest : public QObject {
    Q_OBJECT

private slots:
    void everyIntegerMethodStops() {
        Dice dice(1);
        const Program program = randomKnapsacks(dice, 3000, 1'000'000);
        for (const char* method : {"epsilon", "branch-and-bound", "branch-and-cut", "cut-and-branch"})
            QCOMPARE(statusAfterAStop(program, {}, {.method = method}), Status::partial);
    }

    void aStopReachesEachEngine() {
        Dice dice(1);
        const Program program = randomKnapsacks(dice, 3000, 1'000'000);
        for (const EngineChoice engine : {EngineChoice::glpk, hasHighs() ? EngineChoice::highs : EngineChoice::glpk})
            for (const Question& question : {Question{}, Question{.gap = Decimal{1, -6}}})
                QCOMPARE(statusAfterAStop(program, question, {.engine = engine}), Status::partial);
    }

    void aDozenObjectivesStop() {
        Dice dice(1);
        const Program program = randomKnapsacks(dice, 40, 1000, 12);
        for (const char* method : {"simplex", "weight-space"})
            QCOMPARE(statusAfterAStop(program, {.relax = true}, {.method = method}), Status::partial);
    }

    void theLongLoopsBetweenSolvesHeedAStop() {
        Dice dice(1);
        const Program program = randomKnapsacks(dice, 30, 1000);
        const Result relaxed = solve(program, {.relax = true});
        std::stop_source stop;
        stop.request_stop();
        Result scratch;
        Run run(scratch, {}, {}, stop.get_token());

        const CoverCuts cuts(IntegerTask(program, {program.objectives[0], program.objectives[1]}));
        QVERIFY_THROWS_EXCEPTION(Stopped, cuts.separate({vectorAt(relaxed, {0})}, run));
        QVERIFY_THROWS_EXCEPTION(Stopped, WeightSpace(relaxed.frontier, &run).vertices(0.0));
        const LinearTask task(program, program.objectives);
        SimplexBasis basis(task);
        QVERIFY_THROWS_EXCEPTION(Stopped, Prover(task, basis, run).minimiseExactly(std::vector<Rational>{1, 1}));
    }
};

QTEST_APPLESS_MAIN(StoppingTest)
#include "stopping_test.moc"
