#pragma once

#include "core/frontier/result.h"
#include "core/model/notebook.h"
#include "ui/paint/sheet.h"

namespace paretoscope {

struct Answer;

/// Gives routes on a street map their kilometres on each street in place of their arcs. False for any others.
bool turnIntoStreets(std::vector<Bookmark>& routes, const Answer& answer);

/// The objectives with their differences from the first solution, and only the arcs or variables that differ.
Sheet comparisonSheet(std::vector<Bookmark> solutions, const Answer* answer);

/// How the frontier differs from the baseline.
QString changeSentence(const Baseline& baseline, const Result& result);

} // namespace paretoscope
