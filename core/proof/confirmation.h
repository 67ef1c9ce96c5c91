#pragma once

#include "core/engines/simplex/linear_task.h"

namespace paretoscope {

/// How far apart a program's numbers must be for a method's frontier to need confirming.
enum class Caution {
    least, ///< unsafe
    usual, ///< or doubtful in a small program, where confirming costs next to nothing
    most,  ///< doubtful
};

bool needsConfirming(const LinearTask& task, Caution caution = Caution::usual);

/// Runs a floating-point method for a program's vertices. If it fails, finds no solution, or the numbers call for it,
/// the frontier is then found again with proofs, and replaces the method's where they differ. Without either, the run
/// is left partial, with its points unproven.
void solveAndConfirm(const LinearTask& task, Run& run, const std::function<void(const LinearTask&, Run&)>& method,
                     Caution caution = Caution::usual);

} // namespace paretoscope
