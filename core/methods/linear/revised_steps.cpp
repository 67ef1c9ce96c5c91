#include "core/methods/linear/revised_steps.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

void recordPivots(SimplexBasis& basis, const LinearTask& task, Steps& steps) {
    RevisedRun& run = steps.run.emplace<RevisedRun>();
    run.program = {task.program.variables, task.program.rows, {task.objectives.begin(), task.objectives.end()}, {}, {}};
    const auto objectives = [&basis, &run] {
        std::array<double, 2> values{};
        const std::vector<double> solution = basis.solution();
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] = evaluate(run.program.objectives[k].terms, solution).value + run.program.objectives[k].constant;
        return values;
    };
    steps.startValues = objectives();
    basis.onPivot = [&basis, &steps, &run, objectives, known = basis.statuses()](Phase phase, int entering, int leaving,
                                                                                 double lambda) mutable {
        if (steps.truncated)
            return;
        const StandardForm& form = basis.form();
        const BasisStatus was = known[entering];
        const double moved = basis.value(entering) - (was == BasisStatus::free      ? 0
                                                      : was == BasisStatus::atUpper ? form.upper[entering]
                                                                                    : form.lower[entering]);
        for (int variable = 0; variable < form.variableCount(); ++variable)
            if (known[variable] != basis.statuses()[variable])
                run.details.push_back({variable, known[variable] = basis.statuses()[variable]});
        // Pivots that mend rounding errors belong to the stage in which they happen.
        if (!steps.pivots.empty() && phase < steps.pivots.back().phase) {
            phase = steps.pivots.back().phase;
            lambda = steps.pivots.back().lambda;
        }
        const bool falls = was == BasisStatus::atUpper || (was == BasisStatus::free && moved < 0);
        steps.add({phase, known[leaving] == BasisStatus::atUpper, false, static_cast<signed char>(falls ? -1 : 1),
                   entering, leaving,
                   std::abs(moved) > basis.feasibilityTolerance() ? std::abs(moved) * form.unit[entering] : 0, lambda,
                   objectives(), run.details.size()});
    };
}

RevisedReplay::RevisedReplay(const Steps& steps)
    : steps_(steps), run_(std::get<RevisedRun>(steps.run)), basis_(LinearTask(run_.program, run_.program.objectives)),
      start_(basis_.statuses()) {}

PivotCross RevisedReplay::crossAt(int step) {
    std::vector<BasisStatus> statuses = start_;
    for (std::size_t change = 0; change < steps_.detailsBefore(step); ++change)
        statuses[run_.details[change].variable] = run_.details[change].status;
    basis_.restore(std::move(statuses));
    try {
        if (!basis_.refresh())
            return {};
    } catch (const NumericalTrouble&) {
        return {};
    }
    const StandardForm& form = basis_.form();
    const Pivot& pivot = steps_.pivots[step];
    std::array costs{ReducedCosts(form.costs[0]), ReducedCosts(form.costs[1])};
    for (ReducedCosts& reduced : costs)
        reduced.recompute(basis_);
    const auto reducedOf = [&](int variable) {
        const auto of = [&](int k) {
            return std::abs(costs[k][variable]) > tolerance::noiseShare * costs[k].tolerance()
                       ? costs[k][variable] * form.costUnit[k] / form.unit[variable]
                       : 0;
        };
        return std::array{of(0), of(1)};
    };

    PivotCross cross;
    cross.reduced = reducedOf(pivot.entering);
    IndexedVector column;
    basis_.computeColumn(pivot.entering, column);
    for (const int position : column.nonZeros) {
        const int variable = basis_.basicAt(position);
        if (std::abs(column[position]) <= tolerance::pivot)
            continue;
        const double value =
            std::abs(basis_.value(variable)) > basis_.feasibilityTolerance() ? basis_.value(variable) : 0;
        const double room =
            pivot.direction * column[position] > 0 ? value - form.lower[variable] : form.upper[variable] - value;
        cross.column.push_back({variable, column[position] * form.unit[variable] / form.unit[pivot.entering],
                                value * form.unit[variable],
                                (room > basis_.feasibilityTolerance() ? room : 0) / std::abs(column[position]) *
                                    form.unit[pivot.entering]});
        if (variable != pivot.leaving)
            continue;
        IndexedVector inverseRow;
        IndexedVector row;
        basis_.computeRow(position, inverseRow, row);
        for (const int other : row.nonZeros)
            if (std::abs(row[other]) > tolerance::pivot && (basis_.mayRise(other) || basis_.mayFall(other)))
                cross.row.push_back({other, row[other] * form.unit[variable] / form.unit[other], reducedOf(other)});
    }
    std::ranges::sort(cross.column, {}, [&](const PivotCross::InColumn& entry) {
        return std::pair(entry.variable != pivot.leaving, entry.ratio);
    });
    std::stable_partition(cross.row.begin(), cross.row.end(),
                          [&](const PivotCross::InRow& entry) { return entry.variable == pivot.entering; });
    return cross;
}

} // namespace paretoscope
