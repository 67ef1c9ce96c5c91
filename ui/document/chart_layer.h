#pragma once

#include <QPointF>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace paretoscope {

/// A further line or set of marks on the frontier's chart, with a row in its legend. Values may be infinite.
struct ChartLayer {
    enum class Shape { line, dashes, dots, crosses, rings, diamonds, star };
    enum class Ink { efficient, accent, faint, trouble, other };

    QString label{};
    Shape shape = Shape::line;
    Ink ink = Ink::faint;
    std::vector<QPointF> points{};
    /// Written beside the points, where there is room.
    QStringList names{};
    /// Of another frontier: the number of its colour, marker and dashes, which replace the ink.
    std::optional<int> series{};
    /// What it lacks. The legend says so after the label, even if there is to be no legend.
    QString caveat{};
    /// Of a bookmark: its place among them, which gives it the colour that it has on the drawing.
    std::optional<std::size_t> bookmark{};

    bool isLine() const { return shape == Shape::line || shape == Shape::dashes; }
};

inline std::vector<QPointF> asPoints(const std::vector<std::array<double, 2>>& values) {
    std::vector<QPointF> points;
    points.reserve(values.size());
    for (const auto& [x, y] : values)
        points.emplace_back(x, y);
    return points;
}

} // namespace paretoscope
