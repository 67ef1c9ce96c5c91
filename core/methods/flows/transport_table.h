#pragma once

#include "core/exact/exact_basis.h"
#include "core/model/flow_link.h"

namespace paretoscope {

/// A network in which each supplier has one unlimited link to each customer, and there is nothing else.
struct TransportTable {
    static constexpr std::size_t mostLines = 12;

    std::vector<int> suppliers; ///< nodes, one for each row
    std::vector<int> customers; ///< one for each column
    std::vector<Rational> supplies;
    std::vector<Rational> demands;
    std::vector<std::vector<int>> cells; ///< links, by row and column

    /// Nothing if the network is of another shape, or too large for a table. A capacity that cannot bind is no limit.
    static std::optional<TransportTable> of(const std::vector<FlowLink>& links,
                                            const std::vector<ExactVariable>& bounds,
                                            const std::vector<Rational>& nodeSupplies);

    /// One cell of the first plan. Each closes its row or its column, so that they make a basis even with zeros.
    struct Allocation {
        int row = 0;
        int column = 0;
        Rational amount = 0;
        bool closesRow = false;
        /// What was left beforehand; nothing for a line that was closed.
        std::vector<std::optional<Rational>> supplies{};
        std::vector<std::optional<Rational>> demands{};
        /// Vogel's, rows first: the gap between a line's two least costs. Empty once a single row or column is left.
        std::vector<std::optional<Rational>> penalties{};
        int line = -1; ///< whose penalty is the largest
    };
    /// The costs are by link.
    std::vector<Allocation> firstPlan(Course::FirstPlan rule, const std::vector<Rational>& costs) const;

private:
    void chooseByVogel(const std::vector<Rational>& costs, Allocation& next) const;
};

} // namespace paretoscope
