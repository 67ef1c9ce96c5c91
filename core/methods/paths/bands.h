#pragma once

#include "core/kinds/routes/route_graph.h"
#include "core/methods/paths/kept_labels.h"
#include "core/model/adjacency.h"

namespace paretoscope {

/// A link from some node, with what taking it gives away in each objective.
template <class Number>
struct Step {
    Number first = 0;
    Number second = 0;
    int head = 0;
    int slot = 0;
};

/// What a route gives away against the best one in each of two objectives.
template <class Number>
using LossPair = std::array<Number, 2>;

/// The stretch of a frontier that is still to be found.
template <class Number>
struct Remainder {
    LossPair<Number> after{}; ///< an efficient route, at which it begins
    LossPair<Number> most{};  ///< no route that loses more is wanted
    Number leastSecond = 0;   ///< nor one that loses less than this in the second objective
};

/// Finds the rest of a frontier of two sums, on all threads.
///
/// The frontier is cut into bands between routes that some weighting finds. Within a band, labels are taken by their
/// least weighted cost at the target, until that exceeds the cost of every gap between the routes found. That leaves
/// out nearly all the labels that a lexicographic search keeps. It is the ranking of Raith and Ehrgott, "A comparison
/// of solution strategies for biobjective shortest path problems", with dominance tests at each node.
///
/// Each route goes to `kept` and then to `arrive`, best first objective first. The result is false if the search gave
/// up after the last of them, since too many labels at one node tie.
template <class Number>
bool searchInBands(const RouteGraph& graph, const Adjacency<Step<Number>>& steps, const Remainder<Number>& remainder,
                   KeptLabels& kept, const std::function<void(const LossPair<Number>&, int label)>& arrive, Run& run);

} // namespace paretoscope
