#pragma once

#include "core/model/decimal.h"

namespace paretoscope {

/// What to do with an arc that lacks an objective's value.
struct Missing {
    enum Rule { refuse, skip, fill };

    Rule rule = refuse;
    Decimal value{}; ///< to fill in

    bool operator==(const Missing&) const = default;
};

/// What is asked, in the user's own words. It may be unfinished, or not fit the problem: `resolve` makes a Task of it.
/// Each member that is saved or has a flag is declared in declarations.cpp.
struct Question {
    std::string from{};
    std::string to{};
    std::optional<Decimal> amount{};
    /// Each `[min:|max:]NAME`. Empty for the problem's own.
    std::vector<std::string> objectives{};
    Missing missing{};
    bool undirected = false;
    bool relax = false;
    bool whole = false; ///< flows in whole units
    bool allSolutions = false;
    /// A further linear measure to optimise over the efficient solutions, as in `max: 2 x - y`; or empty.
    std::string best{};
    /// In a first drawing, until the user settles the question, the ends are guessed anew with each arc. Never saved.
    bool endsFollowEdits = false;

    bool operator==(const Question&) const = default;
};

} // namespace paretoscope
