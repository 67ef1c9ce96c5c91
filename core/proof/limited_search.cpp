#include "core/proof/limited_search.h"

#include "core/engines/engines.h"
#include "core/model/interruptions.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// Depth first, for one cost.
class LimitedSearch::Tree {
public:
    Tree(LimitedSearch& search, const Vector& costs, const Vector& limits)
        : basis_(search.basis_), run_(search.run_), variables_(search.program_.variables),
          task_(search.program_, std::array{objectiveOf(costs)}), prover_(task_, basis_, run_),
          amounts_(search.amounts_) {
        prover_.alwaysExact = false;
        search.limit(basis_, limits);
        for (int index = 0; index < std::ssize(variables_); ++index)
            basis_.setBounds(index, variables_[index].lower, variables_[index].upper);
    }

    Outcome minimise(double cutoff, double gap) {
        outcome_.bound = cutoff_ = cutoff;
        gap_ = gap;
        branch(0);
        return std::move(outcome_);
    }

    /// Leaves the bounds as they were.
    Prover::Answer complete(const Vector& values) {
        for (int index = 0; index < std::ssize(variables_); ++index)
            if (const double whole = std::round(values[index]) + 0.0; variables_[index].integer)
                basis_.setBounds(index, whole, whole);
        prover_.alwaysExact = amounts_ == Amounts::inFractions;
        Prover::Answer answer = prover_.minimise(Vector{1});
        prover_.alwaysExact = false;
        for (int index = 0; index < std::ssize(variables_); ++index)
            basis_.setBounds(index, variables_[index].lower, variables_[index].upper);
        if (answer.outcome == Prover::Outcome::ray)
            throw NumericalTrouble{};
        return answer;
    }

private:
    static LinearObjective objectiveOf(const Vector& costs) {
        LinearObjective objective;
        for (const auto& [index, cost] : nonZerosOf(costs))
            objective.terms.push_back({index, cost});
        return objective;
    }

    void branch(int depth) {
        run_.checkpoint();
        ++run_.stats().nodes;
        const Prover::Answer answer = prover_.minimise(Vector{1});
        if (answer.outcome == Prover::Outcome::ray || depth > 200 + 4 * std::ssize(variables_))
            throw NumericalTrouble{};
        if (answer.outcome == Prover::Outcome::infeasible || answer.least >= cutoff_)
            return;
        int chosen = -1;
        double furthest = -1;
        for (int index = 0; index < std::ssize(variables_); ++index) {
            const double off = std::abs(answer.solution[index] - std::round(answer.solution[index]));
            if (variables_[index].integer && variables_[index].lower < variables_[index].upper && off > furthest)
                std::tie(chosen, furthest) = std::pair(index, off);
        }
        if (furthest <= tolerance::integrality) {
            if (Prover::Answer whole = complete(answer.solution);
                whole.outcome == Prover::Outcome::optimal && whole.least < cutoff_) {
                outcome_.solution = std::move(whole.solution);
                outcome_.bound = cutoff_ = whole.least - gap_;
            }
        }
        if (chosen >= 0 && answer.least < cutoff_)
            split(chosen, answer.solution[chosen], depth);
    }

    void split(int index, double value, int depth) {
        Variable& variable = variables_[index];
        const Variable whole = variable;
        const double below = std::clamp(std::floor(value), whole.lower, whole.upper - 1);
        for (const bool upwards : {value >= below + 0.5, value < below + 0.5}) {
            variable.lower = upwards ? below + 1 : whole.lower;
            variable.upper = upwards ? whole.upper : below;
            basis_.setBounds(index, variable.lower, variable.upper);
            branch(depth + 1);
        }
        variable = whole;
        basis_.setBounds(index, whole.lower, whole.upper);
    }

    SimplexBasis& basis_;
    Run& run_;
    std::vector<Variable> variables_; ///< with the bounds of the present node
    const LinearTask task_;
    Prover prover_;
    const Amounts amounts_;
    double cutoff_ = infinity;
    double gap_ = 0;
    Outcome outcome_;
};

LimitedSearch::LimitedSearch(const Program& program, bool trustsEngine, Amounts amounts, Run& run)
    : program_(program), trustsEngine_(trustsEngine), amounts_(amounts), run_(run), basis_(LinearTask(program, {})) {}

auto LimitedSearch::minimise(const Vector& costs, const Vector& limits, double cutoff, double gap) -> Outcome {
    try {
        if (std::optional<Outcome> outcome = trustsEngine_ ? askEngine(costs, limits, cutoff, gap) : std::nullopt)
            return std::move(*outcome);
    } catch (const NumericalTrouble&) {
        engine_.reset();
    }
    return Tree(*this, costs, limits).minimise(cutoff, gap);
}

/// Nothing unless its answer is borne out.
auto LimitedSearch::askEngine(const Vector& costs, const Vector& limits, double cutoff, double gap)
    -> std::optional<Outcome> {
    if (!engine_)
        engine_ = generalEngine(program_, Integrality::kept, run_, strengthFor(program_, Integrality::kept));
    limit(*engine_, limits);
    engine_->advise({.cutoff = cutoff, .gap = gap});
    const Engine::Outcome claimed = engine_->minimise(costs, Engine::Effort::optimum);
    if (claimed.bound == -infinity)
        return std::nullopt;
    if (!claimed.solutions.empty()) {
        Prover::Answer whole = Tree(*this, costs, limits).complete(claimed.solutions.back());
        if (whole.outcome == Prover::Outcome::optimal && whole.least < cutoff)
            return Outcome{std::min(claimed.bound, whole.least), std::move(whole.solution)};
    }
    return claimed.bound >= cutoff - gap ? std::optional(Outcome{std::min(claimed.bound, cutoff)}) : std::nullopt;
}

auto LimitedSearch::complete(const Vector& values, const Vector& costs, const Vector& limits) -> Vector {
    return Tree(*this, costs, limits).complete(values).solution;
}

} // namespace paretoscope
