#include "core/decide/comparison.h"
#include "ui/frontier/plot.h"

// The frontiers that a chart shows beside the problem's own.

namespace paretoscope {

ChartLayer OtherFrontier::look(ChartLayer::Shape shape) const {
    QStringList caveats;
    if (gap)
        caveats << FrontierWording::tr("approximate: %1").arg(FrontierWording::within(*gap));
    else if (isPartial)
        caveats << Plot::tr("incomplete");
    if (isExcerpt)
        caveats << Plot::tr("only a part");
    return {text(name),
            shape,
            series ? ChartLayer::Ink::faint : ChartLayer::Ink::trouble,
            {},
            {},
            series,
            caveats.join(FrontierWording::tr(", "))};
}

std::vector<ChartLayer> OtherFrontier::layers() const {
    std::vector<ChartLayer> all;
    ChartLayer markers = look(ChartLayer::Shape::diamonds);
    ChartLayer dots = look(ChartLayer::Shape::dots);
    // Along a line or among many dots, a few markers are enough to tell it from the others.
    const bool isCrowded = series && points.size() > 80;
    const std::size_t stride = points.size() / 12 + 1;
    for (std::size_t point = 0; point < points.size(); ++point) {
        const bool isReached = point > 0 && joinsNext(point - 1);
        const bool isOnLine = isReached || joinsNext(point);
        if (isOnLine && !isReached)
            all.push_back(look(ChartLayer::Shape::dashes));
        if (isOnLine)
            all.back().points.push_back(pointOf(points[point]));
        else if (isCrowded)
            dots.points.push_back(pointOf(points[point]));
        if ((!isOnLine && !isCrowded) || (series && (point % stride == 0 || point + 1 == points.size())))
            markers.points.push_back(pointOf(points[point]));
    }
    all.push_back(std::move(markers));
    if (!dots.points.empty())
        all.push_back(std::move(dots));
    for (std::size_t layer = 1; layer < all.size(); ++layer)
        all[layer].label.clear();
    return all;
}

std::vector<OtherFrontier> PlotScene::otherFrontiers() const {
    std::vector<OtherFrontier> shown;
    if (step)
        return shown;
    const std::vector<Objective>& objectives = answer->frontier().objectives;
    // A hidden one keeps its look, so that the others keep theirs.
    int series = 0;
    const auto add = [&](const Baseline& baseline, const std::string& name, bool isHidden) {
        if (std::optional<Baseline> fitted = isHidden ? std::nullopt : reordered(baseline, objectives))
            shown.emplace_back(OtherFrontier{std::move(*fitted), series}).name = name;
        ++series;
    };
    for (const Baseline& baseline : marks.notebook->baselines) {
        const BaselineChoice choice = settings.choiceFor(baseline);
        add(baseline, choice.name, choice.isHidden);
    }
    // The first look is a baseline's quiet grey.
    series = std::max(series, 1);
    for (const Baseline& added : settings.addedFrontiers)
        add(added, added.name, added.isHidden);
    if (marks.outage && marks.outage->objectives == spellingsOf(objectives))
        shown.push_back({*marks.outage});
    return shown;
}

void PlotScene::checkAddedFrontiers() const {
    const std::vector<std::string> own = spellingsOf(answer->frontier().objectives);
    for (const Baseline& added : settings.addedFrontiers)
        if (!added.isHidden && !std::ranges::is_permutation(own, added.objectives))
            fail(Code::badQuestion, {},
                 Core::tr("the frontier “%1”, which was added to the figure, has the objectives %2, but the figure has "
                          "%3; leave it out of the figure, or choose the same objectives"),
                 excerpt(added.name), listOf(added.objectives), listOf(own));
}

} // namespace paretoscope
