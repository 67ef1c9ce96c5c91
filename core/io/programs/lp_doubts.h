#pragma once

#include "core/model/message.h"
#include "core/model/names.h"
#include "core/model/program.h"

namespace paretoscope {

/// Looks over a parsed text for what the grammar allows but its author can hardly have meant. Fails where the answer
/// would be wrong for sure or by another program's reading, and else leaves a note.
void raiseDoubts(const Program& program, const std::string& file, std::vector<Message>& notes);

/// "2 <= x + y" and then "+ z <= 6": two constraints in the editor's language, but one range to a solver.
struct SplitRange {
    int secondRow = 0;
    TextSpan sum{};
};

/// `parsed` is the program's text as the parser saw it.
std::vector<SplitRange> splitRanges(const Program& program, std::string_view parsed);

bool isFunctionName(std::string_view name);
/// Whether a name such as abs(x) or x(1-y) is more likely a function or a product of these `variables`.
bool looksNonLinear(std::string_view name, const NameIndex& variables);

int lineAt(const std::string& text, std::size_t offset);

} // namespace paretoscope
