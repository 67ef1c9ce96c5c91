#pragma once

#include "core/methods/mixed/relaxation.h"

namespace paretoscope {

inline bool suitsDenseRelaxation(const IntegerModel&) { return false; }
inline std::unique_ptr<Relaxation> denseRelaxation(const IntegerModel&, Run&) { return nullptr; }

} // namespace paretoscope
