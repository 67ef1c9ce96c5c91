#include "core/methods/many/region_walk.h"

#include "core/engines/simplex/weighted_simplex.h"
#include "core/frontier/crew.h"
#include "core/methods/many/basis_survey.h"

#include <deque>
#include <map>
#include <numbers>
#include <numeric>
#include <random>
#include <unordered_set>

namespace paretoscope {
namespace {

class RegionWalk {
public:
    RegionWalk(const LinearTask& task, Run& run)
        : task_(task), run_(run), crew_(run.threadCount()), cleaner_(task.program, run) {}

    bool walk() {
        if (!begin())
            return false;
        run_.frontier().hasGaps = true;
        // Enough for the threads to share, and few enough for their solutions to take little memory.
        constexpr std::size_t mostAtOnce = 256;
        while (!waiting_.empty()) {
            std::vector<Visit> visits(std::min(waiting_.size(), mostAtOnce));
            crew_.forEach(visits.size(), run_.usesThreads(visits.size() * first_.size() >= 500),
                          [&](std::size_t index, int member) { visits[index] = visit(waiting_[index], member); });
            for (Visit& done : visits) {
                if (!done.findings)
                    return false;
                takeIn(done, waiting_.front().digest);
                waiting_.pop_front();
            }
            run_.checkpoint();
            // Measured: beyond this, weight space is the quicker way.
            constexpr std::int64_t basesForEachVertex = 7;
            if (visitCount_ > basesForEachVertex * (std::ssize(known_) + 10))
                return false;
        }
        sortPoints(run_.frontier());
        return !known_.empty();
    }

private:
    using Statuses = std::vector<BasisStatus>;

    struct Waiting {
        std::shared_ptr<const Statuses> before;
        std::optional<BasisSurvey::Pivot> pivot;
        std::uint64_t digest = 0;
    };
    struct Visit {
        std::shared_ptr<const Statuses> statuses;
        std::optional<BasisSurvey::Findings> findings;
        std::vector<Activity> values;
    };

    bool begin() {
        SimplexBasis basis(task_);
        std::vector<double> weighted(basis.form().variableCount());
        std::size_t k = 0;
        for (const std::vector<double>& costs : BasisSurvey::costsOf(task_, basis.form())) {
            // Weights in no simple ratio seldom tie.
            firstWeights_[k] = std::sqrt(static_cast<double>(k) + std::numbers::pi);
            for (std::size_t variable = 0; variable < costs.size(); ++variable)
                weighted[variable] += firstWeights_[k] * costs[variable];
            ++k;
        }
        mix_ = firstWeights_;
        const double sum = std::accumulate(mix_.begin(), mix_.end(), 0.0);
        for (double& weight : firstWeights_)
            weight /= sum;
        if (minimiseCosts(basis, weighted, run_).kind != WeightedOutcome::Kind::optimal)
            return false;
        first_ = basis.statuses();
        marks_.resize(first_.size());
        std::mt19937_64 random;
        for (auto& byStatus : marks_)
            std::ranges::generate(byStatus, std::ref(random));
        surveys_.resize(crew_.size());
        seen_.insert(0);
        waiting_.push_back({std::make_shared<const Statuses>(first_), std::nullopt, 0});
        return true;
    }

    Visit visit(const Waiting& waiting, int member) {
        member == 0 ? run_.checkpoint() : run_.throwIfStopped();
        if (!surveys_[member])
            surveys_[member] = std::make_unique<BasisSurvey>(task_, first_);
        Statuses statuses = *waiting.before;
        if (waiting.pivot) {
            statuses[waiting.pivot->entering] = BasisStatus::basic;
            statuses[waiting.pivot->leaving] = waiting.pivot->leavesAs;
        }
        Visit done{
            nullptr, surveys_[member]->survey(statuses, waiting.pivot ? waiting.pivot->weights : firstWeights_), {}};
        done.statuses = std::make_shared<const Statuses>(std::move(statuses));
        if (done.findings && done.findings->solution)
            done.values = task_.valuesOf(*done.findings->solution);
        return done;
    }

    void takeIn(Visit& done, std::uint64_t digest) {
        ++visitCount_;
        const auto change = [&](int variable, BasisStatus to) {
            return marks_[variable][static_cast<int>((*done.statuses)[variable])] ^
                   marks_[variable][static_cast<int>(to)];
        };
        for (const BasisSurvey::Pivot& pivot : done.findings->pivots) {
            const std::uint64_t next =
                digest ^ change(pivot.leaving, pivot.leavesAs) ^
                (pivot.entering == pivot.leaving ? 0 : change(pivot.entering, BasisStatus::basic));
            if (seen_.insert(next).second) {
                waiting_.push_back({done.statuses, pivot, next});
                ++run_.stats().pivots;
            }
        }
        if (!done.findings->solution || !isNew(done.values))
            return;
        std::vector<double>& solution = *done.findings->solution;
        if (task_.cleansSolutions && run_.keepsSolutions() && cleaner_.clean(solution))
            done.values = task_.valuesOf(solution);
        std::vector<double> z(done.values.size());
        std::ranges::transform(done.values, z.begin(), &Activity::value);
        run_.addPoint(std::move(z), task_.store(std::move(solution), run_));
    }

    /// A degenerate vertex has several bases, whose values differ by rounding.
    bool isNew(const std::vector<Activity>& values) {
        Activity mixed;
        for (std::size_t k = 0; k < values.size(); ++k) {
            mixed.value += mix_[k] * values[k].value;
            mixed.size += mix_[k] * values[k].size;
        }
        const auto isSame = [](const Activity& a, const Activity& b) {
            return std::abs(a.value - b.value) <= tolerance::dichotomy * std::max(a.size, b.size);
        };
        const double reach = 2 * tolerance::dichotomy * mixed.size;
        for (auto other = known_.lower_bound(mixed.value - reach);
             other != known_.end() && other->first <= mixed.value + reach; ++other)
            if (std::ranges::equal(values, other->second, isSame))
                return false;
        known_.emplace(mixed.value, values);
        return true;
    }

    const LinearTask& task_;
    Run& run_;
    Statuses first_;
    WeightRegion::Vector firstWeights_{};
    WeightRegion::Vector mix_{};
    std::vector<std::unique_ptr<BasisSurvey>> surveys_; ///< by member of the crew
    Crew crew_;
    SolutionCleaner cleaner_;

    /// A random number for each variable and status. A basis is known by those in which it differs from the first.
    std::vector<std::array<std::uint64_t, 5>> marks_;
    std::unordered_set<std::uint64_t> seen_;
    std::deque<Waiting> waiting_;
    std::int64_t visitCount_ = 0;
    std::multimap<double, std::vector<Activity>> known_; ///< the points, by a mix of their values
};

} // namespace

bool walkRegions(const LinearTask& task, Run& run) {
    if (task.objectives.size() < 3 || task.objectives.size() > WeightRegion::mostWeights)
        return false;
    const VectorStore unused = run.vectors();
    try {
        if (RegionWalk(task, run).walk()) {
            run.finishComplete();
            return true;
        }
    } catch (const NumericalTrouble&) {
        // The next method may have none.
    }
    run.frontier().points.clear();
    run.vectors() = unused;
    return false;
}

} // namespace paretoscope
