#pragma once

#include "core/model/program.h"

namespace paretoscope {

/// The variables that share a name and differ in their subscripts, such as ship[Lyon,west] or x(1,2).
struct Family {
    struct Axis {
        /// The set that it runs over; empty if that is not known.
        std::string title{};
        /// Numbers, days and months in their own order, and others as they first come.
        std::vector<std::string> labels{};
        bool isNumeric = false;
        bool isTime = false;
    };
    struct Member {
        std::vector<int> labels{}; ///< one for each axis
        int variable = 0;
    };

    std::string name{};
    std::vector<Axis> axes{};
    std::vector<Member> members{};
};

/// Those with more than one member, in the program's order.
std::vector<Family> familiesOf(const Program& program);

/// A family with one axis across, and each combination of the others' labels as a line.
struct FamilyGrid {
    struct Line {
        std::vector<int> labels{};                  ///< one for each axis but the one across
        std::vector<std::pair<int, int>> members{}; ///< the label across and the variable, in that order

        /// -1 where the family has no such member.
        int variableAt(int label) const;
    };

    FamilyGrid() = default;
    /// With -1 no axis runs across, and each line has one member, at label 0.
    FamilyGrid(const Family& family, int acrossAxis);

    int across = -1;
    std::vector<int> down; ///< the other axes
    std::vector<Line> lines;
};

/// The axis that reads best across a table: the last that is short and is not time. -1 if there is none, or no other.
int columnAxisOf(const Family& family);

} // namespace paretoscope
