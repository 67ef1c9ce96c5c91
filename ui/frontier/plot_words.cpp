#include "core/decide/comparison.h"
#include "ui/common/percentage.h"
#include "ui/frontier/plot.h"

#include <QLocale>

#include <cmath>

// What a chart writes at its axes and beside its points.

namespace paretoscope {
namespace {

bool isWholeNumber(double value) {
    return std::abs(value - std::round(value)) <= std::min(1e-6, 1e-9 * std::abs(value));
}

QString valuesInLabel(const FrontierWording& wording, const Frontier& frontier, int point, std::span<const int> shown) {
    QStringList values;
    for (const int k : shown)
        values << (wording.value(k, frontier.points[point].values[k]) + u' ' + text(frontier.objectives[k].unit))
                      .trimmed();
    return u'(' + values.join(QLocale().decimalPoint() == u"," ? u"; " : u", ") + u')';
}

} // namespace

StyledText PlotScene::axisTitle(int axis, int objective, const QFont& font, double room) const {
    if (const std::string& own = axis == 0 ? settings.xLabel : settings.yLabel; !own.empty())
        return typed(text(own));
    const Objective& named = answer->frontier().objectives[objective];
    const StyledText whole(FrontierWording::axisTitle(named));
    return whole.width(font) <= room ? whole : StyledText(FrontierWording::heading(named));
}

Numbers PlotScene::numbersOf(int objective) const {
    const Frontier& frontier = answer->frontier();
    if (isProbability(frontier, objective))
        return Numbers::probabilities;
    const auto valueAt = [&](int point) { return frontier.points[point].values[objective]; };
    const auto isWhole = [=](const std::vector<double>& values) { return isWholeNumber(values[objective]); };
    if (!std::ranges::all_of(frontier.points, isWhole, &Point::values) ||
        !std::ranges::all_of(otherFrontiers(),
                             [&](const OtherFrontier& other) { return std::ranges::all_of(other.points, isWhole); }))
        return Numbers::any;
    const bool variesAlongEdges =
        frontier.isContinuous || std::ranges::any_of(frontier.segments, [&](const Segment& segment) {
            return valueAt(segment.from) != valueAt(segment.to);
        });
    return variesAlongEdges ? Numbers::wholeCorners : Numbers::whole;
}

QString PlotScene::limitWords(int objective) const {
    return FrontierWording::limit(answer->frontier().objectives[objective], *marks.limits[objective]);
}

std::vector<PlacedLabel> PlotScene::labelsOfPoints(const std::function<QPointF(const std::vector<double>&)>& placeOf,
                                                   const QRectF& area, std::span<const int> shown) const {
    const Frontier& frontier = answer->frontier();
    const int count = frontier.pointCount();
    const bool labelsAll = settings.pointLabels || settings.pointValues;
    // Of a long frontier, only some could be read or picked.
    const int stride = count < 1000 ? 1 : count / 500;
    if (stride > 1 && !labelsAll && settings.ownLabels.empty())
        return {};
    const FrontierWording& wording = answer->wording;
    std::vector<PlacedLabel> labels;
    PointLabel key{spellingsOf(frontier.objectives)};
    for (int point = 0; point < count; ++point) {
        key.values = frontier.points[point].values;
        const QPointF at = placeOf(key.values);
        const bool isOwn =
            std::ranges::any_of(settings.ownLabels, [&](const PointLabel& own) { return own.isOfSamePoint(key); });
        if (!area.contains(at) || (point % stride != 0 && !isOwn))
            continue;
        PlacedLabel& label = labels.emplace_back(
            PlacedLabel{settings.labelFor(key), Plot::tr("Point %1").arg(point + 1), {}, at, markerRadius + 0.5});
        QStringList words;
        if (settings.pointLabels)
            words << QString::number(point + 1);
        if (settings.pointValues)
            words << valuesInLabel(wording, frontier, point, shown);
        label.text = label.own.text.empty() ? StyledText(words.join(u' ')) : typed(text(label.own.text));
    }
    return labels;
}

PlacedLabel PlotScene::labelOfMark(const QString& name, const std::vector<double>& values, QPointF anchor,
                                   double radius) const {
    const PointLabel own = settings.labelFor({spellingsOf(answer->frontier().objectives), values, name.toStdString()});
    return {own, name,
            !own.text.empty() ? typed(text(own.text))
            : step            ? StyledText(name)
                              : typed(name),
            anchor, radius};
}

} // namespace paretoscope
