#pragma once

#include "core/frontier/stretches.h"

namespace paretoscope {

/// What differs between two integer plans, in a few words each: "opens Lyon", "turns off gas_3", "trucks from 2 to 3".
/// At most so many, and then how many more there are.
std::vector<Message> describeChanges(std::span<const Stretch::Change> changes, std::size_t most);

} // namespace paretoscope
