#pragma once

#include "app/options.h"
#include "core/question/flag_values.h"

namespace CLI {
class App;
class Option;
} // namespace CLI

namespace paretoscope {

/// The files and the question.
/// `leftOut` names a flag to which the program gives a meaning of its own.
void addProblemOptions(CLI::App& app, ProblemOptions& options, std::string_view leftOut = {});
/// One of the declared flags.
CLI::Option* addFlag(CLI::App& app, const FlagSpec& flag, Overrides& overrides);
void addFlags(CLI::App& app, FlagSpec::Group group, Overrides& overrides, std::string_view leftOut = {});
/// For the foot of --help.
std::string methodsAndFormats();
/// Adds --version first. Returns what parseOptions does.
std::optional<int> parse(CLI::App& app, int argc, const char* const* argv);

Decimal parseNumber(const std::string& flag, const std::string& text, const std::string& expected);

} // namespace paretoscope
