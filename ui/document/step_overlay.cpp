#include "ui/document/step_overlay.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

std::shared_ptr<const StepOverlay> between(const StepOverlay& before, StepOverlay after, double share) {
    const bool turns = before.weighted != after.weighted;
    const double moved = turns ? 2 * share : share;
    const auto blend = [](const std::vector<double>& from, std::vector<double>& to, double part) {
        for (std::size_t at = 0; at < to.size() && from.size() == to.size(); ++at)
            to[at] = std::lerp(from[at], to[at], std::clamp(part, 0.0, 1.0));
    };
    for (StepOverlay::Motion StepOverlay::*motion : {&StepOverlay::plan, &StepOverlay::values}) {
        blend((before.*motion).from, (after.*motion).from, moved);
        (after.*motion).to.clear();
        (after.*motion).isRay = false;
    }
    blend(before.weighted, after.weighted, 2 * share - 1);
    if (moved < 1)
        after.pointsReached = std::min(before.pointsReached, after.pointsReached);
    after.planLabel.clear();
    after.levelLabel.clear();
    return std::make_shared<const StepOverlay>(std::move(after));
}

} // namespace paretoscope
