#include "core/engines/trees/tree_engine.h"

namespace paretoscope {

TreeEngine::TreeEngine(const IntegerTask& task, Archive& archive, Run& run)
    : task_(task), archive_(archive), run_(run), firstCosts_(task.weightedCosts({1, 0})) {}

void TreeEngine::setBounds(int variable, double lower, double upper) {
    const int row = variable - task_.program.variableCount();
    // A limit on what is minimised can be passed over, since the bound holds without it.
    hasOtherBounds_ = hasOtherBounds_ || row < task_.objectiveRow(0) || lower > -infinity;
    if (row == task_.objectiveRow(1))
        secondLimit_ = upper;
}

auto TreeEngine::minimise(std::span<const double> costs, Effort effort) -> Outcome {
    if (hasOtherBounds_ || effort != Effort::optimum || !std::ranges::equal(costs, firstCosts_))
        return {};
    search();
    const std::optional<Z> best = archive_.bestWithin(secondLimit_);
    return {best ? (*best)[0] : infinity};
}

} // namespace paretoscope
