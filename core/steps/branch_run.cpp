#include "core/steps/branch_run.h"

#include <algorithm>

namespace paretoscope {

auto BranchRun::incumbentsAfter(int node) const -> std::vector<const Incumbent*> {
    std::vector<const Incumbent*> standing;
    for (const Incumbent& incumbent : incumbents)
        if (incumbent.foundAt <= node && (incumbent.beatenAt < 0 || incumbent.beatenAt > node))
            standing.push_back(&incumbent);
    std::ranges::stable_sort(standing, [](const Incumbent* a, const Incumbent* b) {
        return a->solution.objectives[0] < b->solution.objectives[0];
    });
    return standing;
}

auto BranchRun::cutsAt(int node) const -> std::vector<Cut> {
    std::vector<Cut> cuts;
    for (; nodes[node].parent >= 0; node = nodes[node].parent)
        cuts.insert(cuts.begin(), nodes[node].cut);
    return cuts;
}

} // namespace paretoscope
