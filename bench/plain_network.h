#pragma once

#include "core/model/problem.h"
#include "core/question/question.h"

namespace paretoscope {

/// A flow or route question with two objectives, or a route with three, in the whole numbers that every peer can read.
struct PlainNetwork {
    struct Link {
        int tail = 0;
        int head = 0;
        std::vector<std::int64_t> costs{};
        std::int64_t capacity = -1; ///< negative for none
        std::int64_t lower = 0;
    };

    int nodeCount = 0;
    std::vector<Link> links{};
    std::vector<std::int64_t> supplies{}; ///< empty for routes
    int source = 0;
    int target = 0;

    /// A .min or a .gr file. The format numbers the nodes from 1, but T-MDA from 0.
    std::string asDimacs(int firstNode = 1) const;
    /// The two counts, then a line for each link with its ends and costs.
    std::string asList() const;
    /// As BOBA* reads it, with all nodes in one place.
    std::string asXyGraph() const;
    PlainNetwork withOnlyCost(std::size_t objective) const;
    std::size_t objectiveCount() const { return links.front().costs.size(); }
};

/// Fails if the question is not a plain one: two sums to minimise, whose numbers fit 64 bits.
PlainNetwork plainNetworkOf(const Problem& network, const Question& question);

// A seed gives the same network on every platform.

/// After Klingman, Napier and Stutz, "NETGEN", with the settings of Kovács's NETGEN-8: eight arcs a node, costs up to
/// 10,000, capacities up to 1,000, and √n sources and sinks that ship 1,000 each on average.
PlainNetwork netgenLike(int nodes, unsigned seed);
/// From corner to corner, with arcs both ways whose costs are drawn from 1 to 100.
PlainNetwork randomGrid(int side, unsigned seed);
PlainNetwork threeCostGrid(int side, unsigned seed);
/// Length and time on a grid with gaps, in which every tenth street is faster and every hundredth a motorway. The ends
/// are a third of the map apart in each direction.
PlainNetwork roadLike(int arcs, unsigned seed);

} // namespace paretoscope
