#pragma once

#include "core/model/program.h"

namespace paretoscope {

/// Rows that limit how many items a knapsack row can hold, where the relaxation would take more. It does so when the
/// items are worth nearly the same, and a fraction of one more then keeps every bound far from any solution. See
/// Martello and Toth, "Upper Bounds and Algorithms for Hard 0-1 Knapsack Problems". The objectives are minimised.
std::vector<Row> cardinalityRows(const Program& program, std::span<const LinearObjective> objectives);

} // namespace paretoscope
