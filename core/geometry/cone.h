#pragma once

#include "core/model/rational.h"

#include <functional>

namespace paretoscope {

/// The non-negative orthant, cut down by half-spaces, as its extreme rays. This is the double description method of
/// Motzkin and others, in exact integers: rounding could make its lists of neighbours contradict each other. Doubles
/// settle the signs that are beyond their rounding errors.
class Cone {
public:
    struct Generator {
        std::vector<mpz_class> direction{}; ///< empty once it is cut off
        std::vector<int> tight{};           ///< the half-spaces on whose edge it lies, in rising order
        std::vector<int> neighbours{};
        std::vector<double> rounded{}; ///< the direction, with its largest entry near 1

        bool isAlive() const { return !direction.empty(); }
    };

    /// Called now and then during work that can take long. If it throws, the cone is spoilt.
    using Pause = std::function<void()>;

    /// The half-space numbered k keeps coordinate k from being negative.
    Cone(int dimension, Pause pause);

    /// Keeps what has normal · x ≥ 0, and returns the half-space's number. It looks from `near` first, if that is
    /// alive.
    int cut(std::span<const Rational> normal, int near = -1);
    /// New ones come last, and numbers never change.
    const std::vector<Generator>& generators() const { return generators_; }

private:
    struct Normal;

    /// One that is not strictly inside, or -1.
    int descend(const Normal& normal, int from) const;
    void joinNeighbours(const std::vector<int>& facet);

    Pause pause_;
    int dimension_;
    int halfSpaceCount_;
    std::vector<Generator> generators_;
    /// By generator: the last half-space that it was tested against, and the sign that came out.
    std::vector<std::pair<int, int>> sides_;
};

/// What two rising lists share.
std::vector<int> sharedBy(const std::vector<int>& a, const std::vector<int>& b);

} // namespace paretoscope
