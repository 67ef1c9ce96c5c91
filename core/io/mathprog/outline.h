#pragma once

#include "core/io/mathprog/tokens.h"

#include <map>

namespace paretoscope::mathprog {

/// What a statement of the model declares.
struct Declared {
    enum class Kind { set, parameter, variable, constraint, minimised, maximised };

    Kind kind = Kind::constraint;
    Tokens statement{};
    Tokens domain{};     ///< between its braces
    Tokens attributes{}; ///< what follows those, or the name

    bool isObjective() const { return kind == Kind::minimised || kind == Kind::maximised; }
};

/// By name.
using Outline = std::map<std::string, Declared, std::less<>>;

Outline outlineOf(const Script& script);

/// What one of a variable's subscripts runs over, as in `t in HOURS`. Either part may be empty.
struct Subscript {
    std::string dummy{};
    std::string set{};
};

/// A set of pairs that is named without dummies gives one where it stands for two.
std::vector<Subscript> subscriptsOf(const Declared& declared);

} // namespace paretoscope::mathprog
