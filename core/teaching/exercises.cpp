#include "core/teaching/exercises.h"

#include "core/exact/exact_walk.h"
#include "core/methods/linear/tableau.h"
#include "core/solve.h"
#include "core/steps/exact_run.h"
#include "core/teaching/drafts.h"

#include <fmt/core.h>

#include <algorithm>

namespace paretoscope {
namespace {

constexpr std::array kindWords{
    ExerciseWords{"one-objective", Core::tr("Simplex, one objective")},
    ExerciseWords{"two-phase", Core::tr("Two phases")},
    ExerciseWords{"dual", Core::tr("Dual simplex")},
    ExerciseWords{"parametric", Core::tr("Parametric simplex, two objectives")},
    ExerciseWords{"degenerate", Core::tr("Degenerate pivots")},
    ExerciseWords{"unbounded", Core::tr("Unbounded problems")},
    ExerciseWords{"network", Core::tr("Network simplex")},
    ExerciseWords{"transportation", Core::tr("Transportation")},
    ExerciseWords{"routes", Core::tr("Routes")},
    ExerciseWords{"branching", Core::tr("Branch and bound")},
};
constexpr std::array difficultyWords{ExerciseWords{"easy", Core::tr("easy")},
                                     ExerciseWords{"medium", Core::tr("medium")},
                                     ExerciseWords{"hard", Core::tr("hard")}};

/// Pivots; for branching, the nodes that branch; for routes, how many are efficient.
int drawStepCount(ExerciseKind kind, Difficulty difficulty, Dice& dice) {
    using enum ExerciseKind;
    const int level = static_cast<int>(difficulty);
    const int fewest = kind == degenerate || kind == twoPhase ? 2 : 1;
    if (kind == routes)
        return level == 0 ? 1 : dice.between(level + 1, level + 2);
    if (kind == unbounded)
        return dice.between(level + 1, level + 2);
    return level == 0 ? dice.between(fewest, fewest + 1) : level == 1 ? dice.between(2, 4) : dice.between(4, 5);
}

/// Whether each row cuts something off the others' region. With `mayTouch`, it is enough that it touches that.
bool needsEachRow(const Program& program, bool mayTouch) {
    for (int index = 0; index < program.rowCount(); ++index) {
        Program rest = program;
        rest.rows.erase(rest.rows.begin() + index);
        const Row& row = program.rows[index];
        const bool isUpper = row.upper < infinity;
        const std::array furthest{LinearObjective{{}, isUpper ? Sense::maximise : Sense::minimise, row.terms}};
        Tableau tableau(LinearTask(rest, furthest));
        const ExactFrontier found = solveExactly(tableau);
        if (!found.vertices.empty() &&
            cmp(found.vertices[0].objectives[0], isUpper ? -row.upper : row.lower) >= (mayTouch ? 1 : 0))
            return false;
    }
    return true;
}

bool hasFriendlyFractions(const Steps& steps, int largestDenominator) {
    const ExactRun& run = *std::get<std::shared_ptr<const ExactRun>>(steps.run);
    const std::unique_ptr<ExactBasis> basis = run.start->clone();
    const auto isFriendly = [=](const Rational& number) { return number.get_den() <= largestDenominator; };
    for (int step = 0; step < steps.count(); ++step) {
        basis->load(run.next(steps, step, basis->state()));
        for (int variable = 0; variable < basis->variableCount(); ++variable)
            if (!std::ranges::all_of(basis->column(variable), isFriendly))
                return false;
    }
    return true;
}

bool pivotsSuit(ExerciseKind kind, Difficulty difficulty, const Result& result, int wanted) {
    const std::vector<Pivot>& pivots = result.steps->pivots;
    const auto isDegenerate = [](const Pivot& pivot) { return pivot.amount == 0 && pivot.leaving != noVariable; };
    const bool seeksFeasibility = std::ranges::count(pivots, Phase::feasibility, &Pivot::phase) > 0;
    const Frontier& frontier = result.frontier;
    return result.stats.pivots == wanted &&
           std::ranges::any_of(pivots, isDegenerate) == (kind == ExerciseKind::degenerate) &&
           seeksFeasibility == (kind == ExerciseKind::twoPhase || kind == ExerciseKind::dual) &&
           frontier.allRays().empty() &&
           (frontier.objectiveCount() == 1 || frontier.pointCount() > std::min(wanted, 2)) &&
           hasFriendlyFractions(*result.steps, 4 + 3 * static_cast<int>(difficulty));
}

bool suits(const Project& draft, ExerciseKind kind, Difficulty difficulty, int wanted) {
    const auto* program = std::get_if<Program>(&draft.problem);
    if (program &&
        (program->flaw || std::ranges::any_of(program->rows, [](const Row& row) { return row.terms.empty(); })))
        return false;
    Settings settings = draft.request.settings;
    settings.recordSteps = settings.byTheBook = true;
    const Result result = solve(draft.problem, draft.request.question, settings);
    if (result.status != (kind == ExerciseKind::unbounded ? Status::unbounded : Status::complete))
        return false;
    if (kind == ExerciseKind::routes)
        return result.frontier.pointCount() == wanted && !std::get<LabelRun>(result.steps->run).dropped.empty();
    return (kind == ExerciseKind::branching ? result.steps->count() == 2 * wanted + 1
                                            : pivotsSuit(kind, difficulty, result, wanted)) &&
           (!program || needsEachRow(*program, kind == ExerciseKind::degenerate && program->variableCount() == 2));
}

} // namespace

std::span<const ExerciseWords> exerciseKinds() {
    return kindWords;
}

std::span<const ExerciseWords> difficulties() {
    return difficultyWords;
}

Phrase topicOf(ExerciseKind kind) {
    const bool isSecret = kind == ExerciseKind::degenerate || kind == ExerciseKind::unbounded;
    return kindWords[static_cast<std::size_t>(isSecret ? ExerciseKind::oneObjective : kind)].title;
}

Project makeExercise(ExerciseKind kind, Difficulty difficulty, unsigned number) {
    Dice dice(number);
    for (;;) {
        // A count that is too rare for this kind gives way to another.
        constexpr int draftsForACount = 3000;
        const int wanted = drawStepCount(kind, difficulty, dice);
        for (int tried = 0; tried < draftsForACount; ++tried) {
            if (Project draft = draftExercise(kind, difficulty, wanted, dice); suits(draft, kind, difficulty, wanted)) {
                draft.title = fmt::format("Exercise {} · {}", number, topicOf(kind).text);
                draft.notebook.isExercise = true;
                return draft;
            }
        }
    }
}

std::string exerciseFileName(ExerciseKind kind, Difficulty difficulty, unsigned number) {
    return fmt::format("{}-{}-{:03}.pscope", kindWords[static_cast<std::size_t>(kind)].name,
                       difficultyWords[static_cast<std::size_t>(difficulty)].name, number);
}

} // namespace paretoscope
