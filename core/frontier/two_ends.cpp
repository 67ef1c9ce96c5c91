#include "core/frontier/two_ends.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <condition_variable>
#include <future>

namespace paretoscope {
namespace {

/// The forward sweep marks the middles of its edges, where rounding cannot put a vertex on the wrong side, and the
/// backward sweep marks its vertices. They meet at the first rank at which the marks have passed each other in z2.
class TwoEnds {
public:
    TwoEnds(Run& run, const std::function<void(Run&)>& backward) : run_(run), front_(run.result()) {
        back_.solutions.vectors() = VectorStore(front_.solutions.vectors().dimension());
        back_.solutions.areKept = front_.solutions.areKept;
        worker_ = std::async(std::launch::async, [this, &backward] { sweepBackward(backward); });
        run_.onPoint = [this] { markForward(); };
    }
    ~TwoEnds() {
        run_.onPoint = nullptr;
        stopBackward();
    }
    TwoEnds(const TwoEnds&) = delete;
    TwoEnds& operator=(const TwoEnds&) = delete;

    void sweep(const std::function<void()>& forward) {
        try {
            forward();
        } catch (const Met&) {
            return join();
        }
        if (front_.status != Status::complete)
            return;
        std::unique_lock lock(mutex_);
        news_.wait(lock, [this] { return hasMet() || backHasEnded_ || rank_ == forwardMarks_.size(); });
        const bool met = hasMet();
        lock.unlock();
        if (met && backCovers())
            join();
    }

private:
    struct Met {};
    struct Mark {
        double z2 = 0;
        std::int64_t pivots = 0;
    };

    void sweepBackward(const std::function<void(Run&)>& backward) {
        const bool keepsSolutions = back_.solutions.areKept;
        Run part(back_, run_, stop_.get_token());
        back_.solutions.areKept = keepsSolutions;
        part.onPoint = [this] {
            const std::scoped_lock lock(mutex_);
            backwardMarks_.push_back({back_.frontier.points.back().values[0], back_.stats.pivots});
            news_.notify_one();
            if (hasMet())
                throw Met{};
        };
        try {
            backward(part);
        } catch (...) {
            // Whatever it was, the forward sweep either meets it too or finishes alone.
        }
        const std::scoped_lock lock(mutex_);
        if (back_.status == Status::complete)
            backwardMarks_.push_back({infinity, back_.stats.pivots});
        backHasEnded_ = true;
        news_.notify_one();
    }

    void markForward() {
        const int last = front_.frontier.pointCount() - 1;
        const double top = front_.frontier.minimised(0, 1);
        const double before = front_.frontier.minimised(std::max(last - 1, 0), 1);
        const double now = front_.frontier.minimised(last, 1);
        std::unique_lock lock(mutex_);
        if (before - now > tolerance::clearEdge * (std::abs(top) + std::abs(now)))
            forwardMarks_.push_back({(before + now) / 2, front_.stats.pivots});
        if (!backwardMarks_.empty() && now < top)
            run_.setProgress(1 - std::max(now - backwardMarks_.back().z2, 0.0) / (top - backwardMarks_.front().z2));
        const bool met = hasMet();
        lock.unlock();
        if (met && backCovers())
            throw Met{};
    }

    /// With the mutex held.
    bool hasMet() {
        for (; rank_ < std::min(forwardMarks_.size(), backwardMarks_.size()); ++rank_)
            if (forwardMarks_[rank_].z2 < backwardMarks_[rank_].z2)
                return true;
        return false;
    }

    void stopBackward() {
        stop_.request_stop();
        worker_.wait();
    }

    bool backCovers() {
        stopBackward();
        return !back_.frontier.points.empty() && back_.frontier.points.front().values[0] < forwardMarks_[rank_].z2;
    }

    void join() {
        run_.onPoint = nullptr;
        const double cut = forwardMarks_[rank_].z2;
        while (!front_.frontier.points.empty() && front_.frontier.minimised(front_.frontier.pointCount() - 1, 1) < cut)
            front_.frontier.points.pop_back();
        const int firstSolution = front_.solutions.vectors().adopt(std::move(back_.solutions.vectors()));
        std::ranges::reverse(back_.frontier.points);
        for (const Point& point : back_.frontier.points)
            if (point.values[0] < cut)
                run_.addPoint(point.values[1], point.values[0], firstSolution + point.solution);
        front_.frontier.rayAfter.clear();
        if (!back_.frontier.rayBefore.empty())
            run_.setRayAfter(back_.frontier.rayBefore[1], back_.frontier.rayBefore[0]);
        front_.stats.pivots = forwardMarks_[rank_].pivots + backwardMarks_[rank_].pivots;
        run_.finishComplete();
    }

    Run& run_;
    Result& front_;
    Result back_;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable news_;
    std::vector<Mark> forwardMarks_;
    std::vector<Mark> backwardMarks_;
    std::size_t rank_ = 0; ///< no marks of a lower rank have passed each other
    bool backHasEnded_ = false;
    std::future<void> worker_;
};

} // namespace

void sweepFromBothEnds(Run& run, const std::function<void()>& forward, const std::function<void(Run&)>& backward) {
    TwoEnds(run, backward).sweep(forward);
}

} // namespace paretoscope
