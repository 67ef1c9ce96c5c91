#pragma once

#include "core/question/project.h"

namespace paretoscope {

enum class ExerciseKind { twoVariables, threeVariables, network };

/// A problem to pivot by hand: small whole numbers, friendly fractions, and three to five vertices. A seed gives the
/// same problem on every platform.
Project makeExercise(ExerciseKind kind, unsigned seed);

} // namespace paretoscope
