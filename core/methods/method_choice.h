#pragma once

#include "core/methods/method_table.h"

namespace paretoscope {

bool isAutomatic(const Settings& settings);

/// The method that the settings name; fails if it does not answer the question. For `auto`, the one that is known to
/// suit the question best, or else the first row that accepts it.
const Method& chooseMethod(const ResolvedQuestion& question, const Settings& settings);
/// Whether the method is to be given the question as its kind's `model`, and not as it is.
bool takesModel(const Method& method, const ResolvedQuestion& question);

/// Which integer method is fastest shows only in the relaxation, so that is where `auto` chooses among them.
const Method& fastestSearch(const Search& search);

/// Whether a method that may run under these settings reads the option.
bool mayUse(Method::Option option, const ProblemClass& problem, const Settings& settings);

} // namespace paretoscope
