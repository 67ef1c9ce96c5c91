#pragma once

#include "core/exact/basis_status.h"
#include "core/methods/mixed/integer_model.h"

namespace paretoscope {

/// The bounds of the integer variables, in the order of IntegerModel::integers.
using IntegerRanges = std::vector<std::array<double, 2>>;

/// Part of the frontier of a node's relaxation.
struct RelaxedStretch {
    Curve bound; ///< empty if there is no solution
    /// For each vertex, the values of all integer variables.
    std::vector<double> values;
    /// For each piece and integer variable: by what share of the ranges the piece rises at least if the variable leaves
    /// its lower bound; or if negative, its upper one. Empty where that is not known.
    std::vector<float> lifts;
    /// From which the node's children are solved.
    std::vector<BasisStatus> start;
};

/// Solves the relaxations of a tree's nodes. One belongs to one thread.
class Relaxation {
public:
    struct Request {
        const IntegerRanges& ranges;
        Z limits; ///< the worst values that matter
        const Diagonal& diagonal;
        double lastPlace = infinity;           ///< beyond which nothing matters
        const std::vector<BasisStatus>& start; ///< the parent's, or empty
    };

    virtual ~Relaxation() = default;
    /// The stretch comes empty. May throw NumericalTrouble.
    virtual void solve(const Request& request, RelaxedStretch& stretch) = 0;
};

using MakeRelaxation = std::function<std::unique_ptr<Relaxation>(const IntegerModel&, Run&)>;

/// By a sweep of the revised simplex.
std::unique_ptr<Relaxation> sweptRelaxation(const IntegerModel& model, Run& run);
/// By a dichotomy in which each solve is proven. It is right whatever the size of the numbers.
std::unique_ptr<Relaxation> provenRelaxation(const IntegerModel& model, Run& run);

} // namespace paretoscope
