#pragma once

#include "core/decide/usage.h"
#include "core/frontier/frontier.h"
#include "core/frontier/stretches.h"
#include "core/geometry/plane_region.h"
#include "core/kinds/demands/demand_flows.h"
#include "ui/common/kind_look.h"
#include "ui/common/wording.h"

#include <QPointF>

#include <functional>
#include <memory>

namespace paretoscope {

/// A result with the snapshot of the problem that it belongs to. Made on the solver's thread, and never changed.
struct Answer {
    Answer(std::shared_ptr<const Problem> solved, Result found);
    Answer(const Answer&) = delete;
    Answer& operator=(const Answer&) = delete;

    const Frontier& frontier() const { return result.frontier; }

    /// Of an arc or a variable.
    QString nameOf(int item) const;

    std::shared_ptr<const Problem> problem;
    Result result;
    std::unique_ptr<const Solutions> solutions;
    ItemValues itemValues;
    FrontierWording wording;
    Usage usage;
    /// By node, whether an objective charges for its being open. Empty if none is charged.
    std::vector<bool> chargedSites;
    /// Of many routes, the few that really differ.
    std::vector<int> distinct;
    /// Of a mixed frontier in two objectives.
    std::vector<Stretch> stretches;
    /// For a program in two variables: what the two objectives make of its feasible region.
    PlaneRegion image;
    /// For a few objectives beyond two, by point: the corners of the weights for which it is best, each objective
    /// counted against its range.
    std::vector<std::vector<std::vector<double>>> weightRegions;
    /// For three objectives on a continuous frontier: the points of each efficient face.
    std::vector<std::vector<int>> faces;
};

/// The one selected solution that all views show.
struct Selection {
    Selection(const Answer& answer, Location chosen);

    Location location;
    /// The variables' values or the arcs' flows. A route has 1 on its arcs, or −1 where it runs against them; its
    /// backup has 2.
    std::vector<double> values;
    /// By node, for a network.
    std::vector<bool> touchedNodes;
    /// By node, what leaves it. Empty unless the solution is a flow.
    std::vector<double> outflows;
    /// By demand, where the solution is for those.
    std::vector<std::vector<DemandPath>> paths;
};

/// A frontier's points as they lie in some picture.
struct FrontierTrace {
    int pointCount = 0;
    std::function<QPointF(int)> placeOf;
    std::span<const Segment> segments{};
    double cornerPull = 8; ///< within this distance, a corner wins over the segments beside it
};

std::optional<Location> locationNear(const FrontierTrace& trace, QPointF place, double reach);

/// The location whose values are nearest to `values`, each objective counting against its range.
/// It lies inside a segment only if it `mayBlend`.
Location nearestLocation(const Frontier& frontier, const std::vector<double>& values, bool mayBlend);

} // namespace paretoscope
