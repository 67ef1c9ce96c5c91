#include "core/decide/comparison.h"
#include "ui/frontier/plot.h"

#include <cmath>

namespace paretoscope {
namespace {

using Shape = ChartLayer::Shape;
using Ink = ChartLayer::Ink;

void addNotebook(const PlotScene& scene, std::vector<ChartLayer>& layers) {
    const std::vector<Objective>& objectives = scene.answer->frontier().objectives;
    for (const OtherFrontier& other : scene.otherFrontiers())
        std::ranges::move(other.layers(), std::back_inserter(layers));
    const std::vector<Bookmark>& bookmarks = scene.marks.notebook->bookmarks;
    for (std::size_t rank = 0; rank < bookmarks.size(); ++rank)
        if (const std::optional<std::vector<double>> values = valuesOf(bookmarks[rank], objectives))
            layers.push_back({.shape = Shape::rings,
                              .points = {pointOf(*values)},
                              .names = {FrontierWording::nameOf(bookmarks[rank], scene.answer->result)},
                              .bookmark = rank});
}

} // namespace

std::vector<ChartLayer> PlotScene::layers() const {
    if (step)
        return step->layers;
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    std::vector<ChartLayer> all;
    if (!result.diagnosis.falsePoints.empty())
        all = {{Plot::tr("claimed without weighted cuts"), Shape::dashes, Ink::trouble,
                asPoints(frontier.outerBound.relaxation)},
               {Plot::tr("false: no solution has this"), Shape::crosses, Ink::trouble,
                asPoints(result.diagnosis.falsePoints),
                QStringList(std::min<qsizetype>(std::ssize(result.diagnosis.falsePoints), 3), Plot::tr("false"))}};
    else if (marks.showsRelaxation)
        all = {{Plot::tr("with fractions allowed"), Shape::line, Ink::other, asPoints(frontier.outerBound.relaxation)}};
    addNotebook(*this, all);
    if (const std::optional<Best>& best = result.best)
        all.push_back({Plot::tr("best %1").arg(text(best->name)), Shape::star, Ink::other, {pointOf(best->values)}});
    ChartLayer users{marks.usersLabel, Shape::rings, Ink::faint};
    for (const int point : marks.users)
        users.points.push_back(pointOf(frontier.points[point].values));
    all.push_back(std::move(users));
    if (marks.showsExtremes) {
        ChartLayer& extremes = all.emplace_back(ChartLayer{{}, Shape::crosses, Ink::faint});
        for (const bool best : {true, false}) {
            if (const std::vector<double> values = extremeOf(result.frontier, best);
                std::isfinite(values[0] + values[1])) {
                extremes.points.push_back(pointOf(values));
                extremes.names << (best ? Plot::tr("ideal") : Plot::tr("nadir"));
            }
        }
    }
    if (!marks.target.empty())
        all.push_back({{}, Shape::crosses, Ink::accent, {pointOf(marks.target)}, {Plot::tr("target")}});
    for (int k = 0; k < std::ssize(marks.limits); ++k) {
        if (const std::optional<double> limit = marks.limits[k])
            all.push_back({limitWords(k), Shape::dashes, Ink::accent,
                           k == 0 ? std::vector<QPointF>{{*limit, -infinity}, {*limit, infinity}}
                                  : std::vector<QPointF>{{-infinity, *limit}, {infinity, *limit}}});
    }
    return all;
}

Position farCornerOf(const Frontier& frontier, const Viewport& viewport) {
    const auto worst = [&](int k, Range range) {
        return range.at(frontier.objectives[k].sense == Sense::minimise ? (range.isLog ? 3 : 1e3)
                                                                        : (range.isLog ? -2 : -1e3));
    };
    return {worst(0, viewport.x), worst(1, viewport.y)};
}

Viewport fittedViewport(const PlotScene& scene) {
    const Frontier& frontier = scene.answer->frontier();
    // Rays are drawn about a third as long as the frontier, in whichever objective they get that far first.
    double rayLength = infinity;
    for (int k = 0; k < 2; ++k) {
        const double first = frontier.points.front().values[k];
        const double span = frontier.pointCount() > 1 ? std::abs(frontier.points.back().values[k] - first)
                                                      : std::max(3.0, std::abs(first));
        for (const std::vector<double>& ray : frontier.allRays())
            rayLength = std::min(rayLength, span / 3 / std::abs(ray[k]));
    }
    // A limit must not move the axes while it is being dragged.
    PlotScene unlimited = scene;
    unlimited.marks.limits.clear();
    unlimited.marks.users.clear();
    std::vector<QPointF> shown = scene.step ? scene.step->extent : std::vector<QPointF>();
    if (!shown.empty() && !scene.step->values.from.empty())
        shown.push_back(pointOf(scene.step->values.from));
    for (const ChartLayer& layer : scene.step ? std::vector<ChartLayer>() : unlimited.layers())
        shown.insert(shown.end(), layer.points.begin(), layer.points.end());
    for (const Box& box : frontier.outerBound.unexplored)
        shown.emplace_back(box.best[0], box.best[1]);
    if (const std::vector<std::array<double, 2>>& floor = frontier.outerBound.floor; !floor.empty())
        shown.emplace_back(signOf(frontier.objectives[0].sense) * floor.front()[0],
                           signOf(frontier.objectives[1].sense) * floor.back()[1]);
    for (const Position& corner : scene.answer->image.corners)
        shown.emplace_back(corner.x, corner.y);
    for (const FrontierRay& ray : raysOf(frontier))
        shown.push_back(ray.start + rayLength * ray.heading);
    const auto rangeOf = [&](int k, bool isLog) {
        auto [low, high] = extentOf(frontier, k);
        for (const QPointF& point : shown) {
            if (const double value = k == 0 ? point.x() : point.y(); std::isfinite(value) && (!isLog || value > 0)) {
                low = std::min(low, value);
                high = std::max(high, value);
            }
        }
        return paddedRange(low, high, isLog);
    };
    return {rangeOf(0, scene.settings.logX), rangeOf(1, scene.settings.logY)};
}

} // namespace paretoscope
