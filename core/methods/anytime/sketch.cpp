#include "core/methods/anytime/sketch.h"

#include "core/engines/engines.h"
#include "core/methods/anytime/approximation.h"
#include "core/methods/anytime/merging.h"
#include "core/model/interruptions.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace paretoscope {
namespace {

/// From here on the outline is as good as a chart can show, and the exact method gets most of the time.
constexpr double goodOutline = 0.01;

class Sketcher {
public:
    Sketcher(const ResolvedQuestion& question, const Settings& settings, Run& run)
        : question_(question), settings_(settings), run_(run), isRace_(question.objectives.size() == 1),
          observer_(run.replaceObserver({})), isWatched_(observer_ || settings.timeLimit), leads_(shouldLead()) {
        if (observer_)
            run.replaceObserver(
                [this](const Result& soFar, std::optional<double> progress) { showExact(soFar, progress); });
        run.isRaced = isRace_;
        thread_ = std::jthread([this](const std::stop_token& stop) { sketch(stop); });
    }

    ~Sketcher() {
        stop();
        run_.replaceObserver(observer_);
    }
    Sketcher(const Sketcher&) = delete;
    Sketcher& operator=(const Sketcher&) = delete;

    void solve(const std::function<void()>& exact) {
        try {
            while (leads_ && !hasOutline_) {
                std::this_thread::sleep_for(std::chrono::milliseconds(5));
                run_.checkpoint();
            }
            exact();
        } catch (...) {
            stop();
            Result& result = run_.result();
            if (latest_.status == Status::partial) {
                result = withSketch(std::move(result), latest_);
                if (!latest_.frontier.points.empty() && *engine_ != '\0')
                    run_.noteEngine(engine_);
                throw;
            }
            result = std::move(latest_);
            run_.noteEngine(engine_);
        }
    }

private:
    /// Our own simplex needs many times as long as HiGHS for the first point of a large program.
    bool shouldLead() const {
        const auto* plan = std::get_if<PlanTask>(&question_.task);
        return plan && (isWatched_ || isRace_) &&
               strengthFor(plan->program, Integrality::relaxed) == Strength::strong && hasChoiceOfEngines(run_);
    }

    void stop() {
        thread_.request_stop();
        if (thread_.joinable())
            thread_.join();
        run_.isCalledOff = false;
    }

    void sketch(const std::stop_token& stop) {
        const double grace = leads_ ? 0 : isRace_ ? 0.05 : isWatched_ ? 0.15 : 1;
        if (!rest(grace, stop))
            return;
        Result own = emptyResultFor(question_);
        own.method = approximationFor(question_.problemClass());
        Result unused;
        Run pacer(unused, {.threads = leads_ ? settings_.threads : 1, .engine = settings_.engine}, {}, stop);
        pacer.onPartAsking = [&] { pace(stop); };
        Run run(own, pacer);
        own.frontier.objectives = question_.objectives;
        own.solutions.areKept = settings_.keepSolutions;
        run.replaceObserver([this](const Result& soFar, std::optional<double>) { showSketch(soFar); });
        bool isFinished = false;
        try {
            isFinished = approximate(question_, run) && isRace_ && own.status == Status::complete;
        } catch (...) {
            // Whatever it was, the exact method meets it too, or has ended.
        }
        own.status = isFinished ? Status::complete : Status::partial;
        const std::scoped_lock lock(mutex_);
        if (!own.frontier.points.empty())
            latest_ = std::move(own);
        engine_ = pacer.engineNoted();
        hasOutline_ = true;
        run_.isCalledOff = isFinished;
    }

    /// False if it is stopped meanwhile.
    static bool rest(double seconds, const std::stop_token& stop) {
        std::mutex alone;
        std::unique_lock lock(alone);
        std::condition_variable_any().wait_for(lock, stop, std::chrono::duration<double>(seconds),
                                               [] { return false; });
        return !stop.stop_requested();
    }

    /// Holds the sketch to its share of a core.
    void pace(const std::stop_token& stop) {
        constexpr double stint = 0.02;
        thread_local double busySince = 0;
        const double busy = run_.seconds() - busySince;
        if (isRace_ || (isWatched_ && !isGood_) || (busy >= 0 && busy < stint))
            return;
        const double share = (isWatched_ ? 0.25 : 0.08) / (leads_ ? 2 : 1);
        rest(stint * (1 / share - 1), stop);
        busySince = run_.seconds();
    }

    void showSketch(const Result& soFar) {
        isGood_ = soFar.gap && soFar.gap->share <= goodOutline;
        hasOutline_ = !isRace_ && (isInteger(soFar.domain) ? !soFar.frontier.points.empty() : isGood_.load());
        if (!observer_ || soFar.frontier.points.empty())
            return;
        const std::scoped_lock lock(mutex_);
        latest_ = soFar;
        latest_.stats.seconds = run_.seconds();
        // An exact method that is still looking for its first point may not report for a long while.
        if (!exactHasPoints_)
            observer_(latest_, std::nullopt);
    }

    void showExact(const Result& soFar, std::optional<double> progress) {
        const std::scoped_lock lock(mutex_);
        exactHasPoints_ = !soFar.frontier.points.empty();
        if (latest_.frontier.points.empty())
            observer_(soFar, progress);
        else if (exactHasPoints_)
            observer_(withSketch(soFar, latest_), progress);
    }

    const ResolvedQuestion& question_;
    const Settings& settings_;
    Run& run_;
    const bool isRace_;
    const Observer observer_;
    const bool isWatched_;
    const bool leads_;
    std::atomic<bool> isGood_ = false;
    std::atomic<bool> hasOutline_ = false;

    std::mutex mutex_;
    Result latest_;
    const char* engine_ = "";
    bool exactHasPoints_ = false;
    std::jthread thread_;
};

} // namespace

void solveBesideSketch(const ResolvedQuestion& question, const Settings& settings, Run& run,
                       const std::function<void()>& exact) {
    Sketcher(question, settings, run).solve(exact);
}

} // namespace paretoscope
