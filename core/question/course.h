#pragma once

#include <string>
#include <vector>

namespace paretoscope {

/// How the steps of a small problem are taken and written, which differs from textbook to textbook.
struct Course {
    /// How the simplex finds a feasible basis.
    enum class Start { automatic, shortfall, twoPhase, bigM, dual };
    /// The objective's row: as the equation z − c·x = 0, as c − z below the tableau, or in a dictionary.
    enum class Form { automatic, zMinusC, cMinusZ, dictionary };
    /// s1, s2…; x3, x4… after the variables; or the names of their rows.
    enum class Slacks { automatic, numbered, continued, named };
    /// Of a transportation problem. With `tree` it is treated as any other network.
    enum class FirstPlan { automatic, tree, northWest, vogel };
    /// Which label comes next: the one that can end best, or the least, as with Dijkstra and Martins.
    enum class LabelOrder { automatic, outlook, martins };

    Start start = Start::automatic;
    /// The first basis, by the names of variables, rows or arcs. If there is one, `start` does not count.
    std::vector<std::string> basis{};
    Form form = Form::automatic;
    Slacks slacks = Slacks::automatic;
    FirstPlan firstPlan = FirstPlan::automatic;
    LabelOrder labelOrder = LabelOrder::automatic;

    /// With the other's choice wherever this one has none.
    Course filledFrom(const Course& other) const;
    /// With nothing left automatic: as in most textbooks, or as the command line's trace has it.
    Course settled(bool byTheBook) const;
    bool operator==(const Course&) const = default;
};

} // namespace paretoscope
