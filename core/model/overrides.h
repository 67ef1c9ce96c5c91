#pragma once

#include "core/model/question.h"

namespace paretoscope {

/// `saved`, with each part that `given` sets put in its place.
Question overridden(Question saved, const Question& given);

} // namespace paretoscope
