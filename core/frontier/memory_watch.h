#pragma once

#include <atomic>
#include <cstddef>
#include <optional>
#include <stop_token>

namespace paretoscope {

/// Holds a run to its memory limit. It goes by how much the process has grown, which also counts what GLPK and GMP
/// take. One thread looks at that for all runs, so a method has only a stop token to test.
class MemoryWatch {
public:
    /// Without a limit it takes `defaultMemoryLimit`.
    MemoryWatch(std::optional<std::size_t> limit, std::stop_token request);
    ~MemoryWatch();
    MemoryWatch(const MemoryWatch&) = delete;
    MemoryWatch& operator=(const MemoryWatch&) = delete;

    /// It stops on `request`, and at the limit.
    std::stop_token token() const { return stop_.get_token(); }
    bool isExceeded() const { return isExceeded_; }
    /// Stops the run if it would be beyond the limit in a process of this size. Any thread may call it.
    void judge(std::size_t processBytes);

private:
    struct Relay {
        std::stop_source* to;
        void operator()() const { to->request_stop(); }
    };

    std::size_t limit_;
    std::size_t bytesAtStart_;
    std::atomic<bool> isExceeded_ = false;
    std::stop_source stop_;
    std::stop_callback<Relay> relay_;
};

} // namespace paretoscope
