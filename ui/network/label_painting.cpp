#include "ui/network/network_painter.h"

#include <QLocale>
#include <QPainter>

// What the nodes and the arcs are labelled with, and in which order those labels get room.
namespace paretoscope {
namespace {

/// Broken at the space that is nearest to its middle.
QString inTwoLines(QString name) {
    const qsizetype middle = name.size() / 2;
    const qsizetype before = name.lastIndexOf(u' ', middle);
    const qsizetype after = name.indexOf(u' ', middle);
    const qsizetype at = before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
    return at < 0 ? name : name.replace(at, 1, u'\n');
}

} // namespace

NetworkLabels NetworkPainter::labelsFor(QPainter& painter) const {
    NetworkLabels labels(painter, frame_.adjusted(0, 0, 0, -legendHeight(painter.font())), colours_.paper,
                         !scene_.picture.isNull() || scene_.drawing->isStreetMap());
    for (const QRectF& box : scene_.covered)
        labels.reserve(box);
    return labels;
}

QString NetworkPainter::nodeLabel(int node) const {
    QString name = text(network_.nodes[node].name()).simplified();
    const double supply = network_.nodes[node].supply.toDouble();
    if (!network_.nodes[node].enabled)
        return tr("%1 (off)").arg(name);
    if (node == scene_.source || node == scene_.target) {
        name = scene_.endNames[node == scene_.source ? 0 : 1].simplified();
        return hasPins() || name.isEmpty() ? name : (node == scene_.source ? tr("from %1") : tr("to %1")).arg(name);
    }
    if (std::ranges::count(scene_.avoided, node) > 0)
        return scene_.drawing->isStreetMap() ? tr("avoid") : tr("avoid %1").arg(name);
    if (std::ranges::count(scene_.via, node) > 0)
        return scene_.drawing->isStreetMap() ? tr("via") : tr("via %1").arg(name);
    if (isSite(node))
        return siteLabel(node, name);
    if (supply == 0 || scene_.source >= 0)
        return name;
    return (supply > 0 ? tr("%1 (+%2)") : tr("%1 (%2)")).arg(name, formatNumber(supply));
}

QString NetworkPainter::amountLabel(int arc) const {
    if (!scene_.demandFlows.empty())
        return formatNumber(scene_.demandFlows[arc][0] + scene_.demandFlows[arc][1], 4);
    if (const std::optional<double> load = peakLoad_ ? loadOf(arc) : std::nullopt)
        return tr("%1 %").arg(formatFixed(100 * *load, 0));
    const QString amount = formatNumber(std::abs(scene_.flows[arc]), 4);
    return isFull(arc) ? tr("%1/%1").arg(amount) : amount;
}

bool NetworkPainter::showsAmounts() const {
    constexpr double spacingForAmounts = 40;
    const DrawingSettings::ArcLabels chosen = scene_.settings.arcLabels;
    return isFlow() && !scene_.flows.empty() &&
           (chosen == DrawingSettings::ArcLabels::amounts ||
            (chosen == DrawingSettings::ArcLabels::automatic && spacing_ >= spacingForAmounts));
}

std::vector<int> NetworkPainter::valueColumns() const {
    switch (scene_.step ? DrawingSettings::ArcLabels::costs : scene_.settings.arcLabels) {
    case DrawingSettings::ArcLabels::automatic:
        // A map has long arcs even where it is crowded.
        return spacing_ >= spacingForValues && !(network_.geographic && network_.arcCount() > 30) &&
                       !scene_.hidesUnusedArcs()
                   ? scene_.labelColumns
                   : std::vector<int>();
    case DrawingSettings::ArcLabels::costs:
        return scene_.labelColumns;
    case DrawingSettings::ArcLabels::column:
        if (const int column = network_.findColumn(scene_.settings.labelColumn); column >= 0)
            return {column};
        break;
    case DrawingSettings::ArcLabels::nothing:
    case DrawingSettings::ArcLabels::amounts:
        break;
    }
    return {};
}

bool NetworkPainter::showsCapacities() const {
    return isFlow() && capacityColumn_ >= 0 && scene_.settings.arcLabels != DrawingSettings::ArcLabels::column;
}

QString NetworkPainter::asTuple(const QStringList& values) {
    const QString separator = QLocale().decimalPoint() == u"," ? QStringLiteral("; ") : QStringLiteral(", ");
    return values.size() == 1 ? values[0] : u'(' + values.join(separator) + u')';
}

QString NetworkPainter::valueLabel(int arc) const {
    if (!network_.arcs[arc].enabled)
        return tr("off");
    QStringList values;
    for (const int index : valueColumns()) {
        const Column& column = network_.columns[index];
        const std::optional<Decimal> number = column.number(arc);
        const auto isMultiplied = [index](const Objective& objective) {
            return objective.measure == Measure::product && objective.index == index;
        };
        if (number && scene_.answer && std::ranges::any_of(scene_.answer->frontier().objectives, isMultiplied))
            values << tr("%1 %").arg(formatNumber(100 * number->toDouble(), 8));
        else
            values << (number ? formatNumber(number->toDouble())
                       : scene_.settings.arcLabels == DrawingSettings::ArcLabels::column
                           ? text(column.text(arc)).simplified()
                           : tr("?"));
    }
    const std::optional<Decimal> capacity =
        showsCapacities() ? network_.columns[capacityColumn_].number(arc) : std::nullopt;
    return capacity ? tr("%1 [%2]", "an arc's costs, and its capacity")
                          .arg(asTuple(values), formatNumber(capacity->toDouble()))
                    : asTuple(values);
}

bool NetworkPainter::namesNodes(const std::vector<int>& nodes) const {
    // On a map, a few long arcs can leave plenty of room where the typical one has none.
    return !scene_.drawing->isStreetMap() &&
           spacing_ >= (network_.geographic && nodes.size() <= 200 ? 0 : spacingForNames) &&
           nodes.size() <= mostNodes / 3;
}

void NetworkPainter::nameNode(int node, const QColor& ink, NetworkLabels& labels) const {
    const QString label = nodeLabel(node);
    if (label.isEmpty())
        return;
    // In a crowd the name matters more than its figure.
    const QString name = isAsked(node) ? label : text(network_.nodes[node].name()).simplified();
    QStringList forms{label, name, inTwoLines(name)};
    forms.removeDuplicates();
    const bool hasPin = hasPins() && (node == scene_.source || node == scene_.target);
    for (const bool isNeeded : {false, true}) {
        for (const QString& words : forms)
            if ((hasPin && labels.placeAtNode(headOfPin(node), pinRadius, words, ink, isNeeded)) ||
                labels.placeAtNode(pixelOf(node), radiusOf(node) + (isSite(node) ? 2 : 0), words, ink, isNeeded))
                return;
        if (!isAsked(node) && !isSite(node))
            return;
    }
}

void NetworkPainter::addLinks(const std::vector<int>& arcs, const std::vector<int>& used, NetworkLabels& labels) const {
    for (const int arc : arcs)
        if (scene_.flows.empty() || scene_.flows[arc] == 0)
            labels.addLink(arc, shapeOf(arc).asPolyline(), 1.5, false);
    for (const int arc : std::span(used).first(std::min(used.size(), 3 * mostSmoothArcs)))
        labels.addLink(arc, shapeOf(arc).asPolyline(), widthOf(arc), widthOf(arc) >= 2.5);
}

void NetworkPainter::paintLabels(const std::vector<int>& nodes, const std::vector<bool>& inSolution,
                                 const std::vector<int>& used, NetworkLabels& labels) const {
    const bool names = namesNodes(nodes);
    const bool values = !valueColumns().empty();
    const bool hidesUnused = scene_.hidesUnusedArcs();
    std::vector<int> arcs;
    for (int arc = 0; (names || values) && arc < network_.arcCount() && arcs.size() <= mostSmoothArcs; ++arc)
        if (isVisible(arc) && (!hidesUnused || (!scene_.flows.empty() && scene_.flows[arc] != 0)))
            arcs.push_back(arc);
    for (int arc = 0;
         scene_.drawing->isStreetMap() && !values && arc < network_.arcCount() && arcs.size() <= mostSmoothArcs; ++arc)
        if (scene_.drawing->mainRoads[arc] && isVisible(arc))
            arcs.push_back(arc);
    addLinks(arcs, used, labels);

    const auto nameThose = [&](const auto& isWanted) {
        for (const int node : nodes)
            if (isWanted(node))
                nameNode(node, inSolution[node] || isAsked(node) ? colours_.ink : colours_.faintInk, labels);
    };
    // The Topology Zoo calls its nameless junctions None.
    const auto isPlain = [&](int node) {
        return names && !isAsked(node) && !isSite(node) && network_.nodes[node].label != "None";
    };
    nameThose([&](int node) { return isAsked(node); });
    nameThose([&](int node) { return names && isSite(node) && !isAsked(node); });
    nameThose([&](int node) { return isPlain(node) && inSolution[node]; });
    const bool amounts = showsAmounts() && used.size() <= mostSmoothArcs / 3;
    for (const int arc : used)
        if (amounts && (scene_.demandFlows.empty() || scene_.demandFlows[arc] != std::array<double, 2>{}))
            labels.placeAtLink(arc, shapeOf(arc), widthOf(arc) + (isFull(arc) ? 2.4 : 0), amountLabel(arc),
                               colours_.ink);
    nameThose([&](int node) { return isPlain(node) && !inSolution[node]; });
    for (const int arc : values&& arcs.size() <= mostSmoothArcs / 3 ? arcs : std::vector<int>()) {
        const bool isUsed = !scene_.flows.empty() && scene_.flows[arc] != 0;
        if (const QString label = amounts && isUsed ? QString() : valueLabel(arc); !label.isEmpty())
            labels.placeAtLink(arc, shapeOf(arc), isUsed ? widthOf(arc) : 2.6, label, colours_.faintInk);
    }
    if (scene_.drawing->isStreetMap())
        namePlaces(labels);
}

} // namespace paretoscope
