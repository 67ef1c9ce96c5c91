#include "core/methods/paths/bands.h"

#include "core/frontier/workers.h"
#include "core/methods/paths/band_search.h"

#include <condition_variable>
#include <list>
#include <mutex>

namespace paretoscope {
namespace {

/// Shares the bands out among threads, and passes their routes on in order.
template <class Number>
class Bands {
public:
    using Arrive = std::function<void(const LossPair<Number>&, int)>;

    Bands(const RouteGraph& graph, const Adjacency<Step<Number>>& steps, const Remainder<Number>& remainder,
          KeptLabels& kept, const Arrive& arrive, Run& run)
        : graph_(graph), leaving_(steps),
          entering_(graph.nodeCount,
                    [&](auto add) {
                        for (int tail = 0; tail < graph.nodeCount; ++tail)
                            for (const Step<Number>& step : steps[tail])
                                add(step.head, Step<Number>{step.first, step.second, tail, step.slot});
                    }),
          remainder_(remainder), kept_(kept), arrive_(arrive), run_(run) {}

    bool search() {
        constexpr std::size_t linksWorthAThread = 2000;
        jobs_.push_back({{remainder_.after, BandSearch(graph_, leaving_, entering_, remainder_, run_).lastRoute()}});
        runWorkers(
            run_, run_.usesThreads(graph_.links.size() >= linksWorthAThread) ? run_.threadCount() : 1,
            [this](Run& part, const auto&) { work(part); }, [this] { publish(); });
        publish();
        return jobs_.empty();
    }

private:
    struct Job {
        Band<Number> band;
        bool isTaken = false;
        std::optional<BandFinding<Number>> finding{};
    };

    static bool isCrowded(const Job& job) { return job.finding && job.finding->isCrowded; }

    void work(const Run& part) {
        BandSearch search(graph_, leaving_, entering_, remainder_, part);
        for (std::unique_lock lock(mutex_);;) {
            const auto end = std::ranges::find_if(jobs_, isCrowded);
            if (std::all_of(jobs_.begin(), end, [](const Job& job) { return job.finding.has_value(); }))
                return;
            const auto job = std::find_if(jobs_.begin(), end, [](const Job& one) { return !one.isTaken; });
            if (job == end) {
                changed_.wait_for(lock, std::chrono::milliseconds(10));
                part.throwIfStopped();
                continue;
            }
            job->isTaken = true;
            lock.unlock();
            BandFinding<Number> finding = search.search(job->band);
            lock.lock();
            labelCount_ += finding.labelCount;
            if (finding.splitAt) {
                jobs_.insert(job, {{job->band.left, *finding.splitAt}});
                *job = {{*finding.splitAt, job->band.right}};
            } else {
                job->finding = std::move(finding);
            }
            changed_.notify_all();
        }
    }

    void publish() {
        const std::scoped_lock lock(mutex_);
        run_.stats().labels += std::exchange(labelCount_, 0);
        while (!jobs_.empty() && jobs_.front().finding && !isCrowded(jobs_.front())) {
            const BandFinding<Number> finding = *std::exchange(jobs_.front().finding, BandFinding<Number>());
            const int offset = kept_.adopt(finding.labels);
            for (const auto& route : finding.routes)
                arrive_(route.losses, offset + route.label);
            jobs_.pop_front();
        }
    }

    const RouteGraph& graph_;
    const Adjacency<Step<Number>>& leaving_;
    const Adjacency<Step<Number>> entering_;
    const Remainder<Number>& remainder_;
    KeptLabels& kept_;
    const Arrive& arrive_;
    Run& run_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::list<Job> jobs_; ///< in the order of the frontier
    std::int64_t labelCount_ = 0;
};

} // namespace

template <class Number>
bool searchInBands(const RouteGraph& graph, const Adjacency<Step<Number>>& steps, const Remainder<Number>& remainder,
                   KeptLabels& kept, const std::function<void(const LossPair<Number>&, int)>& arrive, Run& run) {
    return Bands(graph, steps, remainder, kept, arrive, run).search();
}

template bool searchInBands(const RouteGraph&, const Adjacency<Step<std::int64_t>>&, const Remainder<std::int64_t>&,
                            KeptLabels&, const std::function<void(const LossPair<std::int64_t>&, int)>&, Run&);
template bool searchInBands(const RouteGraph&, const Adjacency<Step<Int128>>&, const Remainder<Int128>&, KeptLabels&,
                            const std::function<void(const LossPair<Int128>&, int)>&, Run&);

} // namespace paretoscope
