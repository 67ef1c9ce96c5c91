#include "core/engines/simplex/solution_cleaner.h"

#include "core/engines/simplex/weighted_simplex.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// By how much the row's sum must rise, or fall if negative; zero if only rounding breaks it.
double shortfallOf(const Row& row, const Activity& sum) {
    const double shortfall = std::max(row.lower - sum.value, 0.0) + std::min(row.upper - sum.value, 0.0);
    return std::abs(shortfall) > tolerance::cleanRow * sum.size ? shortfall : 0;
}

/// Each variable becomes two: its rise, and its fall.
Program inRisesAndFalls(const Program& program) {
    Program changes;
    changes.variables.resize(2 * program.variables.size());
    for (const Row& row : program.rows) {
        Row& own = changes.rows.emplace_back();
        for (const Term& term : row.terms)
            own.terms.insert(own.terms.end(),
                             {{2 * term.variable, term.coefficient}, {2 * term.variable + 1, -term.coefficient}});
    }
    return changes;
}

} // namespace

struct SolutionCleaner::Changes {
    explicit Changes(const Program& source) : program(inRisesAndFalls(source)), basis(LinearTask(program, {})) {}

    const Program program;
    SimplexBasis basis;
};

SolutionCleaner::SolutionCleaner(const Program& program, Run& run) : program_(program), run_(run) {}

SolutionCleaner::~SolutionCleaner() = default;

bool SolutionCleaner::clean(std::vector<double>& solution) {
    if (std::ranges::all_of(program_.rows,
                            [&](const Row& row) { return shortfallOf(row, evaluate(row.terms, solution)) == 0; }))
        return true;
    if (!changes_)
        changes_ = std::make_unique<Changes>(program_);
    SimplexBasis& basis = changes_->basis;
    const StandardForm& form = basis.form();
    std::vector<Activity> sums;
    double worst = 0;
    for (const Row& row : program_.rows) {
        const double unit = form.unit[form.columnCount() + sums.size()];
        worst = std::max(worst, std::abs(shortfallOf(row, sums.emplace_back(evaluate(row.terms, solution)))) / unit);
    }
    const auto limit = [&](int variable, double lower, double upper) {
        basis.setBounds(variable, lower / worst, upper / worst);
    };
    for (int index = 0; index < program_.variableCount(); ++index) {
        const Variable& variable = program_.variables[index];
        limit(2 * index, 0, std::max(variable.upper - solution[index], 0.0));
        limit(2 * index + 1, 0, std::max(solution[index] - variable.lower, 0.0));
    }
    for (int index = 0; index < program_.rowCount(); ++index) {
        const Row& row = program_.rows[index];
        const Activity& sum = sums[index];
        // A row of large terms may take up a little, which spares a change from running through the whole program.
        const double lower = row.lower - sum.value - tolerance::cleanRow / 2 * sum.size;
        const double upper = row.upper - sum.value + tolerance::cleanRow / 2 * sum.size;
        const bool holds = shortfallOf(row, sum) == 0;
        limit(form.columnCount() + index, holds ? std::min(lower, 0.0) : lower, holds ? std::max(upper, 0.0) : upper);
    }
    basis.restore(std::vector(form.columnCount(), BasisStatus::atLower));
    std::vector<double> costs(form.columnCount(), 1);
    costs.resize(form.variableCount());
    Result scratch;
    Run quietly(scratch, run_);
    try {
        if (minimiseCosts(basis, costs, quietly).kind != WeightedOutcome::Kind::optimal)
            return false;
    } catch (const NumericalTrouble&) {
        return false;
    }
    const std::vector<double> changes = basis.solution();
    for (int index = 0; index < program_.variableCount(); ++index) {
        const double change = (changes[2 * index] - changes[2 * index + 1]) * worst;
        if (change == 0)
            continue;
        const double moved = solution[index] + change;
        solution[index] = std::clamp(std::abs(moved) <= tolerance::feasibility * std::abs(change) ? 0 : moved,
                                     program_.variables[index].lower, program_.variables[index].upper);
    }
    return true;
}

} // namespace paretoscope
