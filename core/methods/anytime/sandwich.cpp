#include "core/methods/anytime/sandwich.h"

#include "core/engines/trees/bound_set.h"
#include "core/frontier/gap.h"
#include "core/frontier/weight_space.h"
#include "core/frontier/workers.h"
#include "core/model/tolerances.h"

#include <condition_variable>
#include <list>
#include <mutex>
#include <numeric>

namespace paretoscope {
namespace {

using Supports = std::vector<std::shared_ptr<const SupportedPoint>>;

double weightedSum(std::span<const double> weights, std::span<const double> z) {
    return std::inner_product(weights.begin(), weights.end(), z.begin(), 0.0);
}

/// The others count just enough to break ties, so that the optimum is efficient.
std::vector<double> nearlyAllOn(std::size_t objective, std::span<const double> sizes) {
    constexpr double tilt = 1e-5;
    std::vector<double> weights(sizes.size());
    for (std::size_t k = 0; k < sizes.size(); ++k)
        weights[k] = (k == objective ? 1 : tilt) / sizes[k];
    return weights;
}

bool isAsGoodAs(const SupportedPoint& a, const SupportedPoint& b) {
    return std::ranges::equal(
        a.z, b.z, [](double own, double other) { return own <= other + tolerance::dichotomy * std::abs(other); });
}

/// Keeps the points in order, and none that another is as good as.
void keepSupport(Supports& points, const std::shared_ptr<const SupportedPoint>& next) {
    if (std::ranges::any_of(points, [&](const auto& known) { return isAsGoodAs(*known, *next); }))
        return;
    std::erase_if(points, [&](const auto& known) { return isAsGoodAs(*next, *known); });
    points.insert(std::ranges::upper_bound(points, next->z, {}, &SupportedPoint::z), next);
}

void showSupports(const Supports& points, bool withSolutions, Run& run) {
    run.frontier().points.clear();
    if (withSolutions)
        run.vectors() = VectorStore(run.vectors().dimension());
    for (const std::shared_ptr<const SupportedPoint>& point : points) {
        std::vector<double> solution(withSolutions ? run.vectors().dimension() : 0);
        for (const auto& [index, value] :
             std::span(point->solution).first(solution.empty() ? 0 : point->solution.size()))
            solution[index] = value;
        run.addPoint(point->z, withSolutions ? run.vectors().append(solution) : 0);
        run.frontier().points.back().proven = std::ranges::min(point->weights) > 0;
    }
    joinVertices(run.frontier());
}

/// In two objectives, the planes of its ends bound how far the frontier can sag below each edge.
class EdgeSandwich {
public:
    EdgeSandwich(std::span<const double> sizes, const Accuracy& accuracy, Run& run)
        : sizes_(sizes), accuracy_(accuracy), run_(run) {}

    void search(const std::function<WeightedSolver(Run&)>& makeSolver) {
        runWorkers(
            run_, std::min(run_.threadCount(), 4),
            [&](Run& own, const std::function<void()>& finish) {
                work(makeSolver(own), own);
                finish();
            },
            [this] { publish(); });
        publish();
        if (isNearEnough_)
            run_.result().status = Status::approximate;
    }

private:
    void publish() {
        const std::scoped_lock lock(mutex_);
        show(true, run_);
    }

    void show(bool withSolutions, Run& run) const {
        showSupports(points_, withSolutions, run);
        run.frontier().outerBound.floor = floor_.vertices;
        run.result().gap = gapOf(run.frontier());
    }

    void work(const WeightedSolver& solve, Run& run) {
        for (std::unique_lock lock(mutex_); !isOver(run); run.throwIfStopped()) {
            if (endsTaken_ < 2) {
                findEnd(solve, endsTaken_++, lock);
            } else if (endsFound_ == 2 && points_.size() == 2 && !openings_.empty()) {
                const double lean = openings_.back();
                openings_.pop_back();
                refine(solve, 1, lock, lean);
            } else if (const std::optional<std::size_t> edge = widestEdge()) {
                refine(solve, *edge, lock);
            } else if (endsFound_ == 2 && underWay_.empty()) {
                return;
            } else {
                changed_.wait_for(lock, std::chrono::milliseconds(20));
                continue;
            }
            changed_.notify_all();
        }
    }

    bool isOver(const Run& run) {
        if (accuracy_.isExact() || isNearEnough_)
            return isNearEnough_;
        Result soFar;
        Run part(soFar, run);
        soFar.frontier.objectives = run_.frontier().objectives;
        soFar.frontier.isContinuous = true;
        show(false, part);
        return isNearEnough_ = soFar.gap && soFar.gap->share > tolerance::closedGap && isCloseEnough(soFar, accuracy_);
    }

    void findEnd(const WeightedSolver& solve, std::size_t k, std::unique_lock<std::mutex>& lock) {
        lock.unlock();
        const auto near = std::make_shared<const SupportedPoint>(solve(nearlyAllOn(k, sizes_), {}));
        lock.lock();
        keepSupport(points_, near);
        lock.unlock();
        const auto end = std::make_shared<const SupportedPoint>(solve({k == 0 ? 1.0 : 0.0, k == 0 ? 0.0 : 1.0}, {}));
        lock.lock();
        if (end->z[k] < near->z[k] - tolerance::proof * std::abs(near->z[k]))
            keepSupport(points_, end);
        ideal_[k] = end->least;
        nearEnds_.push_back(near);
        if (++endsFound_ < 2)
            return;
        floor_.vertices = {ideal_};
        for (const auto& known : nearEnds_)
            floor_.raise({known->weights[0], known->weights[1]}, known->least);
    }

    Z cornerAt(std::size_t point) const { return {points_[point]->z[0], points_[point]->z[1]}; }

    /// By the point that it ends at. Nothing if the gap is closed, or others have all that is open.
    std::optional<std::size_t> widestEdge() const {
        if (endsFound_ < 2 || points_.size() < 2)
            return std::nullopt;
        const Z first = cornerAt(0);
        const Z last = cornerAt(points_.size() - 1);
        const Diagonal diagonal({last[0] - first[0], first[1] - last[1]});
        std::optional<std::size_t> widest;
        double most = tolerance::closedGap / 2;
        for (std::size_t edge = 1; edge < points_.size(); ++edge) {
            const double depth =
                diagonal.depth({cornerAt(edge - 1), cornerAt(edge)}, floor_.vertices,
                               {diagonal.placeOf(cornerAt(edge - 1)), diagonal.placeOf(cornerAt(edge))});
            const Ends ends{points_[edge - 1], points_[edge]};
            if (depth > most && std::ranges::count(underWay_, ends) + std::ranges::count(settled_, ends) == 0)
                std::tie(widest, most) = std::pair(edge, depth);
        }
        return widest;
    }

    /// The first objective's weight is the edge's own times `lean`.
    void refine(const WeightedSolver& solve, std::size_t edge, std::unique_lock<std::mutex>& lock, double lean = 1) {
        const Ends ends{points_[edge - 1], points_[edge]};
        Z weights = BoundSet::normalBetween(cornerAt(edge - 1), cornerAt(edge));
        weights[0] *= lean;
        // The end whose own weights are nearer in angle is fewer pivots away.
        const auto turn = [&](const SupportedPoint& end) {
            const Z length{cornerAt(edge)[0] - cornerAt(edge - 1)[0], cornerAt(edge - 1)[1] - cornerAt(edge)[1]};
            return std::abs(end.weights[0] * length[0] / dot({end.weights[0], end.weights[1]}, length) - 0.5);
        };
        const std::vector<BasisStatus>& start =
            ((lean == 1 ? turn(*ends[0]) < turn(*ends[1]) : lean > 1) ? ends[0] : ends[1])->basis;
        underWay_.push_back(ends);
        lock.unlock();
        const auto found = std::make_shared<const SupportedPoint>(solve({weights[0], weights[1]}, start));
        lock.lock();
        underWay_.erase(std::ranges::find(underWay_, ends));
        floor_.raise(weights, found->least);
        const double level = std::min(weightedSum(weights, ends[0]->z), weightedSum(weights, ends[1]->z));
        const std::size_t before = points_.size();
        if (weightedSum(weights, found->z) <
            level - tolerance::dichotomy * dot(weights, {std::abs(found->z[0]), std::abs(found->z[1])}))
            keepSupport(points_, found);
        if (points_.size() == before && lean == 1)
            settled_.push_back(ends);
    }

    using Ends = std::array<std::shared_ptr<const SupportedPoint>, 2>;

    const std::span<const double> sizes_;
    const Accuracy accuracy_;
    Run& run_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::size_t endsTaken_ = 0;
    int endsFound_ = 0;
    /// The one edge between the ends would keep only one thread busy, so two start on either side of its middle.
    std::vector<double> openings_ = run_.threadCount() > 1 ? std::vector{1 / 3.0, 3.0} : std::vector<double>();
    Z ideal_{};
    Supports nearEnds_;
    Supports points_;
    BoundSet floor_;
    std::list<Ends> underWay_;
    std::vector<Ends> settled_;
    bool isNearEnough_ = false;
};

/// In more, it solves for the weights of every face, and takes the point that beats its face by most.
class FaceSandwich {
public:
    FaceSandwich(WeightedSolver solve, Run& run) : solve_(std::move(solve)), run_(run) {}

    void search(std::span<const double> sizes, const Accuracy& accuracy) {
        run_.frontier().hasGaps = true;
        for (std::size_t k = 0; k < sizes.size(); ++k)
            take(std::make_shared<const SupportedPoint>(solve_(nearlyAllOn(k, sizes), {})), -1);
        for (;;) {
            solveNewFaces();
            const std::optional<Face> widest = measureGap();
            run_.checkpoint();
            if (!widest)
                return;
            if (isCloseEnough(run_.result(), accuracy)) {
                run_.result().status = Status::approximate;
                return;
            }
            take(widest->optimum, widest->corner);
        }
    }

private:
    struct Face {
        int corner = 0;
        double gain = 0;
        std::shared_ptr<const SupportedPoint> optimum;
    };

    void take(const std::shared_ptr<const SupportedPoint>& point, int near) {
        if (space_)
            space_->addPoint(point->z, near);
        else
            space_.emplace(point->z, &run_);
        std::erase_if(faces_, [=](const Face& face) { return face.corner == near; });
        keepSupport(points_, point);
        showSupports(points_, true, run_);
    }

    void solveNewFaces() {
        for (; solvedCorners_ < space_->cornerCount(); ++solvedCorners_) {
            const std::optional<WeightSpace::Corner> corner = space_->corner(solvedCorners_);
            if (!corner)
                continue;
            SupportedPoint optimum = solve_(corner->weights, {});
            optimum.basis = {};
            const double gain = weightedSum(corner->weights, space_->points()[corner->best[0]]) - optimum.least;
            faces_.push_back({solvedCorners_, gain, std::make_shared<const SupportedPoint>(std::move(optimum))});
        }
    }

    /// Sets the run's gap, and returns the face that has it; nothing if it is closed.
    std::optional<Face> measureGap() {
        Gap gap{0, points_[0]->z};
        for (double& range : gap.ranges)
            range = tolerance::agreement * (1 + std::abs(range));
        gap = overOwnRanges(gap, run_.frontier());
        const auto shareOf = [&](const Face& face) {
            return face.gain / weightedSum(face.optimum->weights, gap.ranges);
        };
        for (auto widest = faces_.begin(); (widest = std::ranges::max_element(faces_, {}, shareOf)) != faces_.end();
             faces_.erase(widest)) {
            if (!space_->corner(widest->corner))
                continue;
            gap.share = std::max(shareOf(*widest), 0.0);
            run_.result().gap = gap;
            return gap.share > tolerance::closedGap ? std::optional(*widest) : std::nullopt;
        }
        return std::nullopt;
    }

    const WeightedSolver solve_;
    Run& run_;
    std::optional<WeightSpace> space_;
    int solvedCorners_ = 0;
    std::vector<Face> faces_;
    Supports points_;
};

} // namespace

void sandwich(const std::function<WeightedSolver(Run&)>& makeSolver, std::span<const double> sizes,
              const Accuracy& accuracy, Run& run) {
    if (run.frontier().objectiveCount() > 2)
        return FaceSandwich(makeSolver(run), run).search(sizes, accuracy);
    if (run.frontier().objectiveCount() == 2)
        return EdgeSandwich(sizes, accuracy, run).search(makeSolver);
    showSupports({std::make_shared<const SupportedPoint>(makeSolver(run)({1, 0}, {}))}, true, run);
    run.finishComplete();
}

} // namespace paretoscope
