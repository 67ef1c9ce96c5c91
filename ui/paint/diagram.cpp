#include "ui/paint/diagram.h"

#include <algorithm>

namespace paretoscope {

// Subtrees move as close together as their outlines allow; see Reingold and Tilford, "Tidier Drawings of Trees".
void Diagram::layOutAsTree() {
    using Outline = std::vector<std::pair<double, double>>; // left and right by level, the deepest first
    const std::size_t above = nodes.size();                 // stands for a parent of all roots
    std::vector<std::size_t> parents(nodes.size(), above);
    for (const auto& [from, to] : edges)
        parents[to] = from;
    std::vector<std::vector<std::size_t>> children(above + 1);
    for (std::size_t node = 0; node < above; ++node)
        children[parents[node]].push_back(node);

    std::vector<Outline> outlines(above + 1);
    const auto join = [&](std::size_t parent) {
        Outline& whole = outlines[parent];
        double offset = 0;
        for (const std::size_t child : children[parent]) {
            Outline own = std::move(outlines[child]);
            const std::size_t shared = std::min(own.size(), whole.size());
            for (std::size_t level = 0; level < shared; ++level)
                offset =
                    std::max(offset, whole[whole.size() - 1 - level].second + 1 - own[own.size() - 1 - level].first);
            nodes[child].place.setX(offset);
            for (std::size_t level = 0; offset != 0 && level < own.size(); ++level)
                own[level] = {own[level].first + offset, own[level].second + offset};
            for (std::size_t level = 0; level < shared; ++level) {
                own[own.size() - 1 - level].first = whole[whole.size() - 1 - level].first;
                whole[whole.size() - 1 - level] = own[own.size() - 1 - level];
            }
            if (own.size() > whole.size())
                whole = std::move(own);
        }
        for (std::size_t level = 0; offset != 0 && level < whole.size(); ++level)
            whole[level] = {whole[level].first - offset / 2, whole[level].second - offset / 2};
        for (const std::size_t child : children[parent])
            nodes[child].place.rx() -= offset / 2;
        whole.emplace_back(0, 0);
    };
    for (std::size_t node = above; node-- > 0;)
        join(node);
    join(above);

    const double left = std::ranges::min(outlines[above]).first;
    for (std::size_t node = 0; node < above; ++node)
        nodes[node].place = QPointF(nodes[node].place.x(), 0) +
                            (parents[node] == above ? QPointF(-left, 0) : nodes[parents[node]].place + QPointF(0, 1));
}

} // namespace paretoscope
