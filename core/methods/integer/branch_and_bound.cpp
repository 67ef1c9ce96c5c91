#include "core/methods/integer/branch_and_bound.h"

#include "core/methods/integer/linear_bounder.h"
#include "core/methods/integer/tree_search.h"

namespace paretoscope {
namespace {

void searchTree(Search& search, BoundPlan plan) {
    const Branching& settings = search.branching;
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
    const Branching& settings = search.branching;
    searchTree(search, {settings.cuts.cover || !settings.cuts.solver, settings.cuts.solver && search.trustsEngine()});
}

void cutAndBranch(Search& search) {
    searchTree(search, {false, false, search.trustsEngine()});
}

} // namespace paretoscope
