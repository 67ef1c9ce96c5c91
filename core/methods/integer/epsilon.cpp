#include "core/methods/integer/epsilon.h"

#include "core/engines/trees/dense_tree.h"
#include "core/methods/integer/engine_relay.h"
#include "core/methods/integer/linear_bounder.h"
#include "core/methods/integer/tree_search.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <condition_variable>
#include <utility>

namespace paretoscope {
namespace {

class Epsilon {
public:
    explicit Epsilon(Search& search) : search_(search), task_(search.task) {
        constexpr int mostStretches = 8;
        double high = search.archive.highestSought();
        const double low = std::max(search.root.vertices.back()[1] - task_.margin[1], search.archive.lowestSought());
        const double range = std::max(std::min(search.root.vertices.front()[1], high) - low, 0.0);
        const int count =
            range > 10 * mostStretches * task_.step[1] ? mostStretches
            : range > 2 * stepsWorthSharing_ * task_.step[1] && !search.isRecording() && !DenseTree::suits(task_) ? 2
                                                                                                                  : 1;
        for (int stretch = count - 1; stretch >= 0; --stretch) {
            const double floor =
                task_.isWhole[1] ? std::ceil(low + range * stretch / count) : low + range * stretch / count;
            stretches_.push_back({std::exchange(high, task_.before(1, floor)), floor});
        }
        TreeRun::Node top;
        top.outcome = TreeRun::Outcome::onObjectives;
        search.record(top, {infinity, infinity}, search.root, search.root);
    }

    void solve() {
        search_.inParallel([this](Run& run) { work(run); },
                           [this]() -> Search::MayHold {
                               const std::scoped_lock lock(mutex_);
                               return [empty = empty_](Z corner) {
                                   return std::ranges::none_of(
                                       empty, [&](const Z& box) { return corner[0] <= box[0] && corner[1] <= box[1]; });
                               };
                           });
    }

private:
    /// The values of the second objective that are left to go through.
    struct Stretch {
        double high = 0;
        double low = 0;
    };

    void work(Run& run) {
        EngineRelay engines(search_, run);
        for (std::unique_lock lock(mutex_); !stretches_.empty() || underWay_ > 0;) {
            if (stretches_.empty()) {
                changed_.wait_for(lock, std::chrono::milliseconds(10));
                run.throwIfStopped();
                continue;
            }
            ++underWay_;
            Stretch stretch = stretches_.front();
            stretches_.pop_front();
            lock.unlock();
            engines.minimise(stretch.high);
            const std::optional<Z> best = search_.archive.bestWithin(stretch.high);
            TreeRun::Node entry{0};
            entry.outcome = best ? TreeRun::Outcome::solved : TreeRun::Outcome::infeasible;
            const BoundSet found{best ? std::vector{*best} : std::vector<Z>()};
            search_.record(entry, {infinity, stretch.high}, found, found);
            lock.lock();
            empty_.push_back({best ? task_.before(0, (*best)[0]) : infinity, stretch.high});
            stretch.high = best ? task_.before(1, (*best)[1]) : -infinity;
            if (stretch.high >= stretch.low)
                stretches_.push_back(stretch);
            --underWay_;
            shareOut();
            changed_.notify_all();
        }
    }

    /// Halves the last stretch that is left, so that no thread stands idle while there is much to do.
    void shareOut() {
        if (stretches_.size() != 1 || underWay_ + 1 >= search_.run.threadCount() || search_.isRecording())
            return;
        Stretch& last = stretches_.back();

        if (const double middle = std::floor((last.high + last.low) / 2);
            task_.isWhole[1] && last.high - last.low > stepsWorthSharing_ && last.high < infinity &&
            halvings_++ < 4 * search_.run.threadCount())
            stretches_.push_back({middle, std::exchange(last.low, middle + 1)});
    }

    Search& search_;
    const IntegerTask& task_;
    /// The dense tree's solves are so short that few of them are not worth a thread's trouble.
    const double stepsWorthSharing_ = DenseTree::suits(task_) ? 20 : 1;
    std::mutex mutex_;
    std::deque<Stretch> stretches_;
    std::vector<Z> empty_; ///< corners that no solution is as good as
    int halvings_ = 0;
    int underWay_ = 0;
    std::condition_variable changed_;
};

} // namespace

void searchByEpsilon(Search& search) {
    Epsilon(search).solve();
    if (!search.archive.keepsAll() || search.seeksAnySolution)
        return;
    // A MIP gives one solution for each point. The others take a tree.
    TreeSearch(search, {}, [&] { return search.archive.corners(false); }).run([&](Run& run) {
        return linearBounder(search.task, search.archive, {}, run);
    });
}

} // namespace paretoscope
