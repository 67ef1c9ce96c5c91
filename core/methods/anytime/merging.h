#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

/// What an exact method has found so far, together with an approximation of the same question: the points of both that
/// neither beats, and the gap that both bounds leave.
Result withSketch(Result exact, const Result& sketch);

} // namespace paretoscope
