#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

/// In bytes; nothing for the library's default. It is a setting of the machine, so no project holds it.
std::optional<std::size_t> chosenMemoryLimit();
/// For all windows, and for later starts.
void chooseMemoryLimit(std::optional<std::size_t> bytes);
/// Only until the program ends, or the user chooses.
void useMemoryLimit(std::size_t bytes);

Settings withChosenMemoryLimit(Settings settings);
bool reachedMemoryLimit(const Result& result);

} // namespace paretoscope
