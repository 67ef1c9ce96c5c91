#include "core/frontier/memory_watch.h"

#include "core/frontier/machine_memory.h"

#include <unistd.h>

#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace paretoscope {
namespace {

/// A thread that lives only while there are runs. One for each would cost more than a small run does.
class Patrol {
public:
    /// Never destroyed, since the thread may still be asleep when the program ends.
    static Patrol& shared() {
        static auto* const patrol = new Patrol;
        return *patrol;
    }

    void add(MemoryWatch& watch) {
        const std::scoped_lock lock(mutex_);
        if (runsIn_ != getpid())
            start();
        watches_.push_back(&watch);
    }

    void remove(MemoryWatch& watch) {
        const std::scoped_lock lock(mutex_);
        std::erase(watches_, &watch);
    }

private:
    void start() {
        // A method fills a few megabytes at most in this time.
        static constexpr std::chrono::milliseconds interval{10};
        try {
            std::thread([this] {
                do
                    std::this_thread::sleep_for(interval);
                while (look());
            }).detach();
            runsIn_ = getpid();
        } catch (const std::system_error&) {
            // Where no thread is to be had, a run that is checked only before its large allocations beats none.
        }
    }

    bool look() {
        const std::scoped_lock lock(mutex_);
        if (watches_.empty()) {
            runsIn_ = 0;
            return false;
        }
        const std::size_t processBytes = residentBytes();
        for (MemoryWatch* watch : watches_)
            watch->judge(processBytes);
        return true;
    }

    std::mutex mutex_;
    std::vector<MemoryWatch*> watches_;
    pid_t runsIn_ = 0; ///< the process that has the thread, which a forked child does not inherit
};

std::atomic<bool> aRunWasFull = false;

/// What a full run has freed would count as held, and the next could use it on top of its own limit.
std::size_t bytesInUse() {
#ifdef __GLIBC__
    if (aRunWasFull.exchange(false))
        malloc_trim(0);
#endif
    return residentBytes();
}

} // namespace

MemoryWatch::MemoryWatch(std::optional<std::size_t> limit, std::stop_token request)
    : limit_(limit ? *limit : defaultMemoryLimit()), bytesAtStart_(bytesInUse()),
      relay_(std::move(request), Relay{&stop_}) {
    Patrol::shared().add(*this);
}

MemoryWatch::~MemoryWatch() {
    Patrol::shared().remove(*this);
    if (isExceeded_)
        aRunWasFull = true;
}

void MemoryWatch::judge(std::size_t processBytes) {
    if (processBytes <= bytesAtStart_ || processBytes - bytesAtStart_ <= limit_ || stop_.stop_requested())
        return;
    isExceeded_ = true;
    stop_.request_stop();
}

} // namespace paretoscope
