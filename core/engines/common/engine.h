#pragma once

#include "core/exact/basis_status.h"
#include "core/frontier/run.h"

#include <functional>
#include <utility>

namespace paretoscope {

/// Minimises one linear cost after another over one program, each time starting from what the last has left. Its
/// answers are claims, which the caller checks. It belongs to the thread and the run that it was made for.
///
/// Anything here may throw NumericalTrouble, after which the engine is spent.
class Engine {
public:
    enum class Effort {
        relaxation, ///< the linear program, for its basis
        root,       ///< up to the first branching, after the engine's own cuts and heuristics
        optimum,
    };

    struct Outcome {
        /// No solution costs less. It is infinity if there is none, and −infinity if nothing was proved, as where the
        /// costs fall without end or the engine does not take such a problem.
        double bound = -infinity;
        /// By column, each better than the one before. A tree leaves its own in its archive instead.
        std::vector<std::vector<double>> solutions{};
        /// After Effort::relaxation: where it ended, as SimplexBasis takes it.
        std::vector<BasisStatus> basis{};
    };

    /// What an engine may make use of, or pass over.
    struct Advice {
        /// Only solutions that cost less are of interest, so the bound need not get past this.
        double cutoff = infinity;
        /// It may stop once its best solution is this near its bound.
        double gap = 0;
        /// For Effort::relaxation: where to start.
        std::vector<BasisStatus> basis{};
        /// Told of each better solution, and of a higher bound, while it works. They may throw.
        std::function<void(std::span<const double>)> onSolution{};
        std::function<void(double)> onBound{};
    };

    virtual ~Engine() = default;

    /// It holds for the next `minimise` alone.
    void advise(Advice advice) { advice_ = std::move(advice); }

    /// A variable is a column, or the column count plus a row.
    virtual void setBounds(int variable, double lower, double upper) = 0;
    /// The costs are by column.
    virtual Outcome minimise(std::span<const double> costs, Effort effort) = 0;

protected:
    Advice takeAdvice() { return std::exchange(advice_, {}); }

private:
    Advice advice_;
};

/// Whether an engine is to keep the integer variables whole.
enum class Integrality { relaxed, kept };

} // namespace paretoscope
