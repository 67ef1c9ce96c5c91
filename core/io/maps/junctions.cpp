#include "core/io/maps/junctions.h"

#include <cmath>

namespace paretoscope {

Junctions::Cell Junctions::cellOf(Position position) const {
    // Wider than the reach, also where the meridians have drawn together.
    const double size = isInDegrees_ ? 1e-3 : 1e-5;
    const bool isPole = std::abs(position.y) == 90;
    const double x = !isInDegrees_ ? position.x : isPole ? 0 : std::remainder(position.x, 360);
    return {std::floor((isInDegrees_ && x == 180 ? -x : x) / size), std::floor(position.y / size)};
}

int Junctions::nearest(Position position, double within, int except) const {
    const auto [column, row] = cellOf(position);
    int found = -1;
    for (const double x : {column - 1, column, column + 1}) {
        for (auto entry = byCell_.lower_bound({x, row - 1}); entry != byCell_.end() && entry->first <= Cell(x, row + 1);
             ++entry) {
            const Position other = positions_[entry->second];
            const double distance =
                isInDegrees_ ? greatCircleKm(other, position) : std::hypot(other.x - position.x, other.y - position.y);
            if (distance <= within && entry->second != except) {
                within = distance;
                found = entry->second;
            }
        }
    }
    return found;
}

int Junctions::add(Position position) {
    if (const int known = find(position); known >= 0)
        return known;
    byCell_.emplace(cellOf(position), size());
    positions_.push_back(position);
    return size() - 1;
}

int Junctions::nearMissOf(int junction) const {
    return isInDegrees_ ? nearest(positions_[junction], 0.002, junction) : -1;
}

} // namespace paretoscope
