#include "core/methods/paths/triple_labels.h"

#include "core/methods/paths/arrivals.h"
#include "core/methods/paths/lower_bounds.h"
#include "core/methods/paths/triple_tier.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace paretoscope {
namespace {

/// The lower of two tiers, which hands over its work in parcels. They are the same with a thread of its own or without.
template <class Number>
class LowerTier {
public:
    struct Parcel {
        std::vector<KeptLabels::Kept> kept{};
        std::vector<TripleLabel<Number>> labels{};
        std::optional<Number> resumesAt{}; ///< no later label has a lower first loss; nothing in the last parcel
        std::exception_ptr failure{};
    };

    LowerTier(const TripleGraph<Number>& graph, Number ceiling, bool runsAhead, const Run& whole)
        : run_(scratch_, whole, stop_.get_token()), tier_(graph, 0, ceiling, run_) {
        tier_.push({.node = graph.routes.source});
        if (runsAhead)
            thread_ = std::jthread([this] { runAhead(); });
    }
    ~LowerTier() { stop_.request_stop(); }
    LowerTier(const LowerTier&) = delete;
    LowerTier& operator=(const LowerTier&) = delete;

    Parcel next() {
        if (!thread_.joinable())
            return pack();
        std::unique_lock lock(mutex_);
        hasParcel_.wait(lock, [this] { return !parcels_.empty(); });
        Parcel parcel = std::move(parcels_.front());
        parcels_.pop_front();
        if (parcel.failure)
            std::rethrow_exception(parcel.failure);
        return parcel;
    }

private:
    Parcel pack() {
        constexpr int labelsInAParcel = 512;
        Parcel parcel;
        bool goesOn = true;
        while (goesOn && scratch_.stats.labels < packed_ + labelsInAParcel)
            goesOn = tier_.advance();
        for (; packed_ < scratch_.stats.labels; ++packed_)
            parcel.kept.push_back(tier_.kept[packed_]);
        parcel.labels = std::exchange(tier_.handed, {});
        if (goesOn)
            parcel.resumesAt = tier_.lastKey();
        return parcel;
    }

    void runAhead() {
        for (bool goesOn = true; goesOn; hasParcel_.notify_one()) {
            Parcel parcel;
            try {
                parcel = pack();
            } catch (...) {
                parcel.failure = std::current_exception();
            }
            goesOn = parcel.resumesAt.has_value();
            const std::scoped_lock lock(mutex_);
            parcels_.push_back(std::move(parcel));
        }
    }

    Result scratch_;
    std::stop_source stop_;
    Run run_;
    TripleTier<Number> tier_;
    int packed_ = 0;
    std::mutex mutex_;
    std::condition_variable hasParcel_;
    std::deque<Parcel> parcels_;
    std::jthread thread_;
};

template <class Number>
class TripleSearch {
public:
    template <class Wide>
    TripleSearch(const RouteGraph& routes, const std::vector<std::vector<Wide>>& toTarget, Run& run)
        : run_(run), graph_(withLosses(routes, toTarget, run)), seam_(chooseSeam()),
          lower_(graph_, seam_, run.usesThreads(routes.links.size() >= linksWorthAThread), run),
          upper_(graph_, seam_, std::numeric_limits<Number>::max(), run), arrivals_(routes, upper_.kept, false, run) {
        for (std::size_t k = 0; k < least_.size(); ++k)
            least_[k] = toTarget[k][routes.source];
    }

    void search() {
        for (std::optional<Number> resumesAt = 0;;) {
            while (resumesAt && *resumesAt <= upper_.lastKey())
                resumesAt = unpack(lower_.next());
            reportArrivedBefore(upper_.lastKey());
            if (!upper_.advance())
                break;
        }
        reportArrivedBefore(std::numeric_limits<Number>::max());
        arrivals_.finish();
    }

private:
    using Label = TripleLabel<Number>;
    static constexpr std::size_t linksWorthAThread = 1000;

    template <class Wide>
    static TripleGraph<Number> withLosses(const RouteGraph& routes, const std::vector<std::vector<Wide>>& toTarget,
                                          Run& run) {
        TripleGraph<Number> graph{routes};
        graph.moves = {routes.nodeCount, [&](auto add) {
                           for (const Link& link : routes.links) {
                               const auto loss = [&](std::size_t k) {
                                   return static_cast<Number>(std::max<Wide>(lossOn(routes, link, k, toTarget[k]), 0));
                               };
                               add(link.tail, {{loss(0), loss(1), loss(2)}, link.head, link.slot});
                           }
                       }};
        std::ranges::transform(mostLosses(routes, toTarget, run), graph.most.begin(), wholeUpTo<Number>);
        return graph;
    }

    /// About half of all labels lose less in the second objective than this share of what a best route in the first
    /// does.
    Number chooseSeam() const {
        const RouteGraph& routes = graph_.routes;
        std::vector<Number> lost(routes.nodeCount, -1);
        lost[routes.source] = 0;
        std::vector<int> reached{routes.source};
        for (std::size_t next = 0; lost[routes.target] < 0; ++next) {
            for (const auto& move : graph_.moves[reached[next]]) {
                if (const Number before = lost[reached[next]]; move.losses[0] == 0 && lost[move.head] < 0) {
                    lost[move.head] =
                        routes.costs[1].takesWorst ? std::max(before, move.losses[1]) : before + move.losses[1];
                    reached.push_back(move.head);
                }
            }
        }
        return std::min(lost[routes.target], std::max<Number>(graph_.most[1], 0)) / 8 * 3 + 1;
    }

    std::optional<Number> unpack(const typename LowerTier<Number>::Parcel& parcel) {
        run_.checkpoint();
        checkRoomToGrow(numbers_, run_, parcel.kept.size());
        for (const auto [parent, slot] : parcel.kept)
            numbers_.push_back(upper_.kept.keep(parent < 0 ? parent : numbers_[parent], slot));
        for (Label label : parcel.labels) {
            label.parent = numbers_[label.parent];
            upper_.push(label);
        }
        if (parcel.resumesAt)
            upper_.stopAt(*parcel.resumesAt);
        return parcel.resumesAt;
    }

    /// Those that tie in the first loss may dominate each other.
    void reportArrivedBefore(Number key) {
        std::vector<Label>& arrived = upper_.handed;
        if (arrived.empty() || arrived[0].key >= key)
            return;
        std::sort(arrived.begin(), arrived.end());
        auto label = arrived.begin();
        for (const Label* last = nullptr; label != arrived.end() && label->key < key; ++label) {
            if (last && last->key == label->key && last->third <= label->third)
                continue;
            last = &*label;
            arrivals_.add(std::array{least_[0] + label->key, least_[1] + label->second, least_[2] + label->third},
                          label->parent);
        }
        arrived.erase(arrived.begin(), label);
    }

    Run& run_;
    const TripleGraph<Number> graph_;
    const Number seam_;
    LowerTier<Number> lower_;
    TripleTier<Number> upper_;
    std::vector<int> numbers_; ///< that the lower tier's labels have in the upper one's tree
    Arrivals arrivals_;
    std::array<Int128, 3> least_{}; ///< the costs from which losses count
};

/// A label that is kept passes no node twice.
bool lossesFit32Bits(const RouteGraph& graph, const std::vector<std::vector<std::int64_t>>& toTarget) {
    for (std::size_t k = 0; k < toTarget.size(); ++k) {
        std::vector<std::int64_t> mostFrom(graph.nodeCount);
        for (const Link& link : graph.links)
            mostFrom[link.tail] = std::max(mostFrom[link.tail], lossOn(graph, link, k, toTarget[k]));
        if (std::accumulate(mostFrom.begin(), mostFrom.end(), Int128{}) >= std::numeric_limits<std::int32_t>::max())
            return false;
    }
    return true;
}

} // namespace

void searchWithTripleLabels(const RouteGraph& graph, Run& run) {
    if (!graph.fits64Bits())
        return TripleSearch<Int128>(graph, costsToTarget<Int128>(graph, run), run).search();
    const std::vector<std::vector<std::int64_t>> toTarget = costsToTarget<std::int64_t>(graph, run);
    if (lossesFit32Bits(graph, toTarget))
        TripleSearch<std::int32_t>(graph, toTarget, run).search();
    else
        TripleSearch<std::int64_t>(graph, toTarget, run).search();
}

} // namespace paretoscope
