#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

/// Fails with this code and place unless there can be such a part.
void checkPartNumbers(Part part, Code code, Place place = {});

/// For a frontier that is known to lack nothing: all its points are proven, and have their weights.
void markComplete(Result& result);

} // namespace paretoscope
