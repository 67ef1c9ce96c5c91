#pragma once

#include <string>
#include <string_view>

namespace paretoscope {

/// Replaces the file in one step, keeping its permissions and any symbolic link to it. If that fails it throws
/// Error, and a file that was there is still whole.
void writeAtomically(const std::string& path, std::string_view bytes);

} // namespace paretoscope
