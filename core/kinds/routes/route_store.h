#pragma once

#include "core/model/network.h"

#include <span>

namespace paretoscope {

/// Routes from one source as a tree, so that they share their common beginnings.
class RouteStore {
public:
    static constexpr int emptyRoute = -1;

    /// The number of the route that follows `route` and then `arc`.
    int extend(int route, int arc);
    std::vector<int> arcs(int route) const;

private:
    struct Step {
        int before = emptyRoute;
        int arc = 0;
    };
    std::vector<Step> steps_;
};

} // namespace paretoscope
