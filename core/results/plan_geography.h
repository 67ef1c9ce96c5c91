#pragma once

#include "core/decide/plan.h"

// One solution of a network with latitudes and longitudes, for other programs' maps.
namespace paretoscope {

struct GeographicPlan {
    const Network& network;
    const Result& result;
    const Plan& plan;
    std::string title;
    std::string remark; ///< what a reader should know, such as that the frontier is incomplete

    /// A route is one line with its totals. A flow is a line for each arc in use, and a point for each node that they
    /// touch and each site.
    std::string asGeoJson() const;
    /// A track for a route, and one for its backup. Fails for a flow.
    std::string asGpx() const;
    /// Of the nodes without a position, which lines pass over.
    std::optional<Message> warning() const;
};

} // namespace paretoscope
