#pragma once

#include "core/model/program.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// The smallest and largest size among some numbers, zeros and infinities aside.
struct Spread {
    double smallest = infinity;
    double largest = 0;

    void add(double value) {
        if (value == 0 || !std::isfinite(value))
            return;
        smallest = std::min(smallest, std::abs(value));
        largest = std::max(largest, std::abs(value));
    }
    double middle() const { return largest > 0 ? std::sqrt(smallest) * std::sqrt(largest) : 1; }
    double ratio() const { return largest > 0 ? largest / smallest : 1; }
};

Spread spreadOf(std::span<const Term> terms);

/// How far apart in size a program's numbers are, each as the largest ÷ the smallest. This is what makes floating
/// point fail: scaling can remove a difference between rows, but not one within a row.
struct NumberRange {
    NumberRange(const Program& program, std::span<const LinearObjective> objectives);

    double withinRow = 1;
    double withinObjective = 1;
    double amongBounds = 1; ///< of variables, and of rows in units of their largest coefficient
    double overall = 1;     ///< the widest of these, and of all coefficients together

    /// Whether tolerances of nine digits can hide what matters: a big-M, a penalty, a bound that stands for "none".
    bool isUnsafe() const;
    /// Whether that is at least conceivable.
    bool isDoubtful() const;
};

} // namespace paretoscope
