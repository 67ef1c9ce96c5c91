#pragma once

#include "core/engines/common/engine.h"

namespace paretoscope {

/// An engine that takes any program, costs and bounds.
std::unique_ptr<Engine> generalEngine(const Program& program, Integrality integrality, Run& run);

} // namespace paretoscope
