#include "core/kinds/routes/route_solutions.h"

#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/paths.h"
#include "core/kinds/routes/route_store.h"
#include "include/paretoscope/paretoscope.h"

#include <fmt/format.h>

#include <utility>

namespace paretoscope {

std::vector<int> routeAt(const Result& result, const Location& location) {
    return result.solutions.as<RouteStore>().arcs(result.frontier.points[location.point].solution +
                                                  location.alternative);
}

std::vector<Entry> RouteSolutions::byItem(const Location& location) const {
    std::vector<Entry> entries;
    int node = result_.source;
    for (const int arc : routeAt(result_, location)) {
        entries.push_back({arc, network_.arcs[arc].tail == node ? 1.0 : -1.0});
        node = network_.arcs[arc].otherEnd(node);
    }
    return entries;
}

void RouteSolutions::replay(const Visit& visit) const {
    std::vector<double> values(itemCount());
    std::vector<int> before;
    for (int point = 0; point < result_.frontier.pointCount(); ++point) {
        for (int other = 0; other < result_.frontier.points[point].solutionCount; ++other) {
            std::vector<int> changed = std::exchange(before, routeAt(result_, {point, 0, other}));
            for (const int arc : changed)
                values[arc] = 0;
            for (const int arc : before)
                values[arc] = 1;
            changed.insert(changed.end(), before.begin(), before.end());
            visit(point, values, changed);
        }
    }
}

std::string RouteSolutions::describe(const Location& location, std::size_t room, FormatNumber) const {
    return describePath(network_, result_.source, byItem(location), room);
}

std::string RouteSolutions::json(const Location& location) {
    return "{" + pathMembers(network_, result_.source, byItem(location)) + "}";
}

api::Solution RouteSolutions::published(const Location& location) const {
    api::Path route = publishedPath(network_, result_.source, byItem(location));
    return {.nodes = std::move(route.nodes), .arcs = std::move(route.arcs)};
}

void readRoutes(const JsonFields& file, std::span<const JsonValue* const> written, const Network& network,
                Result& result) {
    auto& store = result.solutions.as<RouteStore>();
    const auto arcsOf = [&](const JsonValue* route) -> const std::vector<JsonValue>& {
        return file.member(*route, "arcs", JsonValue::Type::array).children;
    };
    const auto extend = [&](int route, const JsonValue& arc) {
        return store.extend(route, arcNumbered(file, arc, arc.text, network));
    };
    for (Point& point : result.frontier.points) {
        const std::span<const JsonValue* const> own = written.subspan(point.solution, point.solutionCount);
        // The routes of one point must be stored side by side, so their last arcs come after all the others.
        std::vector<int> stored(own.size(), RouteStore::emptyRoute);
        for (std::size_t rank = 0; rank < own.size(); ++rank) {
            const std::vector<JsonValue>& arcs = arcsOf(own[rank]);
            for (std::size_t step = 0; step + 1 < arcs.size(); ++step)
                stored[rank] = extend(stored[rank], arcs[step]);
        }
        for (std::size_t rank = 0; rank < own.size(); ++rank) {
            const std::vector<JsonValue>& arcs = arcsOf(own[rank]);
            if (!arcs.empty())
                stored[rank] = extend(stored[rank], arcs.back());
            else if (own.size() > 1)
                file.complain(*own[rank], Core::tr("a route without arcs has no alternatives"));
        }
        point.solution = stored.empty() ? 0 : stored[0];
    }
}

} // namespace paretoscope
