#pragma once

#include "core/engines/trees/integer_task.h"

namespace paretoscope {

/// Finds cover inequalities for the rows on binary variables. See Fouilhoux and others on bi-objective branch and
/// cut: one inequality can cut off a whole run of a relaxation's neighbouring vertices.
class CoverCuts {
public:
    explicit CoverCuts(const IntegerTask& task);

    struct Cut {
        Row row;
        std::size_t pointsCut = 0;
    };
    /// Each breaks both ends of a run of the solutions, with long runs tried first. All hold for every solution of
    /// the task, not only those of one node.
    std::vector<Cut> separate(const std::vector<std::vector<double>>& solutions, const Run& run) const;

private:
    /// Positive weights on variables or, where `complemented`, on one minus them.
    struct Knapsack {
        struct Item {
            int variable = 0;
            double weight = 0;
            bool complemented = false;
        };
        std::vector<Item> items;
        double capacity = 0;
    };

    static std::optional<Row> coverFor(const Knapsack& knapsack, const std::vector<double>& left,
                                       const std::vector<double>& right);

    std::vector<Knapsack> knapsacks_;
};

} // namespace paretoscope
