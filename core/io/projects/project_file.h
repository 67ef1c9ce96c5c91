#pragma once

#include "core/io/text/json.h"
#include "core/question/project.h"

namespace paretoscope {

/// Raise it with every change to what a .pscope file can hold, and keep reading the earlier ones.
inline constexpr int projectFileVersion = 2;

/// The text of a .pscope file, with one node, arc or line of the program to a line. A program must have its text.
std::string writeProject(const Project& project);

/// A request as projects and results hold it, under "question". It takes one line if there is no indent.
std::string writeRequest(const Request& request, const std::string& indent = {});
Request readRequest(const TextFile& file, const JsonValue& json);

} // namespace paretoscope
