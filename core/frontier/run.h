#pragma once

#include "core/frontier/result.h"
#include "core/model/interruptions.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <stop_token>
#include <utility>

namespace paretoscope {

/// Called on one of the solver's threads at a time, at most some twenty times a second, with what has been found so far
/// and the share of the work that is done, if the method can tell.
using Observer = std::function<void(const Result& soFar, std::optional<double> progress)>;

class MemoryWatch;

/// What a method sees of the outside: where its points go, and when to stop. Methods minimise at least two objectives;
/// the run restores the user's signs, and drops the second objective where the question has only one.
class Run {
public:
    Run(Result& result, const Settings& settings, Observer observer, std::stop_token stop);

    /// For part of the work, perhaps on another thread: it stops when `whole` does or on `stop`, and tells nobody.
    Run(Result& scratch, const Run& whole, std::stop_token stop = {});

    Result& result() { return result_; }
    Frontier& frontier() { return result_.frontier; }
    VectorStore& vectors() { return result_.solutions.vectors(); }
    Stats& stats() { return result_.stats; }
    bool keepsSolutions() const { return result_.solutions.areKept; }
    bool wantsSteps() const { return wantsSteps_; }
    PivotRule pivotRule() const { return pivotRule_; }
    /// With nothing left automatic.
    const Course& course() const { return course_; }
    EngineChoice engineChoice() const { return engineChoice_; }
    /// An engine gives its name, a literal, when it solves something. Any thread may call it.
    void noteEngine(const char* name) const { whole_ ? whole_->noteEngine(name) : engineNoted_.store(name); }
    const char* engineNoted() const { return engineNoted_; }
    /// Where a method that is asked for its steps puts them. They join the result in `keepSteps`, once it has ended.
    Steps& beginSteps();
    void keepSteps();
    /// Whether to share out a job that is, or is not, large enough to pay for a thread. Threads that were asked for by
    /// number are always used.
    bool usesThreads(bool isLarge) const { return threads_ > 1 || (isLarge && threadCount() > 1); }
    int threadCount() const;
    double seconds() const;
    /// For a part: it stops after so many seconds more, or with nothing, only when the whole does.
    void setDeadline(std::optional<double> fromNow) {
        timeLimit_ = fromNow ? std::optional(seconds() + *fromNow) : fromNow;
    }
    /// While it is set, the run counts as stopped. Any thread may set it.
    std::atomic<bool> isCalledOff = false;
    /// Another thread is trying an outside solver on the same question.
    bool isRaced = false;
    /// Returns the observer that it had.
    Observer replaceObserver(Observer observer) { return std::exchange(observer_, std::move(observer)); }

    /// Throws Stopped when it is time to stop. Any thread may call it.
    void throwIfStopped() const;
    /// The same before a large allocation, which could overshoot the memory budget before anybody noticed.
    void throwIfNoRoomFor(std::size_t bytes) const;
    /// `throwIfStopped` on the solver's own thread, where it also tells the observer. Call it every few milliseconds.
    void checkpoint();
    /// The next checkpoint tells the observer, however soon it comes.
    void reportSoon() { nextReport_ = start_; }
    void setProgress(double share) { progress_ = share; }

    void addPoint(double z1, double z2, int solution) { addPoint(std::vector{z1, z2}, solution); }
    /// For any number of objectives.
    void addPoint(std::vector<double> z, int solution);
    /// If set, it is called after each new point, and may throw.
    std::function<void()> onPoint;
    /// If set, it is called whenever a part asks whether to stop, on that part's thread, and may throw. With it a run
    /// can be stopped at the same place every time.
    std::function<void()> onPartAsking;
    void addRay(std::vector<double> ray) { frontier().rays.push_back(direction(std::move(ray))); }
    void setRayBefore(double d1, double d2) { frontier().rayBefore = direction({d1, d2}); }
    void setRayAfter(double d1, double d2) { frontier().rayAfter = direction({d1, d2}); }

    void finishComplete() {
        result_.status = Status::complete;
        frontier().hasGaps = false;
    }
    void finishInfeasible(Message reason);
    void finishUnbounded();
    /// The reason that `finishUnbounded` is to give, where the general one would not help.
    void explainUnbounded(Phrase reason) { unboundedReason_ = reason; }

private:
    using Clock = std::chrono::steady_clock;

    std::vector<double> inUserSigns(std::vector<double> values) const;
    std::vector<double> direction(std::vector<double> ray) const;
    void finishEmpty(Status status, Message reason);

    Result& result_;
    Observer observer_;
    std::shared_ptr<MemoryWatch> memory_; ///< null in a part, which the whole watches
    std::stop_token stop_;
    std::optional<double> timeLimit_;
    int threads_;
    bool wantsSteps_;
    PivotRule pivotRule_;
    Course course_;
    EngineChoice engineChoice_;
    mutable std::atomic<const char*> engineNoted_ = "";
    std::shared_ptr<Steps> steps_;
    const Run* whole_ = nullptr;
    Clock::time_point start_ = Clock::now();
    Clock::time_point nextReport_;
    std::optional<double> progress_;
    Phrase unboundedReason_ = Core::tr("no solution is efficient: every one can be improved without end; check each "
                                       "objective’s sense, or add the missing bound");
};

} // namespace paretoscope
