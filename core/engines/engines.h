#pragma once

#include "core/engines/common/engine.h"

namespace paretoscope {

/// Which outside solver suits a job, where the settings leave that open. GLPK starts sooner, and HiGHS goes further.
enum class Strength { light, strong };

/// By the size at which HiGHS starts to win.
Strength strengthFor(const Program& program, Integrality integrality);

/// An engine that takes any program, costs and bounds.
std::unique_ptr<Engine> generalEngine(const Program& program, Integrality integrality, Run& run,
                                      Strength strength = Strength::light);

/// Whether the two strengths are different engines in this run.
bool hasChoiceOfEngines(const Run& run);

/// Fails if the settings ask for an engine that is not there.
void requireEngine(EngineChoice choice);

} // namespace paretoscope
