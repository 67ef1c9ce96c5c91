#pragma once

#include "core/frontier/run.h"

struct glp_prob;

namespace paretoscope {

enum class BasisStatus : unsigned char;

/// The only door to GLPK. It solves one program for one cost vector after another, each from the last
/// basis. GLPK's state belongs to a thread: use and destroy the solver on the thread that made it.
/// A failure inside GLPK becomes NumericalTrouble, after which every solver of that thread is spent.
class GlpkSolver {
public:
    enum class Outcome { optimal, infeasible, ray };

    /// With `whole` it is for `minimiseWhole`, and goes unscaled: scaling makes GLPK miss rows by a unit.
    explicit GlpkSolver(const Program& program, bool whole = false);
    ~GlpkSolver();
    GlpkSolver(const GlpkSolver&) = delete;
    GlpkSolver& operator=(const GlpkSolver&) = delete;

    Outcome minimise(std::span<const double> costs, Run& run);
    std::vector<double> solution() const;
    /// Its basis, as SimplexBasis takes it.
    std::vector<BasisStatus> statuses() const;

    /// A variable is a column, or the column count plus a row.
    void setBounds(int variable, double lower, double upper);

    enum class Effort { root, optimum };
    struct WholeOutcome {
        double bound = infinity;                    ///< no integer solution costs less; infinite if there is none
        std::vector<std::vector<double>> solutions; ///< each better than the one before, and none checked
    };
    /// `Effort::root` stops before the first branching, after GLPK's own cuts and heuristics.
    WholeOutcome minimiseWhole(std::span<const double> costs, Effort effort, Run& run);

private:
    glp_prob* problem_ = nullptr;
    int environment_ = 0;
    int rowCount_ = 0;
    int columnCount_ = 0;
};

} // namespace paretoscope
