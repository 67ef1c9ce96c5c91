#pragma once

#include "core/frontier/result.h"

#include <limits>

namespace paretoscope {

/// The values of the second objective, minimised, that a run answers for: from `low` up to but not including `above`.
template <class Number>
struct PartRange {
    using Limits = std::numeric_limits<Number>;
    static constexpr Number endless = Limits::has_infinity ? Limits::infinity() : Limits::max();

    Number low = -endless;
    Number above = endless;

    /// The part's even share of the range, which it notes. The outer shares are open-ended, so the range may be a
    /// guess.
    static PartRange of(std::optional<PartCoverage>& coverage, Number least, Number most) {
        if (!coverage)
            return {};
        coverage->span = {static_cast<double>(least), static_cast<double>(most)};
        const Part part = coverage->part;
        const auto seam = [&](int after) {
            const Number width = most - least;
            const Number share = width / part.count;
            const int below = part.count - after;
            // In two terms, since width × below may not fit.
            return least + share * below + (width - share * part.count) * below / part.count;
        };
        return {part.index < part.count ? seam(part.index) : -endless, part.index > 1 ? seam(part.index - 1) : endless};
    }

    bool holds(Number value) const { return low <= value && value < above; }
};

} // namespace paretoscope
