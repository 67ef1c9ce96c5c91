#include "core/methods/mixed/box_search.h"

#include "core/engines/engines.h"
#include "core/frontier/gap.h"
#include "core/frontier/workers.h"
#include "core/methods/integer/integer_search.h"
#include "core/methods/mixed/box.h"
#include "core/methods/mixed/progress.h"
#include "core/methods/mixed/segment_tree.h"
#include "core/methods/mixed/time_ledger.h"
#include "core/model/interruptions.h"
#include "core/model/tolerances.h"

#include <condition_variable>
#include <list>

namespace paretoscope {
namespace {

class BoxSearch {
public:
    BoxSearch(const IntegerModel& model, const ResolvedQuestion& question, bool mayUseEngine,
              const MakeRelaxation& relax, Run& run)
        : model_(model), relax_(relax), accuracy_(question.accuracy), isSingle_(question.objectives.size() == 1),
          isMixed_(question.domain == Domain::mixed), mayUseEngine_(mayUseEngine),
          canBeExact_(question.domain == Domain::mixed || !mayUseEngine ||
                      (!model.needsProofs && (isSingle_ || (model.isWhole(0) && model.isWhole(1))))),
          run_(run), incumbents_(model),
          diagonal_({model.spans[0], model.spans[1]}), floor_{{model.ideal[0], model.ideal[1]}},
          aim_(aimFor(accuracy_)) {}

    void search() {
        if (!searchAlone()) {
            if (mayUseEngine_)
                inParallel([this](Worker& worker) { findEnds(worker); }, false);
            // Without an engine, or after one has failed, the tree has to find a first solution.
            for (double seconds = glance; incumbents_.version() == 0 && !isInfeasible_; seconds *= 2)
                isInfeasible_ =
                    Worker(*this, run_).tree.search(diagonal_, {}, {}, seconds).isDone && incumbents_.version() == 0;
            if (incumbents_.version() > 0) {
                measureRanges();
                inParallel([this](Worker& worker) { work(worker); }, true);
            }
        }
        if (incumbents_.version() == 0)
            return run_.finishInfeasible(noWholeSolution());
        publish();
        if (isNearEnough_)
            run_.result().status = Status::approximate;
        else if (canBeExact_)
            run_.finishComplete();
    }

private:
    /// Seconds in which the tree settles a problem of teaching size, sooner than an engine would have started.
    static constexpr double glance = 0.03;
    /// The tree takes the frontier in so many stretches, so that threads can share them and the band narrows.
    static constexpr double stretches = 12;

    struct Worker {
        Worker(BoxSearch& search, Run& own, Steps* steps = nullptr)
            : run(own), finder(search.model_, own),
              tree(search.model_, search.incumbents_, finder, search.relax_, own, steps) {}

        Run& run;
        ChainFinder finder;
        SegmentTree tree;
        std::unique_ptr<Engine> engine;
    };

    struct Job {
        Interval places{};
        Z slack{};
        std::optional<SearchBox> box{}; ///< for the engine; else the tree has it
        double tolerance = 0;           ///< of the box's weighted sum
        double seconds = infinity;      ///< for the tree
        double deepestAt = 0;
    };

    /// True if the tree settles it at a glance. For steps it takes as long as it needs.
    bool searchAlone() {
        constexpr int largest = 1500;
        Steps* steps = run_.wantsSteps() && !mayUseEngine_ ? &run_.beginSteps() : nullptr;
        if (!steps && (model_.program.rowCount() + model_.program.variableCount() > largest ||
                       run_.engineChoice() != EngineChoice::automatic))
            return false;
        if (steps) {
            TreeRun& record = steps->run.emplace<TreeRun>();
            std::ranges::transform(model_.program.variables, std::back_inserter(record.variableNames), &Variable::name);
            incumbents_.recordIn(record);
        }
        try {
            Job whole{.seconds = steps ? infinity : glance};
            Worker worker(*this, run_, steps);
            return runTree(worker, whole);
        } catch (...) {
            publish();
            throw;
        }
    }

    void inParallel(const std::function<void(Worker&)>& part, bool endsTogether) {
        runWorkers(
            run_, isSingle_ ? 1 : run_.threadCount(),
            [&](Run& own, const std::function<void()>& finish) {
                Worker worker(*this, own);
                part(worker);
                if (endsTogether)
                    finish();
            },
            [this] { publish(); });
    }

    void publish() {
        std::unique_lock lock(mutex_);
        const Curve floor = floor_;
        lock.unlock();
        publishProgress(model_, incumbents_, floor, diagonal_, true, run_);
    }

    /// The best in each objective, and then the best in the other among those.
    void findEnds(Worker& worker) {
        for (std::size_t k = 0; (k = endsTaken_++) < (isSingle_ ? 1 : 2);) {
            constexpr double roughly = 0.002;
            SearchBox box;
            box.weights[k] = 1;
            const double share =
                isSingle_ ? aim_ / 2 * std::abs(model_.ideal[0]) / model_.spans[0] : std::max(aim_ / 4, roughly);
            solveBox(worker, box, share * model_.spans[k]);
            const Curve found = incumbents_.envelope().curve();
            if (found.empty() || isSingle_)
                continue;
            const Z end = k == 0 ? found.front() : found.back();
            std::swap(box.weights[0], box.weights[1]);
            box.limits[k] = end[k] + model_.stepAt(k, end[k]);
            box.cutoff = end[1 - k] - model_.stepAt(1 - k, end[1 - k]);
            solveBox(worker, box, 10 * share * model_.spans[1 - k]);
        }
    }

    /// Without an engine's word that the ends have been found, the relaxation's spans may be the better guess.
    void measureRanges() {
        const Curve found = incumbents_.envelope().curve();
        Z ranges{found.back()[0] - found.front()[0], found.front()[1] - found.back()[1]};
        const bool hasEnds = mayUseEngine_ && model_.trustsEngine && ranges[0] > 0 && ranges[1] > 0;
        for (std::size_t k = 0; k < ranges.size(); ++k)
            ranges[k] =
                std::max(ranges[k], hasEnds ? tolerance::agreement * std::abs(found.front()[k]) : model_.spans[k]);
        incumbents_.placeAlong(diagonal_ = Diagonal(ranges));
    }

    /// An engine that cannot be trusted with the numbers only suggests plans.
    void solveBox(Worker& worker, const SearchBox& box, double tolerance) {
        const auto raise = [&](double least) {
            const std::scoped_lock lock(mutex_);
            // A floor above the target has notches at the box's corners, and each would later need a box of its own.
            if (model_.trustsEngine)
                floor_ = box.raise(floor_, std::min(least, box.cutoff), diagonal_);
        };
        try {
            if (!worker.engine)
                worker.engine = generalEngine(model_.program, Integrality::kept, worker.run, Strength::strong);
            for (const std::size_t k : {0, 1})
                worker.engine->setBounds(model_.objectiveVariable(k), -infinity, box.limits[k]);
            double nextRaising = 0;
            worker.engine->advise(
                {.cutoff = box.cutoff,
                 .gap = tolerance,
                 .onSolution = [&](std::span<const double> values) { incumbents_.offer(values, worker.finder); },
                 .onBound =
                     [&](double least) {
                         if (worker.run.seconds() > nextRaising) {
                             nextRaising = worker.run.seconds() + 0.1;
                             raise(least);
                         }
                     }});
            const double least = worker.engine
                                     ->minimise(model_.linear.weightedCosts(box.weights),
                                                model_.trustsEngine ? Engine::Effort::optimum : Engine::Effort::root)
                                     .bound;
            if (isContradicted(box, least))
                throw NumericalTrouble{};
            if (least == infinity && box.limits == Z{infinity, infinity} && model_.trustsEngine)
                isInfeasible_ = true;
            raise(least);
        } catch (const NumericalTrouble&) {
            worker.engine.reset();
        }
    }

    /// Whether a solution that was checked lies clearly below the engine's bound.
    bool isContradicted(const SearchBox& box, double least) const {
        return std::ranges::any_of(incumbents_.target({}, 2), [&](Z z) {
            const Z above{z[0] + 4 * model_.stepAt(0, z[0]), z[1] + 4 * model_.stepAt(1, z[1])};
            return above[0] <= box.limits[0] && above[1] <= box.limits[1] && dot(box.weights, above) < least;
        });
    }

    bool runTree(Worker& worker, const Job& job) {
        const SegmentTree::Outcome outcome = worker.tree.search(diagonal_, job.places, job.slack, job.seconds);
        const Curve bound = outcome.isDone ? incumbents_.target(job.slack) : outcome.rootBound;
        const std::scoped_lock lock(mutex_);
        // The root's bound says nothing beyond the limits that the target set it.
        if (const Curve target = incumbents_.target(job.slack); !bound.empty())
            floor_ = diagonal_.raised(
                floor_, outcome.isDone || target.empty() ? bound : diagonal_.lowerOf(bound, target), job.places);
        return outcome.isDone;
    }

    void work(Worker& worker) {
        for (std::list<Job>::iterator job; take(job, worker.run);) {
            const double start = worker.run.seconds();
            const double depthBefore = depthAt(*job);
            const int versionBefore = incumbents_.version();
            const bool isDone = !job->box && runTree(worker, *job);
            if (job->box)
                solveBox(worker, *job->box, job->tolerance);
            const double taken = worker.run.seconds() - start;

            // Within its tolerances an engine can get stuck, and then the tree has to go on.
            const bool isStuck = depthAt(*job) > 0.999 * depthBefore && incumbents_.version() == versionBefore;
            if (job->box && isStuck) {
                job->seconds = std::ldexp(std::max(taken, glance), ++stalls_);
                stalls_ -= runTree(worker, *job) ? 1 : 0;
            }
            const std::scoped_lock lock(mutex_);
            if (job->box)
                ledger_.addBox(taken);
            else
                ledger_.addTree(job->places, taken, isDone);
            if (isDone && job->slack == Z{} && isStuck)
                settled_.push_back(job->places);

            underWay_.erase(job);
            changed_.notify_all();
        }
    }

    double depthAt(const Job& job) {
        const Curve target = incumbents_.target(job.slack, stricter);
        const std::scoped_lock lock(mutex_);
        return std::max(diagonal_.depthOf(diagonal_.pointAt(floor_, job.deepestAt), target,
                                          diagonal_.pieceAt(target, job.deepestAt)),
                        0.0);
    }

    /// With the mutex held. Tells whether the accuracy is reached, and otherwise what slack would reach it.
    Z reviewGap(Run& run) {
        if (accuracy_.isExact())
            return {};
        Result soFar;
        Run part(soFar, run);
        soFar.frontier.objectives = run_.frontier().objectives;
        publishProgress(model_, incumbents_, floor_, diagonal_, false, part);
        isNearEnough_ = soFar.gap && soFar.gap->share > tolerance::closedGap && isCloseEnough(soFar, accuracy_);
        Z slack{};
        for (std::size_t k = 0; soFar.gap && k < soFar.gap->ranges.size(); ++k) {
            const Curve found = incumbents_.envelope().curve();
            const double worst = k == 0 ? found.back()[0] : found.front()[1];
            const double unit = model_.inUserUnits(k, worst) - model_.inUserUnits(k, worst - diagonal_.ranges()[k]);
            slack[k] = aim_ / stricter / stricter * soFar.gap->ranges[k] * diagonal_.ranges()[k] / unit;
        }
        return slack;
    }

    /// Moves on to the next job, waiting for one while others may still leave some. False at the end.
    bool take(std::list<Job>::iterator& taken, Run& run) {
        for (std::unique_lock lock(mutex_);; run.throwIfStopped()) {
            const Z slack = reviewGap(run);
            if (isNearEnough_)
                return false;
            if (const std::optional<Job> job = nextJob(slack)) {
                taken = underWay_.insert(underWay_.end(), *job);
                return true;
            }
            if (!underWay_.empty())
                changed_.wait_for(lock, std::chrono::milliseconds(50));
            else if (slack == Z{})
                return false;
            else
                aimHigher();
        }
    }

    /// Where the last round has found nothing new, the frontier may be all there.
    void aimHigher() {
        const int version = incumbents_.version();
        aim_ = aim_ > tolerance::closedGap ? aim_ / (std::exchange(versionAtLastAim_, version) == version ? 30 : 2) : 0;
    }

    std::optional<Job> nextJob(Z slack) {
        const Curve strict = incumbents_.target(slack, stricter);
        std::vector<Interval> busy = settled_;
        busy.push_back({infinity, infinity});
        std::ranges::transform(underWay_, std::back_inserter(busy), &Job::places);
        std::ranges::sort(busy, {}, &Interval::low);
        std::optional<Pocket> deepest;
        Interval room;
        double from = -infinity;
        for (const Interval taken : busy) {
            for (const Pocket& pocket :
                 from < taken.low ? openPockets(diagonal_, strict, floor_, {from, taken.low}) : std::vector<Pocket>())
                if (!deepest || pocket.depth > deepest->depth)
                    std::tie(deepest, room) = std::pair(pocket, Interval{from, taken.low});
            from = std::max(from, taken.high);
        }
        if (!deepest)
            return std::nullopt;

        const double aimed = std::min(slack[0] / diagonal_.ranges()[0], slack[1] / diagonal_.ranges()[1]);
        Job job{stretchAround(*deepest, strict, room), slack, {}, 0, infinity, deepest->deepestAt};
        if (!mayUseEngine_ || !model_.trustsEngine)
            return job;
        // Boxes narrow the band fastest at first. The tree pays only by finishing a stretch.
        constexpr double roughDepth = 0.015;
        constexpr double secondsForAnOutline = 0.5;
        const bool isRough =
            deepest->depth > roughDepth && (ledger_.boxes() < 3 || ledger_.secondsOnBoxes() < secondsForAnOutline);
        const auto pieces = static_cast<double>(diagonal_.pieceAt(strict, job.places.high) -
                                                diagonal_.pieceAt(strict, job.places.low) + 1);
        const double boxesNeeded = aimed > 0 ? std::min(pieces, 2 + deepest->depth / aimed) : pieces;
        // While it works, the band stands still. So it gets little time as long as that is wide enough to see.
        const double treeShare = !isMixed_   ? 0.1
                                 : aimed > 0 ? 1
                                             : std::clamp(roughDepth / 4 / deepest->depth, 0.25, 4.0);
        if (!isRough && !isSingle_ && run_.engineChoice() == EngineChoice::automatic)
            job.seconds = ledger_.budgetFor(job.deepestAt, boxesNeeded, treeShare);
        if (job.seconds > 0 && job.seconds < infinity)
            return job;
        const Curve target = incumbents_.target(slack);
        constexpr int boxesForAnOutline = 4;
        if (aimed > 0 && !isMixed_ && ledger_.boxes() >= boxesForAnOutline)
            job.box = stepBoxFor(*deepest, target, diagonal_);
        const double share = job.box ? 0.95 * aimed : std::max(aimed / 2, deepest->depth / 5);
        if (!job.box)
            job.box = boxFor(*deepest, target, floor_, diagonal_);
        job.places = job.box->places;
        job.tolerance = share * dot(job.box->weights, diagonal_.ranges());
        return job;
    }

    /// What is still open of the stretch that holds the pocket's deepest place.
    Interval stretchAround(const Pocket& pocket, const Curve& strict, Interval room) const {
        if (isSingle_)
            return room;
        // A grid that stays put leaves no slivers between one stretch and the next.
        const double width = 2 / stretches;
        const double first = diagonal_.placeOf(strict.front());
        const double last = diagonal_.placeOf(strict.back());
        // The pocket may end at its deepest place, and the cell has to lie on its side.
        const double hair = width / 1000;
        const double inside = pocket.deepestAt + (pocket.deepestAt - hair > pocket.places.low ? -hair : hair);
        const double start = std::floor(std::clamp(inside, first, last) / width) * width;
        Interval cell{start <= first ? -infinity : start, start + width > last ? infinity : start + width};
        cell = {std::max(cell.low, room.low), std::min(cell.high, room.high)};
        const std::vector<Pocket> open =
            cell.low < cell.high ? openPockets(diagonal_, strict, floor_, cell) : std::vector<Pocket>();
        return open.empty() ? pocket.places : Interval{open.front().places.low, open.back().places.high};
    }

    const IntegerModel& model_;
    const MakeRelaxation& relax_;
    const Accuracy accuracy_;
    const bool isSingle_;
    const bool isMixed_;
    const bool mayUseEngine_;
    const bool canBeExact_;
    Run& run_;
    Incumbents incumbents_;
    Diagonal diagonal_;
    std::atomic<std::size_t> endsTaken_ = 0;
    std::atomic<bool> isInfeasible_ = false;
    std::atomic<int> stalls_ = 0;

    std::mutex mutex_;
    std::condition_variable changed_;
    Curve floor_;
    double aim_;
    int versionAtLastAim_ = 0;
    std::list<Job> underWay_;
    /// Where the tree has finished, though rounding has kept the floor from showing it.
    std::vector<Interval> settled_;
    TimeLedger ledger_;
    bool isNearEnough_ = false;
};

void searchObjectiveSpace(const ResolvedQuestion& question, bool mayUseEngine, const MakeRelaxation& relax, Run& run) {
    withTaskForEachObjective(question, run, [&](std::vector<IntegerTask> tasks) {
        IntegerModel model(std::move(tasks));
        if (model.measure(run))
            BoxSearch(model, question, mayUseEngine, relax, run).search();
    });
}

} // namespace

void searchBoxes(const ResolvedQuestion& question, Run& run) {
    searchObjectiveSpace(question, true, sweptRelaxation, run);
}

void searchSegmentTree(const ResolvedQuestion& question, Run& run, const MakeRelaxation& relax) {
    searchObjectiveSpace(question, false, relax, run);
}

} // namespace paretoscope
