#pragma once

#include <QPointF>
#include <QStringList>

#include <vector>

namespace paretoscope {

/// A search tree or a graph of bases, whose nodes lead to pages.
struct Diagram {
    enum class Glyph { dot, diamond, ring, cross, square };
    struct Node {
        QPointF place{}; ///< in columns and levels, from 0
        Glyph glyph = Glyph::dot;
        int page = 0;
        /// What its box says, above its verdict. A diagram without any has glyphs in place of boxes.
        QStringList lines{};
        QString verdict{};
        QString edgeLabel{}; ///< on the way from its parent
    };

    QString title;
    std::vector<Node> nodes;
    std::vector<std::pair<int, int>> edges;
    std::vector<std::pair<Glyph, QString>> legend;

    bool isLabelled() const { return !nodes.empty() && !nodes[0].lines.empty(); }
    /// Places the nodes as a tidy tree. Each edge leads from a parent to a later node.
    void layOutAsTree();
};

} // namespace paretoscope
