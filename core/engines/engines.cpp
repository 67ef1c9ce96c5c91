#include "core/engines/engines.h"

#include "core/engines/glpk/glpk_engine.h"
#include "core/engines/highs/highs_engine.h"

namespace paretoscope {

Strength strengthFor(const Program& program, Integrality integrality) {
    const bool isLarge = integrality == Integrality::kept ? program.rowCount() >= 40 : program.rowCount() >= 3000;
    return isLarge ? Strength::strong : Strength::light;
}

std::unique_ptr<Engine> generalEngine(const Program& program, Integrality integrality, Run& run, Strength strength) {
    if (run.engineChoice() == EngineChoice::highs || (strength == Strength::strong && hasChoiceOfEngines(run)))
        return highsEngine(program, integrality, run);
    return std::make_unique<GlpkEngine>(program, integrality, run);
}

bool hasChoiceOfEngines(const Run& run) {
    return run.engineChoice() == EngineChoice::automatic && hasHighs();
}

void requireEngine(EngineChoice choice) {
    if (choice == EngineChoice::highs && !hasHighs())
        fail(Code::unsupported, {}, Core::tr("HiGHS is not installed with this program; choose another engine"));
}

} // namespace paretoscope
