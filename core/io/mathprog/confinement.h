#pragma once

// GLPK's translator cannot be interrupted, opens whatever files a model names, and overflows its stack on a recursive
// definition. So it runs in a process of its own.

#include <functional>
#include <optional>
#include <stop_token>
#include <string>

namespace paretoscope {

struct ConfinedRun {
    enum class End { finished, crashed, stopped, timedOut };

    End end = End::finished;
    std::string output{};
};

/// Hands the output to the parent, and ends the process.
using Finish = std::function<void(const std::string& output)>;

/// Runs `work` in a copy of this process, in the C locale. The copy can open no file and no socket, leaves no core
/// dump, and is killed on a stop, after `seconds`, or when this process ends. Throws Error if it cannot be started.
ConfinedRun runConfined(const std::function<void(const Finish&)>& work, const std::stop_token& stop,
                        std::optional<double> seconds);

} // namespace paretoscope
