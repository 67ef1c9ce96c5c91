#pragma once

#include "core/exact/exact_basis.h"

namespace paretoscope {

/// By variable, as a course writes them. No two are alike.
std::vector<std::string> courseNames(const ExactBasis& basis, Course::Slacks slacks);

/// Makes these variables basic, by their names in any course. Rows that are left over keep the variable they have.
/// Fails if a name is unknown, or if the columns depend on each other.
void adoptBasis(ExactBasis& basis, const std::vector<std::string>& names);

} // namespace paretoscope
