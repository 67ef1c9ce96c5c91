#include "core/io/projects/project_file.h"
#include "core/solve.h"
#include "core/steps/steps.h"
#include "core/teaching/exercises.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <set>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

Result solvedByHand(const Project& exercise) {
    Settings settings = exercise.request.settings;
    settings.byTheBook = true;
    return solveWithSteps(exercise.problem, exercise.request.question, settings);
}

/// By the floating-point solver: how far the other rows let this one be broken.
double slackBeyond(Program program, int index) {
    const Row row = program.rows[index];
    program.rows.erase(program.rows.begin() + index);
    program.objectives = {{"z", row.upper < infinity ? Sense::maximise : Sense::minimise, row.terms}};
    const Points furthest = pointsOf(solve(program, {.relax = true}, {}));
    return furthest.empty() ? infinity : row.upper < infinity ? furthest[0][0] - row.upper : row.lower - furthest[0][0];
}

} // namespace

class ExercisesTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindIsWhatItSaysAndHasNoVacuousRow() {
        using enum ExerciseKind;
        for (std::size_t index = 0; index < exerciseKinds().size(); ++index) {
            const auto kind = static_cast<ExerciseKind>(index);
            for (unsigned number = 1; number <= 6; ++number) {
                const Project exercise = makeExercise(kind, static_cast<Difficulty>(number % 3), number);
                const Result result = solvedByHand(exercise);
                const std::vector<Pivot>& pivots = result.steps->pivots;
                QCOMPARE(result.status, kind == unbounded ? Status::unbounded : Status::complete);
                QCOMPARE(std::ranges::any_of(pivots, &Pivot::endsPhaseOne), kind == twoPhase);
                QCOMPARE(std::ranges::any_of(
                             pivots, [](const Pivot& pivot) { return pivot.amount == 0 && pivot.leaving >= 0; }),
                         kind == degenerate);
                QVERIFY(kind != parametric || result.frontier.pointCount() > 1);
                QVERIFY(kind != branching || result.steps->count() >= 3);
                const auto* program = std::get_if<Program>(&exercise.problem);
                for (int row = 0; program && row < program->rowCount(); ++row)
                    if (program->rows[row].lower < program->rows[row].upper)
                        QVERIFY(slackBeyond(*program, row) > (kind == degenerate ? -1e-9 : 1e-9));
            }
        }
    }

    void aSetDoesNotGiveItsNumberOfPivotsAway() {
        for (const ExerciseKind kind : {ExerciseKind::oneObjective, ExerciseKind::parametric}) {
            std::map<std::int64_t, int> byPivots;
            for (unsigned number = 1; number <= 30; ++number)
                ++byPivots[solvedByHand(makeExercise(kind, Difficulty::medium, number)).stats.pivots];
            QCOMPARE(byPivots.size(), 3U);
            QVERIFY(std::ranges::all_of(byPivots, [](const auto& entry) { return entry.second <= 15; }));
        }
    }

    void aNumberAlwaysGivesTheSameProblem() {
        std::set<std::string> different;
        for (const unsigned number : {7, 8, 7, 9})
            different.insert(writeProject(makeExercise(ExerciseKind::twoPhase, Difficulty::easy, number)));
        QCOMPARE(different.size(), 3U);
    }
};

QTEST_GUILESS_MAIN(ExercisesTest)
#include "exercises_test.moc"
