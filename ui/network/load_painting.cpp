// Arcs coloured by how much of their capacity they use, and the paths of the picked demands over them.

#include "ui/network/network_painter.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {
namespace {

/// Where the next colour begins, as shares of the peak.
constexpr std::array loadSteps{0.5, 0.8, 1 - 1e-6};

} // namespace

std::optional<double> NetworkPainter::loadOf(int arc) const {
    const double capacity =
        capacityColumn_ >= 0 ? network_.columns[capacityColumn_].number(arc).value_or(Decimal{}).toDouble() : 0;
    return capacity > 0 ? std::optional(std::abs(scene_.flows[arc]) / capacity) : std::nullopt;
}

std::optional<double> NetworkPainter::findPeakLoad() const {
    if (!scene_.answer || scene_.flows.empty() ||
        (!isOf(Kind::demands) && !anyHas(scene_.answer->frontier().objectives, Measure::load)))
        return std::nullopt;
    std::optional<double> peak;
    for (int arc = 0; arc < network_.arcCount(); ++arc)
        if (const std::optional<double> load = loadOf(arc))
            peak = std::max(peak.value_or(1), *load);
    // Colours keep their meaning from point to point, unless most arcs would then get the same one.
    constexpr double mostOverfull = 2;
    return peak && *peak <= mostOverfull ? 1 : peak;
}

std::vector<QPen> NetworkPainter::pensForLoad(double load, double peak, double width) const {
    const auto step = std::ranges::upper_bound(loadSteps, load / peak) - loadSteps.begin();
    const QColor light = colours_.faded(colours_.accent, 0.5F);
    // The highest get a dark edge too, which does not depend on telling colours apart.
    if (step == std::ssize(loadSteps))
        return {roundPen(colours_.ink, width + 2.4), roundPen(colours_.trouble, width)};
    return {roundPen(std::array{light, colours_.accent, colours_.trouble}[step], width)};
}

void NetworkPainter::paintLoads(QPainter& painter, const std::vector<int>& used, double peak) const {
    std::vector<int> order = used;
    std::ranges::sort(order, {}, [this](int arc) { return loadOf(arc).value_or(0); });
    for (const int arc : order)
        for (const QPen& pen : pensForLoad(loadOf(arc).value_or(0), peak, widthOf(arc)))
            paintArc(painter, arc, pen.color(), pen.widthF(),
                     isOf(Kind::demands)     ? directionOf(arc)
                     : scene_.flows[arc] > 0 ? 1
                                             : -1);
}

void NetworkPainter::paintDemand(QPainter& painter) const {
    painter.fillRect(frame_, Colours::translucent(colours_.paper, 0.65F));
    painter.setRenderHint(QPainter::Antialiasing);
    double largest = 0;
    for (const auto& [along, against] : scene_.demandFlows)
        largest = std::max({largest, along, against});
    for (int arc = 0; arc < network_.arcCount(); ++arc)
        for (const int direction : {1, -1})
            if (const double amount = scene_.demandFlows[arc][direction > 0 ? 0 : 1]; amount > 0 && isVisible(arc))
                paintArc(painter, arc, colours_.number, 2 + 3.5 * amount / largest, direction);
}

void NetworkPainter::addLoadLegend(std::vector<LegendRow>& rows, double peak) const {
    const auto percent = [peak](double share) { return formatFixed(100 * peak * share, 0); };
    rows.push_back({tr("load under %1 %").arg(percent(loadSteps[0])), pensForLoad(0, peak, 4)});
    for (std::size_t step = 0; step < loadSteps.size(); ++step)
        rows.push_back(
            {(step + 1 < loadSteps.size() || peak == 1 ? tr("from %1 %") : tr("%1 %")).arg(percent(loadSteps[step])),
             pensForLoad(peak * (loadSteps[step] + 1e-9), peak, 4)});
}

} // namespace paretoscope
