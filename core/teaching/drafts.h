#pragma once

#include "core/model/dice.h"
#include "core/teaching/exercises.h"

namespace paretoscope {

/// A random problem of the right shape, which may yet turn out too hard, too easy or too ugly. `steps` is how many it
/// should come to.
Project draftExercise(ExerciseKind kind, Difficulty difficulty, int steps, Dice& dice);

} // namespace paretoscope
