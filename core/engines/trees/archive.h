#pragma once

#include "core/engines/trees/bound_set.h"
#include "core/frontier/part_range.h"
#include "core/steps/steps.h"

#include <map>
#include <mutex>

namespace paretoscope {

/// The upper bound set: the best integer points so far, each checked exactly. Any thread may use it.
class Archive {
public:
    Archive(const IntegerTask& task, bool keepsAll, const Run& run);
    ~Archive();

    bool keepsAll() const { return keepsAll_; }
    /// Makes it seek and publish only points in the part's range. Call it before offering any.
    void confine(PartRange<double> partRange);
    /// The range of the second objective to go through. It ends a step below the part's range, where a point may tie
    /// with the range's last in the first objective and beat it.
    double highestSought() const { return partRange_.above - (task_.isWhole[1] ? 1 : 0); }
    double lowestSought() const { return task_.before(1, partRange_.low); }
    /// Makes it log its points in the record, each with the node that is being explored.
    void recordIn(TreeRun& record) { record_ = &record; }

    /// Tries the nearest whole solution, and if that is not the solution itself, rounding down and up too.
    void offerRounded(std::span<const double> values);
    /// False if it is not feasible.
    bool offer(std::vector<double> solution);
    /// Offers the best solution that has these whole numbers, however little it seems to promise.
    void settle(const std::vector<double>& values);

    /// The worst values that anything new could have, one for each gap and for both open ends: the local nadir
    /// points, a step better. With `keepsAll` the points themselves too, and with `gaps` false those alone.
    std::vector<Z> corners(bool gaps = true) const;
    /// The point with the best first objective among those with a second of at most this.
    std::optional<Z> bestWithin(double second) const;
    /// The worst values that would beat that point.
    Z cornerWithin(double second) const {
        const std::optional<Z> known = bestWithin(second);
        return {known ? task_.before(0, (*known)[0]) : infinity, second};
    }

    /// Puts the points into the run. `mayHold` says whether a solution as good as a corner may still be unknown.
    void publish(Run& run, const BoundSet& root, const std::function<bool(Z)>& mayHold) const;

private:
    struct Held {
        Z z{};
        std::size_t logged = 0;
        int foundAt = 0;
        /// By their integer variables.
        std::map<std::vector<std::pair<int, double>>, std::vector<Entry>> solutions{};
    };

    /// Within half a step, which for whole objectives is exact.
    bool covers(const Z& a, const Z& b) const {
        return a[0] - b[0] < task_.stepAt(0, b[0]) / 2 && a[1] - b[1] < task_.stepAt(1, b[1]) / 2;
    }
    class Completer;

    bool isPlain() const { return task_.needsProofs ? task_.isPlainToCheck() : !task_.isMixed; }
    bool offerCompleted(const std::vector<double>& values);
    void keep(const Z& z, const std::vector<double>& solution);
    bool wants(const Z& z) const;
    void add(const Z& z, const std::vector<double>& solution);
    void publishPoints(Run& run, const std::vector<Held>& points, const std::vector<bool>& proven) const;

    const IntegerTask& task_;
    const bool keepsAll_;
    const std::unique_ptr<Completer> completer_;
    PartRange<double> partRange_;
    TreeRun* record_ = nullptr;
    mutable std::mutex mutex_;
    std::vector<Held> held_; ///< by rising first objective
    std::size_t solutionCount_ = 0;
};

} // namespace paretoscope
