#pragma once

#include "core/model/decimal.h"

namespace paretoscope {

/// What to do with an arc that lacks an objective's value.
struct Missing {
    /// With `typical` it gets the median of the other arcs' values.
    enum Rule { refuse, skip, fill, typical };

    Rule rule = refuse;
    Decimal value{}; ///< to fill in

    bool operator==(const Missing&) const = default;
};

/// What a route and its backup may not share.
enum class Backup { none, link, node };

inline constexpr int mostPointsAsked = 1'000'000;

/// What is asked, in the user's own words. It may be unfinished, or not fit the problem: `resolve` makes a Task of it.
/// Each member that is saved or has a flag is declared in declarations.cpp.
struct Question {
    std::string from{};
    std::string to{};
    std::optional<Decimal> amount{};
    /// Each `[min:|max:]NAME`or `[min:|max:]NAME=FORMULA`. Empty for the problem's own.
    std::vector<std::string> objectives{};
    Missing missing{};
    bool undirected = false;
    bool relax = false;
    bool whole = false; ///< flows in whole units
    bool allSolutions = false;
    /// A further linear measure to optimise over the efficient solutions, as in `max: 2 x - y`; or empty.
    std::string best{};
    /// Each `NAME=NUMBER`: the worst that an objective may be. Only the part of the frontier within them is wanted.
    std::vector<std::string> limits{};
    /// It is enough that no solution beats the answer by more than this share of the range in every objective at once.
    std::optional<Decimal> gap{};
    int points = 0; ///< at most; 0 for any number
    /// Only one point is wanted: the best in each objective in turn.
    bool lexicographic = false;
    bool bestOnly = false; ///< with `best`: just that solution, without the frontier
    bool spare = false;    ///< supplies are upper limits
    /// Nodes that a route has to pass in this order, and nodes that nothing may touch.
    std::vector<std::string> via{};
    std::vector<std::string> avoid{};
    Backup backup = Backup::none;
    /// In a first drawing, until the user settles the question, the ends are guessed anew with each arc. Never saved.
    bool endsFollowEdits = false;

    /// The ends, the waypoints and the nodes to avoid.
    std::vector<std::string> nodesNamed() const {
        std::vector<std::string> names{from, to};
        names.insert(names.end(), via.begin(), via.end());
        names.insert(names.end(), avoid.begin(), avoid.end());
        return names;
    }
    bool operator==(const Question&) const = default;
};

} // namespace paretoscope
