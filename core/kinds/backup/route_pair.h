#pragma once

#include "core/frontier/result.h"

#include <array>

namespace paretoscope {

/// A primary route and its backup, each as steps; see paths.h. Stored, it has 1 on the primary's arcs and 2 on the
/// backup's, negative where they run against an arc, and after the arcs each route's own values.
struct RoutePair {
    std::array<std::vector<Entry>, 2> routes{};
    std::array<std::vector<double>, 2> values{}; ///< by objective

    static RoutePair at(const Network& network, const Result& result, const Location& location);
    std::vector<double> stored(const Network& network) const;
    /// Sets the values. `usable` is for `measuresOf` the objectives.
    void measure(const Network& network, const ArcValues& usable, std::span<const Objective> objectives);
};

} // namespace paretoscope
