#pragma once

#include "core/frontier/part_range.h"
#include "core/kinds/routes/route_graph.h"
#include "core/methods/paths/label_queue.h"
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

/// Tells which labels may still become efficient routes, where both objectives are sums.
///
/// For each of a few weightings it knows the least weighted cost from every node to the target, and a limit. Every
/// efficient route is within the limit of at least one weighting, so a label that is bound to exceed them all can go.
class Corridor {
public:
    static constexpr std::size_t width = 16;
    using Lanes = std::array<float, width>;

    /// Takes about as long as `width` searches for a best route, and then a few narrow searches for many. Of the
    /// routes outside the part's range it lets through only the first below it, which may dominate some within.
    template <class Number>
    Corridor(const RouteGraph& graph, const Adjacency<Step<Number>>& steps, PartRange<Number> partRange,
             const Run& run);

    template <class Number>
    bool admits(const Label<Number>& label) const {
        const auto first = static_cast<float>(label.first);
        const auto second = static_cast<float>(label.second);
        const Lanes& rest = toTarget_[label.node];
        int within = 0; // without a branch, so that the compiler does four lanes at once
        for (std::size_t lane = 0; lane < width; ++lane)
            within |=
                -static_cast<int>(weights_[0][lane] * first + weights_[1][lane] * second + rest[lane] <= limits_[lane]);
        return within != 0;
    }

private:
    template <class Number>
    class Survey;

    std::array<Lanes, 2> weights_{};
    Lanes limits_{};
    std::vector<Lanes> toTarget_;
};

} // namespace paretoscope
