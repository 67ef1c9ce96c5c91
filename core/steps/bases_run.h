#pragma once

#include "core/exact/exact_basis.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// The efficient bases in the order in which they were visited, in fractions.
struct BasesRun {
    static constexpr std::size_t limit = 5000;

    /// A variable that passed the efficiency test.
    struct Exit {
        int entering = 0;
        int leaving = noVariable;
        int leadsTo = -1;                ///< a visit, which may be beyond the limit; -1 for a ray
        std::vector<Rational> weights{}; ///< under which both bases are best
    };
    struct Visit {
        BasisState state{};
        int from = -1;
        std::vector<Exit> exits{};
    };

    std::unique_ptr<const ExactBasis> start;
    std::vector<std::vector<Rational>> costs; ///< by objective, minimised
    std::vector<Rational> constants;
    std::vector<Visit> visits;
};

} // namespace paretoscope
