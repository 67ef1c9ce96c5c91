#pragma once

#include "app/options.h"

namespace CLI {
class App;
}

namespace paretoscope {

/// The files and the question.
void addProblemOptions(CLI::App& app, ProblemOptions& options);
void addMemoryLimitOption(CLI::App& app, std::optional<std::size_t>& limit);
/// For the foot of --help.
std::string methodsAndFormats();
/// Adds --version first. Returns what parseOptions does.
std::optional<int> parse(CLI::App& app, int argc, const char* const* argv);

Decimal parseNumber(const std::string& flag, const std::string& text, const std::string& expected);
/// At the commas outside brackets, so that a heading such as "cost (€, net)" stays whole.
std::vector<std::string> splitList(const std::string& list);

} // namespace paretoscope
