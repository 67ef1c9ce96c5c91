#pragma once

// Small networks with sites or demands, as tables and as programs that are written without the kinds' own models.

#include "tests/support/problems.h"

namespace paretoscope::testing {

struct SupplyChain {
    struct Site {
        int supply = 0;
        int capacity = -1; ///< none
        double handling = 0;
        double opening = 0;
    };
    struct Lane {
        int tail = 0;
        int head = 0;
        double cost = 0;
        int km = 0;
        int capacity = -1;
    };
    struct Order {
        int origin = 0;
        int destination = 0;
        int amount = 0;
    };

    std::vector<Site> sites;
    std::vector<Lane> lanes;
    std::vector<Order> orders;

    /// The nodes are n0, n1…, with `capacity`, `cost` and `opening`. The arcs have `cost`, `km` and `capacity`.
    Problem problem() const;
    /// A variable for each order and each direction of a lane. The objectives are among `cost`, `km/3`, `load`,
    /// `fixed(opening)` and `cost+fixed(opening)`.
    Program program(const Question& question) const;
};

/// Plants, depots and customers, with costs in cents, and now and then a prohibitive lane or a capacity that stands for
/// none. Without `spare`, supplies and demands balance.
SupplyChain randomSupplyChain(Dice& dice, bool spare);
/// A ring with chords, and a few orders across it.
SupplyChain randomBackbone(Dice& dice, int nodes);

} // namespace paretoscope::testing
