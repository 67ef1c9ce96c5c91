#include "core/kinds/routes/route_store.h"

#include <algorithm>

namespace paretoscope {

int RouteStore::extend(int route, int arc) {
    steps_.push_back({route, arc});
    return static_cast<int>(steps_.size()) - 1;
}

std::vector<int> RouteStore::arcs(int route) const {
    std::vector<int> arcs;
    for (; route != emptyRoute; route = steps_[route].before)
        arcs.push_back(steps_[route].arc);
    std::ranges::reverse(arcs);
    return arcs;
}

} // namespace paretoscope
