#pragma once

#include "core/frontier/curve.h"

namespace paretoscope {

/// How the time has gone, which decides how much the tree may risk on a stretch that it may not finish.
class TimeLedger {
public:
    int boxes() const { return boxes_; }
    double secondsOnBoxes() const { return onBoxes_; }

    void addBox(double seconds) {
        onBoxes_ += seconds;
        ++boxes_;
    }

    void addTree(Interval places, double seconds, bool isDone) {
        (isDone ? onFinishedTrees_ : onFailedTrees_) += seconds;
        lastFailure_ = isDone ? lastFailure_ / 2 : seconds;
        if (!isDone)
            failures_.push_back({places, seconds});
    }

    /// Zero if the engine should have the stretch at this place, which would take it so many boxes. The tree may waste
    /// `treeShare` times what the boxes have taken.
    double budgetFor(double place, double boxesNeeded, double treeShare) const {
        const double byEngine = boxesNeeded * onBoxes_ / std::max(boxes_, 1);
        const double spare = treeShare * onBoxes_ + 2 * onFinishedTrees_ - onFailedTrees_;
        const double budget = std::min(spare, byEngine);
        const bool wouldFailAgain = std::ranges::any_of(failures_, [&](const Failure& failure) {
            return failure.places.low <= place && place <= failure.places.high && budget < 1.5 * failure.seconds;
        });
        return spare >= std::min(byEngine, 2 * lastFailure_) && !wouldFailAgain ? budget : 0;
    }

private:
    struct Failure {
        Interval places;
        double seconds = 0;
    };

    double onBoxes_ = 0;
    int boxes_ = 0;
    double onFinishedTrees_ = 0;
    double onFailedTrees_ = 0;
    double lastFailure_ = 0;
    std::vector<Failure> failures_;
};

} // namespace paretoscope
