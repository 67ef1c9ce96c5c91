#include "core/methods/linear/program_dichotomy.h"

#include "core/engines/simplex/conflict.h"
#include "core/engines/weighted_program.h"
#include "core/frontier/dichotomy.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

class ProgramOracle {
public:
    struct Solution {
        std::vector<double> values;
        Pair<double> sizes{}; ///< of the objectives' terms
    };
    using Number = double;
    using Optimum = WeightedOptimum<Number, Solution>;

    ProgramOracle(const LinearTask& task, Run& run) : task_(task), program_(task, run, true), recorder_(task, run) {}

    bool isFeasible() { return solveFor({0, 1}).outcome != Prover::Outcome::infeasible; }

    Optimum minimise(const Pair<double>& weights) {
        Optimum optimum = minimiseOnce(weights);
        // At the weights where a ray just stops paying, rounding can leave it paying still. Lean away from it.
        for (double lean = tolerance::objective; optimum.isRay && lean < tolerance::loosestOptimality; lean *= 10) {
            const Pair<double> parts{weights[0] * optimum.z[0], weights[1] * optimum.z[1]};
            if (std::abs(parts[0] + parts[1]) >= tolerance::slope * std::abs(parts[0]))
                break;
            optimum = minimiseOnce({weights[0] * (1 + std::copysign(lean, parts[0])), weights[1]});
        }
        return optimum;
    }

    Optimum minimiseOnce(const Pair<double>& weights) {
        Prover::Answer answer = solveFor(weights);
        if (answer.outcome == Prover::Outcome::infeasible)
            throw NumericalTrouble{};
        if (answer.outcome == Prover::Outcome::ray)
            return {true, {toDouble(answer.ray[0]), toDouble(answer.ray[1])}};
        Optimum optimum;
        optimum.solution.values = std::move(answer.solution);
        const std::vector<Activity> at = task_.valuesOf(optimum.solution.values, true);
        optimum.z = {at[0].value, at[1].value};
        optimum.solution.sizes = {at[0].size, at[1].size};
        return optimum;
    }

    bool better(const Pair<double>& weights, const Optimum& a, const Optimum& b) const {
        double excess = 0;
        for (std::size_t k = 0; k < weights.size(); ++k)
            excess += weights[k] *
                      (a.z[k] - b.z[k] + tolerance::dichotomy * std::max(a.solution.sizes[k], b.solution.sizes[k]));
        return excess < 0;
    }

    void record(const Optimum& vertex) { recorder_.record(vertex.solution.values); }
    Pair<double> inUnits(const Pair<double>& z) const { return z; }

private:
    Prover::Answer solveFor(const Pair<double>& weights) { return program_.minimise(weights); }

    const LinearTask& task_;
    WeightedProgram program_;
    VertexRecorder recorder_;
};

} // namespace

void searchProgramByDichotomy(const LinearTask& task, Run& run) {
    ProgramOracle oracle(task, run);
    ++run.stats().solverCalls;
    if (oracle.isFeasible())
        Dichotomy<ProgramOracle>(oracle, run).search();
    else
        reportConflict(task.program, {}, run);
}

} // namespace paretoscope
