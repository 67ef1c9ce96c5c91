#include "core/frontier/run.h"

#include "core/frontier/machine_memory.h"
#include "core/frontier/memory_watch.h"
#include "core/steps/steps.h"

#include <algorithm>
#include <cmath>
#include <thread>

namespace paretoscope {
namespace {

constexpr std::chrono::milliseconds reportInterval{50};

} // namespace

Run::Run(Result& result, const Settings& settings, Observer observer, std::stop_token stop)
    : result_(result), observer_(std::move(observer)),
      memory_(std::make_shared<MemoryWatch>(settings.memoryLimit, std::move(stop))), stop_(memory_->token()),
      timeLimit_(settings.timeLimit), threads_(settings.threads), wantsSteps_(settings.recordSteps),
      pivotRule_(settings.pivotRule), course_(settings.course.settled(settings.byTheBook)),
      engineChoice_(settings.engine), nextReport_(start_) {
    result_.solutions.areKept = settings.keepSolutions;
    if (settings.part)
        result_.coverage = PartCoverage{*settings.part};
}

Run::Run(Result& scratch, const Run& whole, std::stop_token stop)
    : result_(scratch), stop_(std::move(stop)), threads_(whole.threads_), wantsSteps_(false),
      pivotRule_(PivotRule::dantzig), engineChoice_(whole.engineChoice_), whole_(&whole), nextReport_(start_) {
    scratch.solutions.areKept = true;
    scratch.frontier.objectives.resize(2);
}

int Run::threadCount() const {
    static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    constexpr int mostUseful = 256;
    return threads_ > 0 ? std::min(threads_, mostUseful) : cores;
}

Steps& Run::beginSteps() {
    steps_ = std::make_shared<Steps>();
    return *steps_;
}

void Run::keepSteps() {
    result_.steps = steps_;
    if (steps_ && steps_->truncated)
        result_.messages.insert(result_.messages.begin(),
                                makeMessage(Code::note, {},
                                            Core::tr("only the first %1 steps were recorded, which is the limit"),
                                            steps_->count()));
}

double Run::seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
}

void Run::throwIfStopped() const {
    if (whole_) {
        if (whole_->onPartAsking)
            whole_->onPartAsking();
        whole_->throwIfStopped();
    }
    if (stop_.stop_requested() || isCalledOff.load(std::memory_order_relaxed))
        throw Stopped{memory_ && memory_->isExceeded() ? Stopped::Cause::memoryLimit : Stopped::Cause::request};
    if (timeLimit_ && seconds() >= *timeLimit_)
        throw Stopped{Stopped::Cause::timeLimit};
}

void Run::throwIfNoRoomFor(std::size_t bytes) const {
    // Less does not pay for asking the system.
    if (bytes < megabyte)
        return;
    if (whole_)
        return whole_->throwIfNoRoomFor(bytes);
    memory_->judge(residentBytes() + bytes);
    throwIfStopped();
}

void Run::checkpoint() {
    if (observer_ && Clock::now() >= nextReport_) {
        const Clock::time_point before = Clock::now();
        result_.stats.seconds = seconds();
        joinVertices(result_.frontier);
        observer_(result_, progress_);
        // An observer that copies a large frontier is called less often, and takes at most a tenth of the time.
        const Clock::time_point after = Clock::now();
        nextReport_ = after + std::max<Clock::duration>(reportInterval, 9 * (after - before));
    }
    throwIfStopped();
}

std::vector<double> Run::inUserSigns(std::vector<double> values) const {
    values.resize(result_.frontier.objectives.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = values[k] * signOf(result_.frontier.objectives[k].sense) + 0.0; // + 0.0 turns −0 into 0
    return values;
}

std::vector<double> Run::direction(std::vector<double> ray) const {
    double length = 0;
    for (const double part : ray)
        length = std::max(length, std::abs(part));
    for (double& part : ray)
        part /= length;
    return inUserSigns(std::move(ray));
}

void Run::addPoint(std::vector<double> z, int solution) {
    // The first point should show at once, however soon after the last report it comes.
    if (result_.frontier.points.empty())
        reportSoon();
    result_.frontier.points.push_back(
        {inUserSigns(std::move(z)), std::nullopt, true, solution, steps_ ? steps_->arrivedAt : 0});
    if (onPoint)
        onPoint();
}

void Run::finishEmpty(Status status, Message reason) {
    result_.status = status;
    result_.frontier.points.clear();
    result_.frontier.segments.clear();
    result_.gap.reset();
    result_.frontier.rayBefore.clear();
    result_.frontier.rayAfter.clear();
    result_.frontier.rays.clear();
    result_.best.reset();
    result_.solutions.clear();
    result_.messages.push_back(std::move(reason));
}

void Run::finishInfeasible(Message reason) {
    finishEmpty(Status::infeasible, std::move(reason));
}

void Run::finishUnbounded() {
    if (frontier().objectiveCount() == 1 && result_.kind == Kind::plan)
        unboundedReason_ = Core::tr("the problem is unbounded: the objective can be improved without end; check its "
                                    "sense, or add the missing bound");
    finishEmpty(Status::unbounded, makeMessage(Code::noSolution, {}, unboundedReason_));
}

} // namespace paretoscope
