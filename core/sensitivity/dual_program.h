#pragma once

#include "core/model/program.h"
#include "core/question/objective.h"

namespace paretoscope {

/// The dual of the program's relaxation, for a weighted sum of these objectives in the first one's sense. Each row
/// gives a variable y_ROW, whose optimal value is its shadow price, and each variable a row. A bound other than 0
/// counts as a row.
Program dualOf(const Program& primal, const std::vector<Objective>& objectives, const std::vector<double>& weights);

} // namespace paretoscope
