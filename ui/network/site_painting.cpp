// Nodes with a capacity or a cost of opening: a square that fills up, or is crossed out while it is closed.

#include "ui/common/percentage.h"
#include "ui/network/network_painter.h"

#include <QPainter>

namespace paretoscope {

std::optional<double> NetworkPainter::capacityOf(int node) const {
    const std::optional<Decimal> capacity =
        siteCapacityColumn_ >= 0 ? network_.nodeColumns[siteCapacityColumn_].number(node) : std::nullopt;
    return capacity ? std::optional(capacity->toDouble()) : std::nullopt;
}

bool NetworkPainter::isSite(int node) const {
    return !scene_.outflows.empty() && scene_.answer && scene_.compared.empty() && network_.nodes[node].enabled &&
           (capacityOf(node) || (!scene_.answer->chargedSites.empty() && scene_.answer->chargedSites[node]));
}

bool NetworkPainter::isClosed(int node) const {
    return isSite(node) && scene_.outflows[node] == 0 && !scene_.answer->chargedSites.empty() &&
           scene_.answer->chargedSites[node];
}

double NetworkPainter::fillOf(int node) const {
    const double capacity = capacityOf(node).value_or(0);
    return isClosed(node)               ? -1
           : scene_.outflows[node] == 0 ? 0
           : capacity > 0               ? std::min(scene_.outflows[node] / capacity, 1.0)
                                        : 1;
}

void NetworkPainter::paintSite(QPainter& painter, const QRectF& box, double fill) const {
    painter.fillRect(box, colours_.paper);
    painter.fillRect(box.adjusted(0, box.height() * (1 - std::max(fill, 0.0)), 0, 0), colours_.accent);
    painter.setPen(QPen(fill > 0 ? colours_.ink : colours_.faintInk, fill > 0 ? 1.6 : 1.1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
    if (fill < 0)
        painter.drawLines(QList{QLineF(box.topLeft(), box.bottomRight()), QLineF(box.topRight(), box.bottomLeft())});
}

QString NetworkPainter::siteLabel(int node, const QString& name) const {
    const std::optional<double> capacity = capacityOf(node);
    if (isClosed(node))
        return tr("%1 (closed)").arg(name);
    return capacity && *capacity > 0 ? tr("%1 (%2)").arg(name, formatPercentage(scene_.outflows[node] / *capacity, 0))
                                     : tr("%1 (open)").arg(name);
}

void NetworkPainter::addSiteLegend(std::vector<LegendRow>& rows) const {
    bool anyLimited = false;
    bool anyClosed = false;
    for (int node = 0; node < std::ssize(scene_.outflows); ++node) {
        anyLimited = anyLimited || (isSite(node) && capacityOf(node));
        anyClosed = anyClosed || isClosed(node);
    }
    if (anyLimited)
        rows.push_back({tr("site, as full as shown"), {}, LegendRow::Symbol::site, 0.6});
    if (anyClosed)
        rows.push_back({tr("closed"), {}, LegendRow::Symbol::site, -1});
}

} // namespace paretoscope
