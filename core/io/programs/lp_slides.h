#pragma once

// The notation of slides and textbooks: \le, "and x >= 0", a trailing "(Plant 1)", "∈ {0,1}" and "min (f1, f2)".
// It is respelt byte for byte, so that places in the respelt text are places in the user's.

#include "core/model/program.h"

namespace paretoscope {

struct PlainText {
    std::string text{};
    /// Where several objectives stood in one pair of brackets.
    std::vector<TextSpan> vectors{};
};

/// Respells only what one line is enough to tell, such as LaTeX's commands and the sets after ∈.
std::string withPlainSymbols(std::string text);

PlainText withoutSlideNotation(const std::string& text);

/// In "min (f1, f2)", f1 stands for what "f1 = …" or "f1: …" says elsewhere. It may be negative, unlike a variable,
/// unless it is among `boundedBelow`. Rows must still lack the names that the reader makes up.
void resolveObjectiveVectors(Program& program, const std::vector<TextSpan>& vectors,
                             const std::vector<int>& boundedBelow);

} // namespace paretoscope
