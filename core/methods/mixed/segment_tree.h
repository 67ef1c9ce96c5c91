#pragma once

#include "core/methods/mixed/incumbents.h"
#include "core/methods/mixed/pseudo_costs.h"
#include "core/methods/mixed/relaxation.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// Branch and bound against an upper bound set of points and segments, after Belotti, Soylu and Wiecek, "A
/// Branch-and-Bound Algorithm for Biobjective Mixed-Integer Programs", and Adelgren and Gupte, "Branch-and-Bound for
/// Biobjective Mixed-Integer Linear Programming".
///
/// A node answers only for the places at which its parent's bound lay below the target, and sweeps only those. Finding
/// an integer plan prunes nothing by itself, so rounding errors in a relaxation can cost time but never a plan.
class SegmentTree {
public:
    /// It belongs to the thread of its run. With `steps` it records its nodes.
    SegmentTree(const IntegerModel& model, Incumbents& incumbents, ChainFinder& finder, const MakeRelaxation& relax,
                Run& run, Steps* steps = nullptr);

    struct Outcome {
        bool isDone = false; ///< nothing lies below the target at the places that were searched
        Curve rootBound{};   ///< for those places; empty if there is none
    };
    /// Offers the incumbents all that lies below their target with this slack. It gives up after so many seconds.
    Outcome search(const Diagonal& diagonal, Interval places, Z slack, double seconds = infinity);

private:
    /// The branch that led to a node, for the pseudo-costs.
    struct Branch {
        int variable = -1; ///< by its rank among the integers
        bool upwards = false;
        double distance = 0;
        double area = 0; ///< between the parent's bound and the target
    };
    struct Node {
        IntegerRanges ranges;
        Interval places;
        std::shared_ptr<const std::vector<BasisStatus>> start;
        Branch branch{};
        int depth = 0;
        int recordedParent = -1;
    };
    /// What the stretch shows about some places at which it lies below the target.
    struct Survey {
        std::vector<double> shares; ///< of the vertices, by the area around them
        std::vector<double> depths; ///< by piece
        double area = 0;
    };

    void explore(const Node& node);
    void relax(const Node& node, Z limits);
    void followIncumbents();
    void offerWholeVertices(Interval places);
    void offerPlan(std::span<const double> values);
    std::vector<Interval> livePlaces(Interval within) const;
    Survey survey(Interval places) const;
    void fixByLifts(const Survey& found, IntegerRanges& ranges) const;
    /// Adds two children, unless all is fixed. Returns the variable and its value, or -1.
    std::pair<int, double> branch(Node child);
    void record(const Node& node, TreeRun::Node entry, Z limits);

    const IntegerModel& model_;
    Incumbents& incumbents_;
    ChainFinder& finder_;
    Run& run_;
    Steps* steps_;
    std::unique_ptr<Relaxation> quick_;
    std::unique_ptr<Relaxation> proven_;
    PseudoCosts costs_;

    Diagonal diagonal_;
    Z slack_{};
    Curve target_;
    int targetVersion_ = -1;
    std::vector<Node> open_;
    RelaxedStretch stretch_;
};

} // namespace paretoscope
