#include "core/methods/mixed/relaxation.h"

#include "core/engines/rational/prover.h"
#include "core/engines/simplex/parametric_pricing.h"
#include "core/engines/simplex/primal_pivot.h"
#include "core/model/patience.h"

namespace paretoscope {
namespace {

class BasisRelaxation : public Relaxation {
protected:
    BasisRelaxation(const IntegerModel& model, Run& run)
        : model_(model), run_(run), basis_(model.linear), freshStatuses_(basis_.statuses()) {}

    void load(const Request& request, Z limits) {
        for (std::size_t rank = 0; rank < request.ranges.size(); ++rank)
            basis_.setBounds(model_.integers[rank], request.ranges[rank][0], request.ranges[rank][1]);
        for (const std::size_t k : {0, 1})
            basis_.setBounds(model_.objectiveVariable(k), -infinity, limits[k]);
        basis_.restore(request.start.empty() ? freshStatuses_ : request.start);
    }

    const IntegerModel& model_;
    Run& run_;
    SimplexBasis basis_;

private:
    const std::vector<BasisStatus> freshStatuses_;
};

class SweptRelaxation : public BasisRelaxation {
public:
    SweptRelaxation(const IntegerModel& model, Run& run)
        : BasisRelaxation(model, run), pricing_(basis_), pivot_(basis_) {}

    void solve(const Request& request, RelaxedStretch& stretch) override {
        load(request, {infinity, request.limits[1]});
        const WeightedOutcome::Kind outcome = minimiseWeighted(basis_, {1, 0}, run_).kind;
        if (outcome == WeightedOutcome::Kind::infeasible)
            return;
        if (outcome == WeightedOutcome::Kind::ray)
            throw NumericalTrouble{};
        stretch.start = basis_.statuses();
        pricing_.reprice();
        addLifts({1, 0}, request.diagonal, stretch);
        addVertex(stretch);
        const auto isFarEnough = [&](Z z) {
            return z[0] > request.limits[0] || request.diagonal.placeOf(z) >= request.lastPlace;
        };
        for (Patience patience(basis_.form().variableCount()); !isFarEnough(stretch.bound.back()); patience.spend()) {
            const EnteringVariable entering = pricing_.cheapest();
            if (entering.variable < 0)
                return addLifts({0, 1}, request.diagonal, stretch);
            follow(entering, request.diagonal, stretch);
        }
        stretch.lifts.resize(stretch.lifts.size() + model_.integers.size());
    }

private:
    void follow(const EnteringVariable& entering, const Diagonal& diagonal, RelaxedStretch& stretch) {
        run_.checkpoint();
        const PrimalPivot::Kind kind = pivot_.plan(entering.variable, entering.direction);
        if (kind == PrimalPivot::Kind::ray)
            throw NumericalTrouble{};
        if (kind != PrimalPivot::Kind::doubtful) {
            const bool moves = pivot_.moves(std::max(1.0, entering.price + entering.gain));
            if (moves)
                addLifts({entering.gain, entering.price}, diagonal, stretch);
            if (kind == PrimalPivot::Kind::exchange)
                pricing_.update(entering.variable, pivot_.leaving(), pivot_.row());
            pivot_.carryOut(Phase::sweep, 0);
            ++run_.stats().pivots;
            if (moves)
                addVertex(stretch);
        }
        if (kind != PrimalPivot::Kind::doubtful && !basis_.needsRefresh())
            return;
        if (!basis_.refresh() ||
            basis_.largestInfeasibility() > tolerance::repairFactor * basis_.feasibilityTolerance())
            throw NumericalTrouble{};
        pricing_.reprice();
    }

    double valueOf(int variable) const { return basis_.value(variable) * basis_.form().unit[variable]; }

    void addVertex(RelaxedStretch& stretch) const {
        Z z{valueOf(model_.objectiveVariable(0)), valueOf(model_.objectiveVariable(1))};
        if (!stretch.bound.empty())
            z = {std::max(z[0], stretch.bound.back()[0]), std::min(z[1], stretch.bound.back()[1])};
        stretch.bound.push_back(z);
        for (const int variable : model_.integers)
            stretch.values.push_back(valueOf(variable));
    }

    /// The weights are of the scaled objectives.
    void addLifts(Z weights, const Diagonal& diagonal, RelaxedStretch& stretch) const {
        const StandardForm& form = basis_.form();
        const double perDepth =
            1 / dot({weights[0] / form.costUnit[0], weights[1] / form.costUnit[1]}, diagonal.ranges());
        for (const int variable : model_.integers) {
            const double lift = dot(weights, pricing_.reducedCostsOf(variable)) * perDepth / form.unit[variable];
            stretch.lifts.push_back(
                (lift > 0 ? basis_.mayRise(variable) : basis_.mayFall(variable)) ? static_cast<float>(lift) : 0);
        }
    }

    ParametricPricing pricing_;
    PrimalPivot pivot_;
};

class ProvenRelaxation : public BasisRelaxation {
public:
    ProvenRelaxation(const IntegerModel& model, Run& run)
        : BasisRelaxation(model, run), prover_(model.linear, basis_, run) {
        prover_.alwaysExact = false;
    }

    void solve(const Request& request, RelaxedStretch& stretch) override {
        load(request, request.limits);
        const std::optional<Optimum> first = minimise({1, 0});
        if (!first)
            return;
        stretch.start = basis_.statuses();
        // "Infeasible" comes with a proof, whereas the first solution held only to a tolerance.
        const std::optional<Optimum> last = minimise({0, 1});
        if (!last)
            return;
        keep(*first, stretch);
        Optimum current = *first;
        for (std::vector<Optimum> ahead{*last}; !ahead.empty();) {
            const Z weights{current.z[1] - ahead.back().z[1], ahead.back().z[0] - current.z[0]};
            if (std::optional<Optimum> found = weights[0] > 0 && weights[1] > 0 ? minimise(weights) : std::nullopt;
                found &&
                dot(weights, {current.z[0] - found->z[0], current.z[1] - found->z[1]}) >
                    tolerance::dichotomy * dot(weights, found->sizes) &&
                found->z[0] < ahead.back().z[0] && found->z[1] < current.z[1]) {
                ahead.push_back(std::move(*found));
                continue;
            }
            keep(current = std::move(ahead.back()), stretch);
            ahead.pop_back();
        }
    }

private:
    struct Optimum {
        Z z{};
        Z sizes{};
        std::vector<double> solution{};
    };

    std::optional<Optimum> minimise(Z weights) {
        run_.checkpoint();
        Prover::Answer answer = prover_.minimise(weights);
        if (answer.outcome == Prover::Outcome::ray)
            throw NumericalTrouble{};
        if (answer.outcome == Prover::Outcome::infeasible)
            return std::nullopt;
        const std::vector<Activity> at = model_.linear.valuesOf(answer.solution);
        return Optimum{{at[0].value, at[1].value}, {at[0].size, at[1].size}, std::move(answer.solution)};
    }

    void keep(const Optimum& optimum, RelaxedStretch& stretch) const {
        Z z = optimum.z;
        // Out of order by rounding, the earlier vertices give way, which only weakens the bound.
        for (Z& earlier : stretch.bound) {
            earlier[0] = std::min(earlier[0], z[0]);
            z[1] = std::min(z[1], earlier[1]);
        }
        stretch.bound.push_back(z);
        for (const int variable : model_.integers)
            stretch.values.push_back(optimum.solution[variable]);
    }

    Prover prover_;
};

} // namespace

std::unique_ptr<Relaxation> sweptRelaxation(const IntegerModel& model, Run& run) {
    return std::make_unique<SweptRelaxation>(model, run);
}

std::unique_ptr<Relaxation> provenRelaxation(const IntegerModel& model, Run& run) {
    return std::make_unique<ProvenRelaxation>(model, run);
}

} // namespace paretoscope
