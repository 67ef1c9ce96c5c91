#pragma once

#include "core/engines/simplex/simplex_basis.h"
#include "core/methods/mixed/integer_model.h"

namespace paretoscope {

/// The frontier, in two objectives, that is left once the integer variables have their values.
struct Chain {
    Curve vertices;
    VectorStore solutions;
    std::vector<int> solutionAt; ///< by vertex
};

/// Works chains out, each from the basis of the last. One belongs to one thread.
class ChainFinder {
public:
    ChainFinder(const IntegerModel& model, Run& run) : model_(model), run_(run) {}

    /// For values that the model has rounded. Null if they allow no solution. May throw NumericalTrouble.
    std::shared_ptr<const Chain> chainOf(const std::vector<double>& plan);

private:
    /// The program, whose integer variables get fixed.
    struct Fixed {
        explicit Fixed(const Program& source) : program(source), task(program, program.objectives), basis(task) {}

        Program program;
        LinearTask task;
        SimplexBasis basis;
        std::vector<BasisStatus> firstVertex;
    };

    /// Each leaves the chain empty if there is no solution.
    void sweep(Chain& chain);
    void prove(Chain& chain);

    const IntegerModel& model_;
    Run& run_;
    std::optional<Fixed> fixed_;
};

} // namespace paretoscope
