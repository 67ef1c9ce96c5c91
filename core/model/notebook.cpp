#include "core/model/notebook.h"

#include "core/model/message.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace paretoscope {

bool PointLabel::isOfSamePoint(const PointLabel& other) const {
    if (mark != other.mark || objectives.size() != other.objectives.size())
        return false;
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        // Another method may find the same point with other last digits.
        const auto same = std::ranges::find(other.objectives, objectives[k]);
        if (same == other.objectives.end() ||
            std::abs(values[k] - other.values[same - other.objectives.begin()]) > 1e-11 * std::abs(values[k]))
            return false;
    }
    return true;
}

void FigureSettings::setLabel(const PointLabel& label) {
    std::erase_if(ownLabels, [&](const PointLabel& kept) { return kept.isOfSamePoint(label); });
    if (!label.text.empty() || label.offset)
        ownLabels.push_back(label);
}

PointLabel FigureSettings::labelFor(const PointLabel& point) const {
    const auto kept = std::ranges::find_if(ownLabels, [&](const PointLabel& own) { return own.isOfSamePoint(point); });
    return kept == ownLabels.end() ? point : *kept;
}

void FigureSettings::resetLabelPlaces() {
    std::erase_if(ownLabels, [](const PointLabel& label) { return label.text.empty(); });
    for (PointLabel& label : ownLabels)
        label.offset.reset();
}

BaselineChoice FigureSettings::choiceFor(const Baseline& baseline) const {
    const auto kept = std::ranges::find(baselineChoices, baseline.name, &BaselineChoice::baseline);
    return kept == baselineChoices.end() ? BaselineChoice{baseline.name, baseline.name, baseline.isHidden} : *kept;
}

void FigureSettings::choose(const Baseline& baseline, const std::string& name, bool isHidden) {
    std::erase_if(baselineChoices, [&](const BaselineChoice& kept) { return kept.baseline == baseline.name; });
    if (name != baseline.name || isHidden != baseline.isHidden)
        baselineChoices.push_back({baseline.name, name, isHidden});
}

void FigureSettings::presetJournalColumn() {
    std::tie(width, height, unit, dpi, fontSize, grey) = std::tuple(8.5, 6.5, Unit::cm, 600, 8, true);
}

void FigureSettings::presetSlide() {
    std::tie(width, height, unit, dpi, fontSize, grey) = std::tuple(1920, 1080, Unit::px, 144, 20, false);
}

void FigureSettings::check() const {
    if (!(dpi >= 30 && dpi <= 2400 && fontSize >= 4 && fontSize <= 72))
        fail(Code::badQuestion, {},
             Core::tr("the resolution must be from 30 to 2400 dots an inch, and the font from 4 to 72 points"));
    constexpr double mostPixels = 12'000;
    if (!(std::max(width, height) * inchesPerUnit() * dpi <= mostPixels))
        fail(Code::limit, {},
             Core::tr("the figure would pass the limit of %1 pixels a side; lower its size or its resolution"),
             mostPixels);
    constexpr double fewestLines = 10;
    if (!(std::min(width, height) * inchesPerUnit() * 72 >= fewestLines * fontSize))
        fail(Code::badQuestion, {},
             Core::tr("the figure is too small for its font; enlarge it, or choose a smaller font"));
}

} // namespace paretoscope
