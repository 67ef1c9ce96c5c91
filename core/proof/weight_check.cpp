#include "core/proof/weight_check.h"

#include "core/engines/weighted_program.h"
#include "core/frontier/weight_space.h"
#include "core/model/number_range.h"

#include <numeric>

namespace paretoscope {
namespace {

using Vector = Checker::Vector;

class WeightCheck {
public:
    WeightCheck(LimitedProgram& limited, const Frontier& claims, Run& run, bool areBound)
        : limited_(limited), areBound_(areBound), space_(claims, &run), largest_(claims.objectives.size()) {
        if (WeightedProgram::wantsEngine(limited.program, run))
            engine_.emplace(limited.task, run, true);
        for (const Vector& point : space_.points())
            for (std::size_t k = 0; k < point.size(); ++k)
                largest_[k] = std::max(largest_[k], std::abs(point[k]));
    }

    Checker::Search check() {
        limited_.limit(limited_.basis, Vector(largest_.size(), infinity));
        space_.visitCorners([this](const WeightSpace::Corner& corner, int number) {
            try {
                if (!search_.missing && !search_.unreachable)
                    probe(corner, number);
            } catch (const NumericalTrouble&) {
                search_.isCertain = false;
            }
        });
        return search_;
    }

private:
    void probe(const WeightSpace::Corner& corner, int number) {
        ++search_.solves;
        // A frontier's edges are only a pivot apart, but those of an outline are not.
        if (engine_ && (areBound_ || search_.solves == 1)) {
            engine_->minimise(corner.weights);
            limited_.basis.restore(engine_->statuses());
        }
        Prover::Answer answer = limited_.prover.minimise(space_.exactWeights(corner));
        const auto sizeOf = [&](const Vector& z) {
            return std::inner_product(z.begin(), z.end(), corner.weights.begin(), 0.0, std::plus<>(),
                                      [](double value, double weight) { return weight * std::abs(value); });
        };
        const Vector claimed =
            space_
                .points()[std::ranges::min(corner.best, {}, [&](int point) { return sizeOf(space_.points()[point]); })];
        if (answer.outcome == Prover::Outcome::ray) {
            answer.ray.resize(claimed.size());
            return followRay(corner, number, answer.ray);
        }
        if (answer.outcome == Prover::Outcome::infeasible)
            return noteUnreachable(claimed, true);
        Difference difference = compare(corner.weights, claimed, answer);
        if (areBound_ && difference.gain <= difference.noise)
            return;
        // Nothing is called wrong on the word of floating point, nor right on that of a far larger point which ties.
        const bool isBlunt =
            limited_.prover.accuracy() * sizeOf(difference.z) > 10 * tolerance::verified * sizeOf(claimed);
        if ((isBlunt || std::abs(difference.gain) > difference.noise) && !answer.isExact()) {
            answer = limited_.prover.minimiseExactly(space_.exactWeights(corner));
            if (answer.outcome != Prover::Outcome::optimal)
                throw NumericalTrouble{};
            difference = compare(corner.weights, claimed, answer);
        }
        if (difference.gain > difference.surely)
            search_.missing = difference.z;
        else if (std::abs(difference.gain) > difference.noise && !areBound_)
            noteUnreachable(claimed,
                            -difference.gain > tolerance::surelyBroken / tolerance::verified * difference.surely);
    }

    /// Of the optimum from the claim. Within `noise` they agree, beyond `surely` they do not, and between no one can
    /// say.
    struct Difference {
        Vector z{};
        double gain = 0;
        double noise = 0;
        double surely = 0;
    };

    Difference compare(const Vector& weights, const Vector& claimed, const Prover::Answer& answer) const {
        auto [z, sizes] = limited_.valuesOf(answer.solution);
        Difference difference;
        for (std::size_t k = 0; k < z.size(); ++k) {
            z[k] = answer.isExact() ? toDouble(answer.exactValues[k]) : z[k];
            const double value = std::max(std::abs(z[k]), std::abs(claimed[k]));
            const double least = std::min(spreadOf(limited_.program.objectives[k].terms).smallest, 1.0);
            difference.gain += weights[k] * (claimed[k] - z[k]);
            difference.noise += weights[k] * (tolerance::verified * value +
                                              tolerance::dichotomy * (sizes[k] + std::min(least, largest_[k])));
            difference.surely += weights[k] * (tolerance::verified * std::max(value, sizes[k]) +
                                               tolerance::objective * largest_[k] + tolerance::dichotomy * least);
        }
        difference.z = std::move(z);
        return difference;
    }

    void noteUnreachable(const Vector& claimed, bool isClear) {
        if (isClear && !limited_.isRounded)
            search_.unreachable = claimed;
        else
            search_.isCertain = false;
    }

    /// A claimed ray is rounded, so the true one may just pay at its weights. It then takes its place.
    void followRay(const WeightSpace::Corner& corner, int number, const std::vector<Rational>& ray) {
        Activity gain;
        for (std::size_t k = 0; k < ray.size(); ++k) {
            gain.value -= corner.weights[k] * ray[k].get_d();
            gain.size += std::abs(corner.weights[k] * ray[k].get_d());
        }
        if (gain.value <= tolerance::verified * gain.size)
            return space_.addRay(ray, number);
        // Rounded costs can leave a trace of a gain where none was meant.
        if (limited_.isRounded && gain.value < tolerance::objective) {
            search_.isCertain = false;
            return;
        }
        search_.missing = toDoubles(ray);
        search_.isRay = true;
    }

    LimitedProgram& limited_;
    const bool areBound_;
    std::optional<WeightedProgram> engine_;
    WeightSpace space_;
    Vector largest_; ///< of each objective's claimed values
    Checker::Search search_;
};

} // namespace

Checker::Search checkWeights(LimitedProgram& limited, const Frontier& claims, Run& run, bool areBound) {
    return WeightCheck(limited, claims, run, areBound).check();
}

} // namespace paretoscope
