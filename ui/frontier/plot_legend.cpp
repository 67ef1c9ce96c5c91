#include "ui/frontier/plot.h"

// What a chart's legend says.

namespace paretoscope {

std::optional<LegendRow> PlotScene::ownLegendRow() const {
    const bool isAmongOthers = !std::ranges::all_of(settings.addedFrontiers, &Baseline::isHidden);
    const Result& result = answer->result;
    if (step || (settings.frontierName.empty() && !isAmongOthers) || (!settings.legend && !lacksPoints(result.status)))
        return std::nullopt;
    return LegendRow{settings.frontierName.empty() ? StyledText(Plot::tr("this frontier"))
                                                   : typed(text(settings.frontierName)),
                     Marker::filled,
                     !lacksPoints(result.status)            ? QString()
                     : result.status == Status::approximate ? Plot::tr("approximate")
                                                            : Plot::tr("incomplete")};
}

std::optional<LegendRow> PlotScene::legendRowOf(const ChartLayer& layer) const {
    if (layer.label.isEmpty() || !(settings.legend || layer.ink == ChartLayer::Ink::trouble || !layer.caveat.isEmpty()))
        return std::nullopt;
    return LegendRow{layer.series ? typed(layer.label) : StyledText(layer.label),
                     ChartLayer{.shape = layer.shape, .ink = layer.ink, .series = layer.series}, layer.caveat};
}

std::vector<LegendRow> Plot::legendRows(const std::vector<ChartLayer>& shown, bool isRoomy) const {
    if (stale)
        return {{StyledText(tr("out of date")), LegendRow::Dot{colours.arc}}};
    const Result& result = answer->result;
    std::vector<LegendRow> rows;
    const auto add = [&](const QString& words, decltype(LegendRow::swatch) swatch = {}) {
        rows.push_back({StyledText(words), std::move(swatch)});
    };
    const auto addLayers = [&] {
        for (const ChartLayer& layer : shown)
            if (std::optional<LegendRow> row = legendRowOf(layer); row && !layer.points.empty())
                rows.push_back(std::move(*row));
    };
    const std::optional<LegendRow> own = ownLegendRow();
    if (own) {
        rows.push_back(*own);
        if (!result.frontier.segments.empty())
            rows.back().swatch = LegendRow::Stroke{colours.efficient, colours.efficient};
        else if (!hasMarker(result, Marker::filled))
            rows.back().swatch = markerOf(result, result.frontier.points[0]);
    }
    if (step && !step->layers.empty()) {
        addLayers();
        return rows;
    }
    // What says that the frontier is not the whole truth stays, even without a legend.
    if (lacksPoints(result.status)) {
        if (result.gap)
            add(caveatOf(result), LegendRow::Area{colours.unexplored()});
        else if (!own)
            add(caveatOf(result), Marker::filled);
        if (hasMarker(result, Marker::unproven))
            add(tr("may yet be beaten"), Marker::unproven);
        if (!result.gap && !(result.frontier.outerBound.unexplored.empty() && result.frontier.outerBound.floor.empty()))
            add(tr("points may hide here"), LegendRow::Area{colours.unexplored()});
    } else if (settings.legend && !result.frontier.isContinuous && hasMarker(result, Marker::hollow)) {
        if (!own)
            add(isRoomy ? tr("best for some weighting") : tr("supported"), Marker::filled);
        add(isRoomy ? tr("efficient, but no weighting finds it") : tr("unsupported"), Marker::hollow);
    } else if (settings.legend && answer->image.outline.size() > 2) {
        add(isInteger(result.domain) ? tr("plans with fractions") : tr("feasible plans"),
            LegendRow::Area{colours.region()});
    }
    if (settings.legend && answer->stretches.size() > 1 && !result.frontier.segments.empty()) {
        add(!answer->chargedSites.empty()
                ? (isRoomy ? tr("the shade changes with the open sites") : tr("shade: open sites"))
            : isRoomy ? tr("the shade changes with the integer plan")
                      : tr("shade: integer plan"),
            LegendRow::Stroke{colours.ofStretch(0), colours.ofStretch(1)});
        if (hasMarker(result, Marker::open))
            add(isRoomy ? tr("an end that another point beats") : tr("beaten end"), Marker::open);
    }
    if (limitsAnything(result.limits))
        add(tr("solved only within limits"));
    if (result.isLexicographic)
        add(FrontierWording::tr("the best point in each objective in turn"));
    if (result.isBestOnly)
        add(FrontierWording::tr("only the best efficient solution"));
    addLayers();
    return rows;
}

} // namespace paretoscope
