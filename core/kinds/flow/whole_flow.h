#pragma once

#include "core/engines/network/flow_problem.h"
#include "core/engines/trees/integer_task.h"

namespace paretoscope {

/// A flow in whole units, or with charges, as an integer program. Its first variables are the links' flows. Each arc
/// that charges anything has a gate: a binary variable that must be 1 for the arc to carry flow.
///
/// Without `FlowTask::whole` the flows count in the smallest unit of the amounts. That loses nothing: whichever arcs
/// are open, some best flow is whole in it.
struct WholeFlow {
    struct Gate {
        int arc = 0;
        std::vector<int> links{};
        double most = 0; ///< that the arc ever needs to carry
    };

    /// Nothing, with the run finished, if there is no flow.
    static std::optional<WholeFlow> of(const FlowTask& task, Run& run);

    /// For the first two objectives; or for one alone, with nothing as the second.
    IntegerTask task(std::optional<std::size_t> only = {}) const;

    FlowProblem problem;
    std::vector<Gate> gates;
    Program program;
    std::vector<bool> isProduct;
    int arcCount = 0;
    int parts = 1; ///< into which the problem's unit is divided, as for amounts in thirds
};

} // namespace paretoscope
