#pragma once

#include "core/kinds/routes/route_graph.h"

namespace paretoscope {

/// Label setting for any number of objectives, and for listing all routes that tie. Labels are kept in lexicographic
/// order, so the first objective takes no part in the tests; see Pulido, Mandow and Pérez-de-la-Cruz, "Dimensionality
/// reduction in multiobjective shortest path search". May throw NegativeCycle.
void searchWithVectorLabels(const RouteGraph& graph, bool allSolutions, Run& run);

} // namespace paretoscope
