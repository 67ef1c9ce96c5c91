#pragma once

#include "python/bindings/bindings.h"

#include <future>
#include <mutex>

namespace paretoscope::python {

/// Runs work on another thread. The calling one lets other Python threads run, and meanwhile handles signals and
/// reports, which Python does only there.
class Waiting {
public:
    /// `listener` is None, or is called with each report that there is time for. It returns True to stop the work.
    explicit Waiting(pybind11::object listener = pybind11::none()) : listener_(std::move(listener)) {}

    std::stop_token token() const { return stop_.get_token(); }

    /// From any thread.
    void post(const api::Question::Progress& report) {
        const std::scoped_lock lock(mutex_);
        report_ = report;
    }

    /// An interruption wins over what the stopped work throws, but not over what it returns.
    template <class Work>
    auto run(Work work) {
        auto outcome = std::async(std::launch::async, std::move(work));
        for (bool isDone = false; !isDone; attend()) {
            const pybind11::gil_scoped_release released;
            isDone = outcome.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
        }
        try {
            return outcome.get();
        } catch (const api::Error&) {
            throwIfInterrupted();
            throw;
        }
    }

    /// The same for work that is of no use once it has been interrupted.
    template <class Work>
    auto runWhole(Work work) {
        auto value = run(std::move(work));
        throwIfInterrupted();
        return value;
    }

    /// The exception that a signal or the listener has raised, or None.
    pybind11::object interruption() const { return interruption_ ? interruption_->value() : pybind11::none(); }

private:
    void throwIfInterrupted() const {
        if (interruption_)
            throw pybind11::error_already_set(*interruption_);
    }

    void attend() {
        std::unique_lock lock(mutex_);
        std::optional<api::Question::Progress> report = std::exchange(report_, std::nullopt);
        lock.unlock();
        try {
            if (PyErr_CheckSignals() != 0)
                throw pybind11::error_already_set();
            if (report && !interruption_ && pybind11::bool_(listener_(std::move(*report))))
                stop_.request_stop();
        } catch (const pybind11::error_already_set& raised) {
            interruption_ = raised;
            stop_.request_stop();
        }
    }

    pybind11::object listener_;
    std::stop_source stop_;
    std::mutex mutex_;
    std::optional<api::Question::Progress> report_;
    std::optional<pybind11::error_already_set> interruption_;
};

} // namespace paretoscope::python
