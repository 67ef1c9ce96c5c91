#pragma once

#include "core/frontier/run.h"
#include "core/kinds/routes/route_graph.h"

namespace paretoscope {

/// Whether the network is of teaching size, and each objective a sum that no arc lowers.
bool suitsMartins(const RouteGraph& graph, Run& run);

/// Label setting as it is done by hand, with its steps: the least waiting label becomes permanent, and nothing looks
/// ahead. See Martins, "On a Multicriteria Shortest Path Problem". With one objective it is Dijkstra's method, and ends
/// at the target.
void searchInMartinsOrder(const RouteGraph& graph, Run& run);

} // namespace paretoscope
