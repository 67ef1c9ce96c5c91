#pragma once

#include "core/question/project.h"

#include <span>

namespace paretoscope {

enum class ExerciseKind {
    oneObjective,
    twoPhase,
    dual,
    parametric,
    degenerate,
    unbounded,
    network,
    transportation,
    routes,
    branching
};
enum class Difficulty { easy, medium, hard };

struct ExerciseWords {
    std::string_view name; ///< in flags and in the names of files
    Phrase title;
};
/// In the order of the enums.
std::span<const ExerciseWords> exerciseKinds();
std::span<const ExerciseWords> difficulties();

inline constexpr int mostExercises = 500;
inline constexpr int lastExerciseNumber = 999'999;

/// A problem to do by hand: small whole numbers, friendly fractions, no constraint that could be left out, and a number
/// of steps that suits the difficulty. A number gives the same problem on every platform.
Project makeExercise(ExerciseKind kind, Difficulty difficulty, unsigned number);

/// The kind as a title names it, which must not give the answer away.
Phrase topicOf(ExerciseKind kind);

/// Such as `two-phase-medium-007.pscope`.
std::string exerciseFileName(ExerciseKind kind, Difficulty difficulty, unsigned number);

} // namespace paretoscope
