#pragma once

#include "core/kinds/routes/route_graph.h"

namespace paretoscope {

/// Label setting for just three objectives, with one route for each point. Labels come by their first cost, so a node
/// need only keep a staircase of the other two. Two threads share the labels by their second cost. See Pulido, Mandow
/// and Pérez-de-la-Cruz, "Dimensionality reduction in multiobjective shortest path search".
void searchWithTripleLabels(const RouteGraph& graph, Run& run);

} // namespace paretoscope
