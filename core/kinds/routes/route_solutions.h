#pragma once

#include "core/io/text/json_fields.h"
#include "core/kinds/common/solutions.h"

namespace paretoscope {

/// Routes, kept in a RouteStore.
class RouteSolutions : public Solutions {
public:
    RouteSolutions(const Network& network, const Result& result) : network_(network), result_(result) {}

    int itemCount() const override { return network_.arcCount(); }
    /// In the order of the route.
    std::vector<Entry> byItem(const Location& location) const override;
    void replay(const Visit& visit) const override;
    std::string describe(const Location& location, std::size_t room, FormatNumber formatNumber) const override;
    std::string json(const Location& location) override;
    api::Solution published(const Location& location) const override;

private:
    const Network& network_;
    const Result& result_;
};

/// The arcs of the route at a location.
std::vector<int> routeAt(const Result& result, const Location& location);
/// KindTraits::readSolutions for routes.
void readRoutes(const JsonFields& file, std::span<const JsonValue* const> written, const Network& network,
                Result& result);

} // namespace paretoscope
