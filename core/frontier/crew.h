#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace paretoscope {

/// Threads for many short loops, each of which would not pay for starting its own. The caller is member 0.
class Crew {
public:
    using Work = std::function<void(std::size_t index, int member)>;

    /// The threads start when they are first needed.
    explicit Crew(int size) : size_(size) {}

    int size() const { return size_; }
    /// Calls `work` for each index below `count`, and passes on what one of the calls has thrown. Unless the loop
    /// `isLong`, the caller does it alone.
    void forEach(std::size_t count, bool isLong, const Work& work);

private:
    void serve(const std::stop_token& stop, int member);
    void takePart(int member);

    const int size_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    const Work* work_ = nullptr;
    std::size_t count_ = 0;
    std::atomic<std::size_t> next_ = 0;
    int busy_ = 0;
    std::exception_ptr failure_;
    std::vector<std::jthread> threads_;
};

} // namespace paretoscope
