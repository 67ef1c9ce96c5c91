#include "core/engines/weighted_program.h"

#include "core/model/interruptions.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

WeightedProgram::WeightedProgram(const LinearTask& task, Run& run, bool usesEngine)
    : task_(task), run_(run), usesEngine_(usesEngine), basis_(task), prover_(task, basis_, run) {
    prover_.alwaysExact = false;
}

bool WeightedProgram::wantsEngine(const Program& program, const Run& run) {
    return run.engineChoice() != EngineChoice::automatic ||
           (strengthFor(program, Integrality::relaxed) == Strength::strong && hasChoiceOfEngines(run));
}

Prover::Answer WeightedProgram::minimise(std::span<const double> weights, const std::vector<BasisStatus>& start) {

    if (usesEngine_)
        consultEngine(weights, start);
    else if (!start.empty())
        basis_.restore(start);
    return prover_.minimise(weights);
}

void WeightedProgram::consultEngine(std::span<const double> weights, const std::vector<BasisStatus>& start) {
    std::vector<double> costs = task_.weightedCosts(weights);
    double largest = 0;
    for (std::size_t k = 0; k < weights.size(); ++k)
        for (const Term& term : task_.objectives[k].terms)
            largest = std::max(largest, std::abs(weights[k] * term.coefficient));
    // The largest cost that GLPK does not scale down, which makes its absolute tolerance go furthest.
    constexpr double largestCost = 1000;
    for (double& cost : costs)
        cost = largest > 0 ? cost / largest * largestCost : 0;
    try {
        if (!engine_)
            engine_ = generalEngine(task_.program, Integrality::relaxed, run_,
                                    strengthFor(task_.program, Integrality::relaxed));
        engine_->advise({.basis = start});
        basis_.restore(engine_->minimise(costs, Engine::Effort::relaxation).basis);
    } catch (const NumericalTrouble&) {
        engine_.reset();
    }
}

} // namespace paretoscope
