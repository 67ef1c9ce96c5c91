#pragma once

#include "core/engines/trees/archive.h"

namespace paretoscope {

struct WholeFlow;

/// What the integer methods share: the task, its relaxation, the points found, and the threads.
class Search {
public:
    /// `source` is the flow that the task stands for, or null.
    Search(IntegerTask prepared, const WholeFlow* source, bool allSolutions, const Branching& options, Run& whole);

    /// Solves the relaxation. False, with the run finished, if that settles the matter. Fails if the frontier has no
    /// end.
    bool begin();
    /// Runs `work` on threads of their own, each with a run of its own, until all return or one throws. Meanwhile it
    /// publishes the points; see Archive::publish for `mayHold`, which `snapshot` makes anew each time.
    using MayHold = std::function<bool(Z)>;
    void inParallel(const std::function<void(Run&)>& work, const std::function<MayHold()>& snapshot);
    void finish();
    /// What a tree has to look for.
    std::vector<Z> corners() const {
        return seeksAnySolution && archive.bestWithin(infinity) ? std::vector<Z>() : archive.corners();
    }

    /// Adds a node to the record, if there is one and it has room, and returns its number or -1.
    int record(TreeRun::Node node, const Z& limits, const BoundSet& before, const BoundSet& after);
    bool isRecording() const { return steps_ != nullptr; }
    /// Whether the general engine may be relied on. If not, it says so in a note.
    bool trustsEngine();

    IntegerTask task;
    const WholeFlow* const flow;
    const Branching& branching;
    Run& run;
    Archive archive;
    BoundSet root;
    /// The relaxation improves without end, so the only question is whether there is any integer solution.
    bool seeksAnySolution = false;
    /// Of the relaxation's vertices, the share at which all integer variables are whole.
    double wholeShare = 0;

private:
    Z shown(Z z) const;

    Steps* steps_ = nullptr;
};

} // namespace paretoscope
