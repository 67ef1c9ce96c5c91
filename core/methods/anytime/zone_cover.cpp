#include "core/methods/anytime/zone_cover.h"

#include "core/engines/engines.h"
#include "core/frontier/covering.h"
#include "core/frontier/gap.h"
#include "core/frontier/workers.h"
#include "core/frontier/zones.h"
#include "core/methods/integer/integer_search.h"
#include "core/methods/mixed/integer_model.h"
#include "core/model/interruptions.h"
#include "core/proof/limited_search.h"

#include <condition_variable>
#include <list>
#include <map>
#include <mutex>

namespace paretoscope {
namespace {

using Values = std::vector<double>;

/// One more variable, the last, says by what share of the ranges a solution lags behind the limits of the objectives.
Program withLag(const IntegerModel& model, const Values& spans) {
    Program program = model.program;
    program.objectives.clear();
    for (std::size_t k = 0; k < model.objectiveCount(); ++k)
        program.rows[model.objectiveVariable(k) - model.program.variableCount()].terms.push_back(
            {program.variableCount(), -spans[k]});
    program.variables.push_back({"lag", -infinity, infinity});
    return program;
}

class ZoneCover {
public:
    ZoneCover(const IntegerModel& model, const Accuracy& accuracy, Run& run)
        : model_(model), count_(model.objectiveCount()), accuracy_(accuracy), run_(run), spans_(model.spans),
          aim_(accuracy.gap.value_or(0)) {
        zones_.emplace(Values(count_, infinity), 0);
        for (std::size_t k = 0; k < count_; ++k)
            empty_.emplace_back(count_, infinity)[k] = model.ideal[k];
    }

    void search() {
        for (searchWithPresentSpans(); !betterSpans_.empty(); searchWithPresentSpans()) {
            spans_ = std::exchange(betterSpans_, {});
            for (auto& [corner, depth] : zones_)
                depth = depthOf(corner);
        }
        if (found_.empty())
            return run_.finishInfeasible(noWholeSolution());
        publish();
        if (isNearEnough_)
            run_.result().status = Status::approximate;
    }

private:
    struct Found {
        Values z;
        Values solution;
    };
    struct Worker {
        Run& run;
        LimitedSearch plain;
        LimitedSearch lagging;
    };

    void searchWithPresentSpans() {
        using Amounts = LimitedSearch::Amounts;
        const Amounts amounts = model_.needsProofs ? Amounts::inFractions : Amounts::toTolerance;
        lagging_ = withLag(model_, spans_);
        underWay_.clear();
        runWorkers(
            run_, run_.threadCount(),
            [&](Run& own, const std::function<void()>& finish) {
                Worker worker{own, LimitedSearch(model_.program, model_.trustsEngine, amounts, own),
                              LimitedSearch(lagging_, model_.trustsEngine, amounts, own)};
                work(worker);
                finish();
            },
            [this] { publish(); });
    }

    void publish() {
        const std::scoped_lock lock(mutex_);
        show(true, run_);
    }

    void show(bool withSolutions, Run& run) const {
        run.frontier().points.clear();
        if (withSolutions)
            run.vectors() = VectorStore(run.vectors().dimension());
        for (const auto& [z, solution] : found_) {
            run.addPoint(inUserUnits(z), withSolutions ? model_.store(solution, run) : 0);
            run.frontier().points.back().proven = false;
        }
        if (found_.empty() || endsFound_ < count_)
            return;
        Gap gap{0, Values(count_)};
        for (const auto& [corner, depth] : zones_)
            gap.share = std::max(gap.share, depth);
        // A product changes fastest where it is best.
        for (std::size_t k = 0; k < count_; ++k) {
            const double lowered = std::ranges::min(found_, {}, [k](const Found& point) { return point.z[k]; }).z[k];
            constexpr double leastStep = 0.01;
            const double step = std::max(gap.share, leastStep);
            gap.ranges[k] = (model_.inUserUnits(k, lowered) - model_.inUserUnits(k, lowered - step * spans_[k])) / step;
            // Beside a large constant, a tiny span can be lost in rounding.
            gap.ranges[k] = gap.ranges[k] > 0 ? gap.ranges[k] : spans_[k];
        }
        run.result().gap = overOwnRanges(gap, run.frontier());
    }

    Values inUserUnits(Values z) const {
        for (std::size_t k = 0; k < count_; ++k)
            z[k] = model_.inUserUnits(k, z[k]);
        return z;
    }

    void work(Worker& worker) {
        for (std::unique_lock lock(mutex_); !isOver(worker.run); worker.run.throwIfStopped()) {
            if (endsTaken_ < count_) {
                findEnd(endsTaken_++, worker, lock);
                ++endsFound_;
            } else if (const auto zone = deepestZone(); zone != zones_.end()) {
                const double least = std::max(aim_ * slackShare_, zone->second / 4);
                explore(Values(zone->first), least, worker, lock);
            } else if (!underWay_.empty()) {
                changed_.wait_for(lock, std::chrono::milliseconds(20));
            } else if (found_.empty() || aim_ == 0) {
                return;
            } else {
                aim_ = aim_ > tolerance::closedGap ? aim_ / 2 : 0;
            }
        }
    }

    bool isOver(const Run& run) {
        if (isNearEnough_ || endsFound_ < count_ || found_.empty())
            return isNearEnough_;
        Result soFar;
        Run part(soFar, run);
        soFar.frontier.objectives = run_.frontier().objectives;
        show(false, part);
        const double deepest = std::ranges::max_element(zones_, {}, &Zones::value_type::second)->second;
        slackShare_ = soFar.gap->share > 0 ? 0.98 * deepest / soFar.gap->share : 1;
        isNearEnough_ = isCloseEnough(soFar, accuracy_);
        if (!isNearEnough_)
            reviewSpans(soFar.frontier);
        return isNearEnough_ || !betterSpans_.empty();
    }

    /// The first spans come from the relaxation. One that is far off would have the search work in the wrong places.
    void reviewSpans(const Frontier& frontier) {
        constexpr double farOff = 4;
        constexpr int mostRevisions = 10;
        Values ranges = spans_;
        bool isFarOff = false;
        for (std::size_t k = 0; k < count_; ++k) {
            const auto [least, most] =
                std::ranges::minmax_element(found_, {}, [k](const Found& point) { return point.z[k]; });
            if (clearRangeOf(frontier, static_cast<int>(k)))
                ranges[k] = most->z[k] - least->z[k];
            isFarOff = isFarOff || ranges[k] > farOff * spans_[k] || spans_[k] > farOff * ranges[k];
        }
        if (isFarOff && betterSpans_.empty() && ++revisions_ <= mostRevisions)
            betterSpans_ = std::move(ranges);
    }

    double depthOf(const Values& corner) const {
        double depth = infinity;
        for (const Values& empty : empty_)
            depth = std::min(depth, lagBehind(corner, empty, spans_));
        return depth;
    }

    using Zones = std::map<Values, double>;

    Zones::iterator deepestZone() {
        auto deepest = zones_.end();
        if (found_.empty() || endsFound_ < count_)
            return deepest;
        for (auto zone = zones_.begin(); zone != zones_.end(); ++zone)
            if (zone->second > std::max(1.01 * aim_ * slackShare_, 10 * tolerance::closedGap) &&
                std::ranges::count(underWay_, zone->first) == 0 &&
                (deepest == zones_.end() || zone->second > deepest->second))
                deepest = zone;
        return deepest;
    }

    void findEnd(std::size_t k, Worker& worker, std::unique_lock<std::mutex>& lock) {
        const auto mark = underWay_.emplace(underWay_.end());
        const double tolerance = std::max(aim_ / 4, 0.002) * spans_[k];
        lock.unlock();
        Values weights(count_);
        weights[k] = 1;
        Values corner(count_, infinity);
        const LimitedSearch::Outcome best =
            worker.plain.minimise(model_.linear.weightedCosts(weights), corner, infinity, tolerance);
        const std::optional<Found> found = polished(best.solution, worker);
        lock.lock();
        underWay_.erase(mark);
        changed_.notify_all();
        if (!found)
            return;
        corner[k] = best.bound;
        addEmpty(corner);
        add(*found);
    }

    /// Proves that nothing reaches further into the zone than this share of the spans, or adds what reaches furthest.
    void explore(const Values& corner, double depth, Worker& worker, std::unique_lock<std::mutex>& lock) {
        const auto mark = underWay_.insert(underWay_.end(), corner);
        lock.unlock();
        Values inner = corner;
        for (std::size_t k = 0; k < count_; ++k)
            inner[k] -= depth * spans_[k];
        constexpr double anySolution = 1000;
        Values solution = worker.plain.minimise(evenCosts(), inner, infinity, anySolution).solution;
        // The problem with the lag only suggests a better one. HiGHS has been seen to cut its optimum off.
        if (!solution.empty()) {
            Values costs(lagging_.variables.size());
            costs.back() = 1;
            if (Values deepest = worker.lagging.minimise(costs, corner, infinity, depth / 10).solution;
                !deepest.empty() && deepest.back() < -depth)
                solution = std::move(deepest);
        }
        const std::optional<Found> found = polished(solution, worker);
        lock.lock();
        underWay_.erase(mark);
        changed_.notify_all();
        if (!found)
            addEmpty(inner);
        else if (!add(*found) && zones_.contains(corner))
            throw NumericalTrouble{};
    }

    bool add(const Found& found) {
        const auto isTheSame = [&](const Found& known) {
            return lagBehind(known.z, found.z, spans_) <= tolerance::objective;
        };
        const bool isNew = std::ranges::none_of(found_, isTheSame) && keepUndominated(found_, found);
        if (isNew)
            splitAt(found.z);
        return isNew;
    }

    /// All objectives together, each against its span.
    Values evenCosts() const {
        Values weights(count_);
        std::ranges::transform(spans_, weights.begin(), [](double span) { return 1 / span; });
        return model_.linear.weightedCosts(weights);
    }

    /// With the same whole numbers, the amounts that are no worse in any objective and best in all together.
    std::optional<Found> polished(const Values& values, Worker& worker) const {
        if (values.empty())
            return std::nullopt;
        Found found{{}, model_.rounded(values)};
        const auto valuesOf = [&](const Values& solution) {
            Values z;
            for (const Activity& activity : model_.linear.valuesOf(solution))
                z.push_back(activity.value);
            return z;
        };
        if (model_.hasAmounts()) {
            Values limits = valuesOf(found.solution);
            const Values costs = evenCosts();
            Values better = worker.plain.complete(found.solution, costs, limits);
            // Its values, as doubles, can lie a hair below the true ones.
            for (std::size_t k = 0; k < count_; ++k)
                limits[k] += tolerance::objective * (std::abs(limits[k]) + spans_[k]);
            found.solution = better.empty() ? worker.plain.complete(found.solution, costs, limits) : std::move(better);
        }
        if (found.solution.empty() || (!model_.hasAmounts() && !model_.isFeasible(found.solution)))
            throw NumericalTrouble{};
        found.z = valuesOf(found.solution);
        return found;
    }

    /// Nothing is better in every objective than the corner.
    void addEmpty(Values corner) {
        for (auto& [zone, depth] : zones_)
            depth = std::min(depth, lagBehind(zone, corner, spans_));
        empty_.push_back(std::move(corner));
    }

    void splitAt(const Values& z) {
        std::vector<Values> corners;
        corners.reserve(zones_.size());
        for (const auto& [corner, depth] : zones_)
            corners.push_back(corner);
        Values hair(count_);
        for (std::size_t k = 0; k < count_; ++k)
            hair[k] = tolerance::objective * (std::abs(z[k]) + spans_[k]);
        splitZones(corners, z, hair);
        const Zones earlier = std::exchange(zones_, {});
        for (Values& corner : corners) {
            const auto known = earlier.find(corner);
            const double depth = known != earlier.end() ? known->second : depthOf(corner);
            zones_.emplace(std::move(corner), depth);
        }
    }

    const IntegerModel& model_;
    const std::size_t count_;
    const Accuracy accuracy_;
    Run& run_;
    Values spans_; ///< the unit of the lag in each objective
    Program lagging_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::size_t endsTaken_ = 0;
    std::size_t endsFound_ = 0;
    std::vector<Found> found_;
    /// By its worst corner, each zone that no point covers, with the share of the spans that it may reach below that.
    Zones zones_;
    std::vector<Values> empty_;
    std::list<Values> underWay_;
    Values betterSpans_;
    int revisions_ = 0;
    double aim_;
    double slackShare_ = 1; ///< from a share of the points' ranges to one of the spans
    bool isNearEnough_ = false;
};

} // namespace

void coverZones(const ResolvedQuestion& question, Run& run) {
    withTaskForEachObjective(question, run, [&](std::vector<IntegerTask> tasks) {
        IntegerModel model(std::move(tasks));
        if (model.measure(run) && (model.trustsEngine || question.domain == Domain::mixed))
            ZoneCover(model, question.accuracy, run).search();
    });
}

} // namespace paretoscope
