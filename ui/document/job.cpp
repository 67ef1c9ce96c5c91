#include "ui/document/job.h"

#include <QCoreApplication>

#include <utility>

namespace paretoscope {

Job::Job(QObject* parent) : QObject(parent) {}

Job::~Job() {
    abandon();
    pool_.waitForDone();
    const std::scoped_lock lock(mutex_);
    reports_.clear();
}

void Job::abandon() {
    stop_.request_stop();
    pool_.clear();
    ++generation_;
    const std::scoped_lock lock(mutex_);
    waiting_ = nullptr;
}

void Job::start(Work work) {
    abandon();
    stop_ = {};
    const Report report = [this, generation = generation_](std::function<void()> news) {
        const std::scoped_lock lock(mutex_);
        reports_.emplace_back([this, generation, news = std::move(news)] {
            if (generation == generation_)
                news();
        });
        // Ahead of the chart's own queued calls, which would paint the whole window with what the report replaces.
        QCoreApplication::postEvent(this, new QEvent(QEvent::User), Qt::HighEventPriority);
    };
    const std::scoped_lock lock(mutex_);
    waiting_ = [work = std::move(work), stop = stop_.get_token(), report] { work(stop, report); };
    pool_.start([this] { runWaiting(); });
}

void Job::runWaiting() {
    std::unique_lock lock(mutex_);
    if (const std::function<void()> work = std::exchange(waiting_, nullptr)) {
        lock.unlock();
        work();
    }
    // Once the work is gone, so that its end too comes before that of the job.
    if (!lock)
        lock.lock();
}

void Job::customEvent(QEvent*) {
    std::unique_lock lock(mutex_);
    const std::function<void()> news = std::move(reports_.front());
    reports_.pop_front();
    lock.unlock();
    news();
}

} // namespace paretoscope
