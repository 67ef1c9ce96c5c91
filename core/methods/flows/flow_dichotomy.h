#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// A flow problem's frontier by dichotomic search, each weighting solved exactly by the ordinary network simplex.
void searchFlowByDichotomy(const FlowTask& task, Run& run);

} // namespace paretoscope
