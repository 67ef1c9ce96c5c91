#include "core/proof/proven_frontier.h"

#include "core/engines/rational/rounded_data.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {

ProvenFrontier::ProvenFrontier(const LinearTask& task, Run& run, double coarseness, bool insistsOnFractions)
    : solutions(task.program.variableCount()), task_(task), run_(run), coarseness_(coarseness), basis_(task),
      prover_(task, basis_, run), cleaner_(task.program, run) {
    prover_.alwaysExact = prover_.alwaysExact || insistsOnFractions;
    Prover::Answer first = minimise(std::vector<Rational>(task.objectives.size(), 1), infinity);
    if (first.outcome == Prover::Outcome::infeasible) {
        status = Status::infeasible;
        conflictingRows = std::move(first.conflictingRows);
        return;
    }
    keep(foundIn(first), first.solution);
    space_.emplace(found_[0].z, &run);
    space_->visitCorners([this](const WeightSpace::Corner& corner, int number) { probe(corner, number); });
    finish();
}

/// A solution from floating point has to hold once it is cleaned, and still reach the bound. Nor may its own
/// size make that a looser test than suits a point of the given `size`.
Prover::Answer ProvenFrontier::minimise(const std::vector<Rational>& weights, double size) {
    Prover::Answer answer = prover_.minimise(weights);
    if (answer.outcome != Prover::Outcome::optimal || answer.isExact())
        return answer;
    const bool holds = cleaner_.clean(answer.solution);
    Activity sum;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        const Activity own = evaluate(task_.objectives[k].terms, answer.solution);
        sum.value += weights[k].get_d() * own.value;
        sum.size += weights[k].get_d() * own.size;
    }
    const double error = std::abs(sum.value - answer.least) + tolerance::dichotomy * sum.size;
    return holds && error <= 2 * prover_.accuracy() * std::min(sum.size, 10 * size) ? answer
                                                                                    : prover_.minimiseExactly(weights);
}

auto ProvenFrontier::foundIn(const Prover::Answer& answer) const -> Found {
    Found found{{}, answer.exactValues, {}};
    for (const Activity& value : task_.valuesOf(answer.solution)) {
        const std::size_t k = found.noise.size();
        if (!answer.isExact())
            found.z.push_back(WeightSpace::snapped(value.value));
        found.vertex.z.push_back(answer.isExact() ? toDouble(found.z[k]) : value.value);
        found.vertex.sizes.push_back(value.size);
        found.noise.push_back(answer.isExact() ? 0 : tolerance::dichotomy * value.size);
    }
    return found;
}

void ProvenFrontier::keep(Found found, const std::vector<double>& solution) {
    found.vertex.solution = solutions.append(solution);
    found_.push_back(std::move(found));
}

void ProvenFrontier::probe(const WeightSpace::Corner& corner, int number) {
    const std::vector<Rational> weights = space_->exactWeights(corner);
    // A point far out ties here only to its own few digits, so the smallest is the one to beat.
    const auto sizeOf = [&](int point) {
        return std::inner_product(corner.weights.begin(), corner.weights.end(), found_[point].vertex.sizes.begin(),
                                  0.0);
    };
    const int smallest = std::ranges::min(corner.best, {}, sizeOf);
    const Prover::Answer answer = minimise(weights, sizeOf(smallest));
    if (answer.outcome == Prover::Outcome::infeasible)
        throw NumericalTrouble{};
    if (answer.outcome == Prover::Outcome::ray)
        return space_->addRay(answer.ray, number);
    Found found = foundIn(answer);
    const Found& rival = found_[smallest];
    Rational excess;
    for (std::size_t k = 0; k < weights.size(); ++k)
        excess += weights[k] * (found.z[k] - rival.z[k] + std::max(found.noise[k], rival.noise[k]));
    if (excess >= 0)
        return;
    space_->addPoint(found.z, number);
    keep(std::move(found), answer.solution);
}

void ProvenFrontier::finish() {
    if (!space_->hasPositiveWeights()) {
        status = Status::unbounded;
        return;
    }
    // Rounded data splits a vertex into several, exactly and to no purpose.
    const bool isRounded =
        coarseness_ > 0 && (hasRoundedNumbers(task_.program) ||
                            std::ranges::any_of(task_.objectives, [](const LinearObjective& objective) {
                                return hasRoundedNumbers(objective.terms);
                            }));
    std::vector<std::vector<double>> noise;
    for (const Found& found : found_) {
        std::vector<double>& own = noise.emplace_back(found.noise);
        for (std::size_t k = 0; k < own.size(); ++k)
            own[k] = std::max({own[k], coarseness_ * std::abs(found.vertex.z[k]),
                               isRounded ? tolerance::cancellation * found.vertex.sizes[k] : 0});
    }
    for (const int point : space_->vertices([&](int point) -> const auto& { return noise[point]; }))
        vertices.push_back(found_[point].vertex);
    std::ranges::sort(vertices, {}, &Vertex::z);
    rays = space_->extremeRays();
}

std::optional<std::vector<double>> ProvenFrontier::bestSolution(std::span<const double> costs) {
    Prover::Answer best;
    for (const WeightSpace::Corner& face : space_->efficientFaces()) {
        if (prover_.minimiseExactly(space_->exactWeights(face)).outcome != Prover::Outcome::optimal)
            throw NumericalTrouble{};
        Prover::Answer answer = prover_.breakTies(costs);
        if (answer.outcome == Prover::Outcome::ray)
            return std::nullopt;
        if (answer.least < best.least)
            best = std::move(answer);
    }
    return std::move(best.solution);
}

} // namespace paretoscope
