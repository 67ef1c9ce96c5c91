#pragma once

#include "core/frontier/run.h"

#include <memory>

namespace paretoscope {

/// Mends what a solver's tolerances let pass. They apply to the scaled program, and in the user's units can leave a
/// row of small terms broken by far more than rounding. The least change that mends it is itself a linear program,
/// which is solved magnified, as in Gleixner, Steffy and Wolter, "Iterative Refinement for Linear Programming".
class SolutionCleaner {
public:
    SolutionCleaner(const Program& program, Run& run);
    ~SolutionCleaner();

    /// For a solution within the variables' bounds. False, with no change, if it breaks a row and no solution is near.
    bool clean(std::vector<double>& solution);

private:
    struct Changes;

    const Program& program_;
    Run& run_;
    std::unique_ptr<Changes> changes_; ///< made when it is first needed
};

} // namespace paretoscope
