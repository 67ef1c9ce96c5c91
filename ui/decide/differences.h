#pragma once

#include "core/frontier/result.h"
#include "core/model/notebook.h"
#include "ui/paint/sheet.h"

namespace paretoscope {

/// The objectives with their differences from the first solution, and only the arcs or variables that differ.
Sheet comparisonSheet(const std::vector<Bookmark>& solutions, bool areRoutes);

/// How the frontier differs from the baseline.
QString changeSentence(const Baseline& baseline, const Result& result);

} // namespace paretoscope
