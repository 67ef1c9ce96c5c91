#pragma once

#include <string>
#include <vector>

namespace paretoscope {

/// The files beside these that belong to the same network by their names: `roads-nodes.csv` and `roads-demands.csv` for
/// `roads.csv`, the `_node` and `_trips` files for a `_net` file, a `.co` for a `.gr`, and the other way round.
std::vector<std::string> companionsOf(const std::vector<std::string>& paths);

} // namespace paretoscope
