#include "core/engines/engines.h"

#include "core/engines/glpk/glpk_engine.h"

namespace paretoscope {

std::unique_ptr<Engine> generalEngine(const Program& program, Integrality integrality, Run& run) {
    return std::make_unique<GlpkEngine>(program, integrality, run);
}

} // namespace paretoscope
