#pragma once

#include <QObject>
#include <QThreadPool>

#include <chrono>
#include <deque>
#include <functional>
#include <mutex>
#include <stop_token>

namespace paretoscope {

/// One piece of background work at a time. Starting another abandons the one before, whose reports are dropped.
class Job : public QObject {
    Q_OBJECT

public:
    /// Hands a function to the window's thread.
    using Report = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const std::stop_token&, const Report&)>;

    explicit Job(QObject* parent = nullptr);
    ~Job() override;

    void start(Work work);
    /// Asks the work to end early. It still reports.
    void stop() { stop_.request_stop(); }
    void abandon();
    /// Blocks until the work has ended, or the time is up. Its reports still come through the event loop.
    void waitAtMost(std::chrono::milliseconds time) { pool_.waitForDone(static_cast<int>(time.count())); }

private:
    void runWaiting();
    /// Delivers the next report.
    void customEvent(QEvent*) override;

    QThreadPool pool_;
    std::stop_source stop_;
    /// Work and reports change threads under this, and not inside Qt, where the thread sanitizer could not follow them.
    std::mutex mutex_;
    std::function<void()> waiting_;
    std::deque<std::function<void()>> reports_;
    std::uint64_t generation_ = 0;
};

} // namespace paretoscope
