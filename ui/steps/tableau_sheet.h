#pragma once

#include "ui/steps/exact_lesson.h"

namespace paretoscope {

/// The tableau or the dictionary, with both rows of reduced costs, the λ row and the ratio column.
Sheet tableauSheet(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing);

} // namespace paretoscope
