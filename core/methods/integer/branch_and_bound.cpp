#include "core/methods/integer/branch_and_bound.h"

#include "core/methods/integer/linear_bounder.h"
#include "core/methods/integer/tree_search.h"

namespace paretoscope {
namespace {

void searchTree(Search& search, BoundPlan plan) {
    const Branching& settings = search.question.branching;
    plan.weights = settings.weights;
    plan.weightRule = settings.weightRule;
    TreeSearch(search, settings, [&] { return search.corners(); }).run([&](Run& run) {
        return linearBounder(search.task, search.archive, plan, run);
    });
}

} // namespace

void branchAndBound(Search& search) {
    searchTree(search, {});
}

void branchAndCut(Search& search) {
    const Branching& settings = search.question.branching;
    searchTree(search, {settings.coverCuts || !settings.solverCuts, settings.solverCuts && search.trustsGlpk()});
}

void cutAndBranch(Search& search) {
    searchTree(search, {false, false, search.trustsGlpk()});
}

} // namespace paretoscope
