#include "core/methods/best/best.h"

namespace paretoscope {

void keepOnlyBest(Result& result) {
    Best& best = *result.best;
    Point point{best.values};
    if (best.location.alternative == Location::best) {
        result.solutions.vectors() = VectorStore(static_cast<int>(best.solution.size()));
        point.solution = result.solutions.vectors().append(best.solution);
    } else {
        point.solution = result.frontier.points[best.location.point].solution + best.location.alternative;
    }
    Frontier alone;
    alone.objectives = result.frontier.objectives;
    alone.points = {point};
    alone.isContinuous = result.frontier.isContinuous;
    result.frontier = std::move(alone);
    best.location = {};
    best.profile.clear();
    result.isBestOnly = true;
}

} // namespace paretoscope
