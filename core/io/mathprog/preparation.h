#pragma once

#include "core/io/mathprog/outline.h"
#include "core/model/indexed_model.h"

namespace paretoscope::mathprog {

/// The statements that read tables, as far as they come before `solve`.
std::vector<Tokens> tableInputsOf(const Script& script);
/// The first statement that would write to a file, or nothing.
Tokens firstWriterOf(const Script& script);

/// What GLPK is given in the place of a model, with every statement on its own lines:
/// - Objectives are constraints `… >= 0`, since GLPK tells only the first objective's constant exactly.
/// - Table statements are gone, and `printf` goes to no file.
/// - Symbols with letters beyond ASCII are in quotes.
/// With a `probe`, the translation prints that expression when it gets there, and ends.
std::string preparedModel(const IndexedModel& model, const Script& script, Tokens probe = {});

std::string preparedData(const ModelFile& file);

} // namespace paretoscope::mathprog
