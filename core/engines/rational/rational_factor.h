#pragma once

#include "core/model/rational.h"

#include <functional>

namespace paretoscope {

struct RationalEntry {
    int index = 0;
    Rational value{};
};
using RationalLine = std::vector<RationalEntry>;

/// Counts the work of exact arithmetic, in which one product can take a nanosecond or a second.
class Labour {
public:
    /// `pause` is told the total every few milliseconds, and may throw.
    explicit Labour(std::function<void(std::int64_t)> pause) : pause_(std::move(pause)) {}

    /// target −= a × b
    void subtractProduct(Rational& target, const Rational& a, const Rational& b);
    void restart() { total_ = nextPause_ = 0; }

private:
    std::function<void(std::int64_t)> pause_;
    Rational product_;
    std::int64_t total_ = 0;
    std::int64_t nextPause_ = 0;
};

/// BasisFactor in fractions: a sparse LU, then one eta matrix for each column exchanged since.
class RationalFactor {
public:
    explicit RationalFactor(Labour& labour) : labour_(labour) {}

    /// A column that depends on the others, and a row whose unit column could stand in for it.
    struct Gap {
        int position = 0;
        int row = 0;
    };
    /// The factors are of use only if there are no gaps.
    std::vector<Gap> factorise(const std::vector<const RationalLine*>& columns);
    /// x ← B⁻¹ x
    void solve(std::vector<Rational>& x);
    /// y ← B⁻ᵀ y
    void solveTransposed(std::vector<Rational>& y);
    /// Replaces the column at `position` by the one for which `solve` gave `solved`.
    void replaceColumn(int position, const std::vector<Rational>& solved);
    bool isStale() const;

private:
    struct Step {
        int row = 0;
        int position = 0;
        Rational pivot{};
        RationalLine rest{};      ///< of the pivot's row, by position; in an eta, of its column
        RationalLine multiples{}; ///< of that row, taken from other rows
    };
    class Elimination;

    Labour& labour_;
    std::vector<Step> steps_;
    std::vector<Step> etas_;
    std::vector<Rational> work_;
};

} // namespace paretoscope
