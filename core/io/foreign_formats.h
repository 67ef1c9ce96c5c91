#pragma once

#include <string>
#include <string_view>

namespace paretoscope {

/// Fails, naming the format, if the file's name or its first bytes are those of one that is not read here.
void refuseForeignFormat(const std::string& name, std::string_view start);

} // namespace paretoscope
