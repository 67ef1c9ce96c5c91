#include "core/steps/exact_run.h"

namespace paretoscope {

BasisState ExactRun::next(const Steps& steps, int step, BasisState before) const {
    const Pivot& pivot = steps.pivots[step];
    if (pivot.endsPhaseOne())
        return start->inPhaseTwo(std::move(before));
    before.weight = weights[step];
    before.sweeping = pivot.phase == Phase::sweep;
    return pivot.isRay() ? before
                         : start->exchanged(std::move(before), pivot.entering, pivot.leaving, pivot.leavesAtUpper);
}

BasisState ExactRun::stateAt(const Steps& steps, int state) const {
    BasisState reached = start->state();
    for (int step = 0; step < state; ++step)
        reached = next(steps, step, std::move(reached));
    return reached;
}

} // namespace paretoscope
