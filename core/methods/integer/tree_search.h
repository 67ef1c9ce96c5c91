#pragma once

#include "core/methods/integer/bounder.h"
#include "core/methods/integer/search.h"

#include <condition_variable>
#include <deque>
#include <list>
#include <random>

namespace paretoscope {

/// Branch and bound with bound sets. A node is pruned once its lower bound set admits no corner of the archive.
/// Finding an integer point prunes nothing by itself, so an LP's rounding errors can cost time but never a point.
class TreeSearch {
public:
    using MakeBounder = std::function<std::unique_ptr<Bounder>(Run&)>;
    using Corners = std::function<std::vector<Z>()>;

    /// `corners` says what is still sought, by rising first objective.
    TreeSearch(Search& search, const Branching& settings, Corners corners, Z limits = {infinity, infinity});

    /// On the search's threads, publishing as it goes.
    void run(const MakeBounder& makeBounder);
    /// On this thread alone, and off the record.
    void runQuietly(Bounder& bounder, Run& run);

private:
    struct Fixing {
        std::shared_ptr<const Fixing> earlier;
        int variable = 0; ///< a column, or the column count plus a row
        double lower = 0;
        double upper = 0;
    };
    struct Node {
        std::shared_ptr<const NodeBound> parent;
        std::shared_ptr<const Fixing> fixings{};
        Z limits{};
        bool addsFixing = false;
        int depth = 0;
        int recordedParent = -1;
    };
    struct Split {
        int variable = -1;
        double value = 0; ///< the children take what lies below and above it
    };

    void work(Bounder& bounder, Run& run);
    /// Moves an open node to `underWay_`, waiting for one if others may still make some. False at the end.
    bool take(std::list<Node>::iterator& taken, Run& run);
    std::vector<Node> explore(const Node& node, Bounder& bounder, Run& run);
    Subproblem subproblemOf(const Node& node) const;
    Split chooseSplit(const Subproblem& part, const NodeBound& bound) const;
    std::vector<Strip> stripsOf(const Subproblem& part, int variable, Run& run) const;
    std::vector<Node> splitOn(Split split, const Node& node, const Subproblem& part,
                              const std::shared_ptr<const NodeBound>& bound, Run& run) const;
    Search::MayHold snapshot();

    Search& search_;
    const IntegerTask& task_;
    const Branching settings_;
    const Corners corners_;
    bool records_ = true;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Node> open_;
    std::list<Node> underWay_;
    std::minstd_rand random_;
};

} // namespace paretoscope
