#pragma once

#include <QRectF>

#include <vector>

namespace paretoscope {

/// One of Natural Earth's coasts or borders on the page of a map; see resources/maps/README.md.
struct WorldLine {
    enum class Kind { land, lake, border };
    struct Corner {
        float x = 0;
        float y = 0;
        int level = 0;
    };
    /// In degrees: leaving out a corner of level k moves its line by less than this times 2^(k+1).
    static constexpr double finestDetail = 0.004;
    static constexpr int levels = 8;

    Kind kind = Kind::land;
    std::vector<Corner> corners;
    QRectF bounds;
};

/// Land first, then lakes, then borders. They are read when they are first asked for, on any thread.
const std::vector<WorldLine>& worldLines();

} // namespace paretoscope
