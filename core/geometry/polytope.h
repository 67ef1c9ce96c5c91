#pragma once

#include "core/model/program.h"

#include <array>

namespace paretoscope {

using Point3 = std::array<double, 3>;

/// The feasible region of a program in three variables, for drawing. Where it has no end, a box cuts it off.
struct Polytope {
    static constexpr int bound = -1;
    static constexpr int cutOff = -2;

    struct Face {
        int row = bound; ///< or one of the two above
        Point3 outwards{};
        std::vector<Point3> corners{};
    };

    std::vector<Face> faces;
    /// The box round it.
    Point3 low{};
    Point3 high{};
};

/// Nothing unless the program has three variables, few enough rows, and a region that is not empty.
std::optional<Polytope> polytopeOf(const Program& program);

} // namespace paretoscope
