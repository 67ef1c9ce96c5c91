#pragma once

#include "core/io/mathprog/tokens.h"
#include "core/io/mathprog/translator.h"
#include "core/model/indexed_model.h"

namespace paretoscope::mathprog {

Place placeOf(const Token& token, const ModelFile& file);

/// GLPK's error, placed at its word where that can be told. The common ones are put in our own, translatable words.
Message messageOf(const Remark& error, const ModelFile& file);

/// Fails at the first character that the language does not have.
void refuseStrays(const Script& script, const ModelFile& file);

} // namespace paretoscope::mathprog
