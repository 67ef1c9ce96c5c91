#pragma once

#include "core/model/position.h"

#include <cstdint>
#include <map>

namespace paretoscope {

/// Numbers the places where lines end. Ends that differ by no more than rounding are one place.
class Junctions {
public:
    explicit Junctions(bool isInDegrees) : isInDegrees_(isInDegrees) {}

    /// The one at this position, made if it is new.
    int add(Position position);
    /// -1 if there is none.
    int find(Position position) const { return nearest(position, tolerance()); }
    /// The nearest within a stone's throw, which on a map is 25 m; -1 if there is none.
    int findNear(Position position) const { return nearest(position, reach()); }
    int size() const { return static_cast<int>(positions_.size()); }
    Position operator[](int junction) const { return positions_[junction]; }
    /// The nearest other one within 2 m on a map, which was likely meant to be the same; -1 if there is none.
    int nearMissOf(int junction) const;

private:
    using Cell = std::pair<double, double>;

    double tolerance() const { return isInDegrees_ ? 1e-4 : 1e-6; }
    double reach() const { return isInDegrees_ ? 0.025 : tolerance(); }
    Cell cellOf(Position position) const;
    int nearest(Position position, double within, int except = -1) const;

    bool isInDegrees_;
    std::vector<Position> positions_;
    std::multimap<Cell, int> byCell_;
};

} // namespace paretoscope
