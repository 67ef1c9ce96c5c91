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
    std::atomic<bool> hasCut = false;
    searchTree(search, {.coverCuts = settings.cuts.cover || !settings.cuts.solver,
                        .solverCuts = settings.cuts.solver && search.trustsEngine(),
                        .hasCut = &hasCut});
    if (!hasCut)
        search.run.result().messages.push_back(makeMessage(
            Code::note, {},
            settings.cuts.solver
                ? Core::tr("branch-and-cut found no cut to add, so it ran as plain branch and bound")
                : Core::tr(
                      "branch-and-cut found no cut to add, so it ran as plain branch and bound; cover cuts come only "
                      "from knapsack rows on binary variables")));
}

void cutAndBranch(Search& search) {
    searchTree(search, {false, false, search.trustsEngine()});
}

} // namespace paretoscope
