#pragma once

#include "core/model/limits.h"

#include <cstddef>
#include <optional>
#include <string>

namespace paretoscope {

/// What the process holds now. 0 on a system that does not tell.
std::size_t residentBytes();

/// The most that the process can have: the machine's memory, or less under a control group or a `ulimit`.
std::size_t usableBytes();

/// The limit of a run that is given none: a third of `usableBytes`, and at most half of what is free now. The rest is
/// for a vector that doubles, and for showing the result.
std::size_t defaultMemoryLimit();

/// The tightest limit of the control groups, of either version, that `membership` lists as /proc/self/cgroup does, and
/// of those above them. They are mounted under `root`.
std::optional<std::size_t> controlGroupLimit(const std::string& membership, const std::string& root);

} // namespace paretoscope
