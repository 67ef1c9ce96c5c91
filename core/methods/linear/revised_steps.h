#pragma once

#include "core/engines/simplex/simplex_basis.h"

namespace paretoscope {

/// Makes the basis report each pivot to the steps, as the statuses that changed.
void recordPivots(SimplexBasis& basis, const LinearTask& task, Steps& steps);

/// The part of a large tableau that one pivot concerns, in the user's units. A row's variable is its sum.
struct PivotCross {
    struct InColumn {
        int variable = 0;
        double entry = 0; ///< a unit rise of the entering variable lowers it by this much
        double value = 0;
        double ratio = infinity;
    };
    struct InRow {
        int variable = 0;
        double entry = 0;
        std::array<double, 2> reduced{};
    };

    std::array<double, 2> reduced{}; ///< of the entering variable
    std::vector<InColumn> column;    ///< the leaving variable first, then by ratio
    std::vector<InRow> row;          ///< the entering variable first
};

/// Works a step's column and row out again from its basis, so that a run need keep none of them.
class RevisedReplay {
public:
    /// The steps, of a RevisedRun, must outlive it.
    explicit RevisedReplay(const Steps& steps);

    /// Empty if rounding errors spoil that basis.
    PivotCross crossAt(int step);

private:
    const Steps& steps_;
    const RevisedRun& run_;
    SimplexBasis basis_;
    std::vector<BasisStatus> start_;
};

} // namespace paretoscope
