#pragma once

#include "core/methods/mixed/envelope.h"

#include <atomic>
#include <mutex>
#include <unordered_set>

namespace paretoscope {

struct TreeRun;

/// The best integer plans so far in two objectives, each with its whole chain. Any thread may use it.
class Incumbents {
public:
    explicit Incumbents(const IntegerModel& model) : model_(model) {}

    /// Tries the plan with the whole numbers nearest to these, unless it has before.
    void offer(std::span<const double> values, ChainFinder& finder);
    /// Makes it log its plans in the record, each with the node that is being explored.
    void recordIn(TreeRun& record) { record_ = &record; }

    /// It rises with each gain, from 0 while there is no solution.
    int version() const { return version_; }
    Envelope envelope() const;
    /// Tells it the search's diagonal, whose rounding a strict target allows for. Call it while no other thread works.
    void placeAlong(const Diagonal& diagonal) { searchedAlong_ = diagonal; }
    /// What a solution has to get below to be worth finding: the envelope, better in each objective by a step or by
    /// the slack, whichever is more, times the factor. Empty while there is no solution.
    Curve target(Z slack, double factor = 1) const;

private:
    Diagonal diagonal() const { return Diagonal({model_.spans[0], model_.spans[1]}); }
    void log(const std::shared_ptr<const Chain>& chain);

    const IntegerModel& model_;
    Diagonal searchedAlong_ = diagonal();
    mutable std::mutex mutex_;
    Envelope envelope_;
    std::unordered_set<std::uint64_t> tried_;
    std::atomic<int> version_ = 0;
    TreeRun* record_ = nullptr;
    std::vector<std::pair<std::shared_ptr<const Chain>, std::size_t>> logged_; ///< those that are not beaten yet
};

} // namespace paretoscope
