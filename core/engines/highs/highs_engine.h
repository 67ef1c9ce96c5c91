#pragma once

#include "core/engines/common/engine.h"
#include "core/frontier/run.h"

namespace paretoscope {

/// Whether this build knows HiGHS, and its library can be loaded. The first call loads it.
bool hasHighs();

/// The only door to HiGHS, for when `hasHighs`. It works on the caller's thread alone.
std::unique_ptr<Engine> highsEngine(const Program& program, Integrality integrality, Run& run);

} // namespace paretoscope
