#pragma once

#include <QPointF>
#include <QString>

#include <vector>

namespace paretoscope {

/// A search tree or a graph of bases, whose nodes lead to pages.
struct Diagram {
    enum class Glyph { dot, diamond, ring, cross, square };

    struct Node {
        QPointF place{}; ///< in columns and levels, from 0
        Glyph glyph = Glyph::dot;
        int page = 0;
    };

    QString title;
    std::vector<Node> nodes;
    std::vector<std::pair<int, int>> edges;
    std::vector<std::pair<Glyph, QString>> legend;
};

} // namespace paretoscope
