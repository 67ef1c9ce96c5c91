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

Run::Run(Frontier& frontier, const Question& question, Observer observer, std::stop_token stop)
    : frontier_(frontier), observer_(std::move(observer)),
      memory_(std::make_shared<MemoryWatch>(question.memoryLimit, std::move(stop))), stop_(memory_->token()),
      timeLimit_(question.timeLimit), threads_(question.threads), wantsSteps_(question.recordSteps),
      pivotRule_(question.pivotRule), nextReport_(start_) {
    frontier_.hasSolutions = question.keepSolutions;
    if (question.part)
        frontier_.coverage = PartCoverage{*question.part};
}

Run::Run(Frontier& scratch, const Run& whole, std::stop_token stop)
    : frontier_(scratch), stop_(std::move(stop)), threads_(whole.threads_), wantsSteps_(false),
      pivotRule_(PivotRule::dantzig), whole_(&whole), nextReport_(start_) {
    scratch.hasSolutions = true;
    scratch.objectives.resize(2);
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
    frontier_.steps = steps_;
    if (steps_ && steps_->truncated)
        frontier_.messages.insert(frontier_.messages.begin(),
                                  makeMessage(Code::note, {},
                                              Core::tr("only the first %1 steps were recorded, which is the limit"),
                                              steps_->count()));
}

double Run::seconds() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
}

void Run::throwIfStopped() const {
    if (whole_)
        whole_->throwIfStopped();
    if (stop_.stop_requested())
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
        frontier_.stats.seconds = seconds();
        observer_(frontier_, progress_);
        // An observer that copies a large frontier is called less often, and takes at most a tenth of the time.
        const Clock::time_point after = Clock::now();
        nextReport_ = after + std::max<Clock::duration>(reportInterval, 9 * (after - before));
    }
    throwIfStopped();
}

std::vector<double> Run::inUserSigns(std::vector<double> values) const {
    values.resize(frontier_.objectives.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = values[k] * signOf(frontier_.objectives[k].sense) + 0.0; // + 0.0 turns −0 into 0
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
    if (frontier_.points.empty())
        nextReport_ = start_;
    frontier_.points.push_back(
        {inUserSigns(std::move(z)), std::nullopt, true, solution, steps_ ? steps_->arrivedAt : 0});
    if (onPoint)
        onPoint();
}

void Run::finishEmpty(Status status, Message reason) {
    frontier_.status = status;
    frontier_.points.clear();
    frontier_.rayBefore.clear();
    frontier_.rayAfter.clear();
    frontier_.rays.clear();
    frontier_.best.reset();
    frontier_.vectors = {};
    frontier_.messages.push_back(std::move(reason));
}

void Run::finishInfeasible(Message reason) {
    finishEmpty(Status::infeasible, std::move(reason));
}

void Run::finishUnbounded() {
    const Phrase reason = frontier_.kind == Kind::flow
                              ? Core::tr("no flow is efficient: sending ever more along arcs without a capacity keeps "
                                         "improving it; give those arcs a capacity, or check the signs of their costs")
                              : Core::tr("no solution is efficient: every one can be improved without end; check each "
                                         "objective’s sense, or add the missing bound");
    finishEmpty(Status::unbounded, makeMessage(Code::noSolution, {}, reason));
}

} // namespace paretoscope
