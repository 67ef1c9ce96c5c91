#include "core/engines/engines.h"

#include "core/engines/glpk/glpk_engine.h"
#include "core/engines/highs/highs_engine.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// With a very long row and a very long column, HiGHS factorises in quadratic time, and cannot be stopped meanwhile.
bool isArrowhead(const Program& program) {
    constexpr int longest = 50'000;
    if (std::ranges::none_of(program.rows, [](const Row& row) { return row.terms.size() > longest; }))
        return false;
    std::vector<int> lengths(program.variables.size());
    for (const Row& row : program.rows)
        for (const Term& term : row.terms)
            ++lengths[term.variable];
    return std::ranges::max(lengths) > longest;
}

} // namespace

Strength strengthFor(const Program& program, Integrality integrality) {
    const bool isLarge = integrality == Integrality::kept ? program.rowCount() >= 40 : program.rowCount() >= 3000;
    return isLarge ? Strength::strong : Strength::light;
}

std::unique_ptr<Engine> generalEngine(const Program& program, Integrality integrality, Run& run, Strength strength) {
    if (run.engineChoice() == EngineChoice::highs ||
        (strength == Strength::strong && hasChoiceOfEngines(run) && !isArrowhead(program)))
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
