#include "ui/network/network_edits.h"

#include "core/io/projects/project_file.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/question/arc_values.h"
#include "ui/common/block_table.h"
#include "ui/document/question_edits.h"
#include "ui/network/table_pasting.h"

#include <QLocale>
#include <QMimeData>
#include <QPolygonF>

#include <cmath>

namespace paretoscope {
namespace {

QString copyType() {
    return QStringLiteral("application/x-paretoscope-project");
}

QString asTable(const Network& network) {
    const auto nameOf = [&](int node) { return spreadsheetCell(text(network.nodes[node].name())); };
    QString table = network.arcs.empty() ? QStringLiteral("node") : QStringLiteral("from\tto");
    for (int node = 0; network.arcs.empty() && node < network.nodeCount(); ++node)
        table += u'\n' + nameOf(node);
    for (const Column& column : network.columns)
        if (!network.arcs.empty())
            table += u'\t' + spreadsheetCell(FrontierWording::heading({column.name, Sense::minimise, column.unit}));
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        table += u'\n' + nameOf(network.arcs[arc].tail) + u'\t' + nameOf(network.arcs[arc].head);
        for (const Column& column : network.columns)
            table += u'\t' + spreadsheetCell(typedValue(column, arc));
    }
    return table + u'\n';
}

} // namespace

Decimal requireNumber(const QString& typed) {
    const std::optional<Decimal> number = parseTypedNumber(typed);
    if (!number)
        fail(Code::badInput, {}, Core::tr("“%1” is not a number"), excerpt(typed.toStdString()));
    if (std::abs(number->toDouble()) >= limits::coefficient)
        fail(Code::limit, {}, Core::tr("the coefficient %1 reaches the limit of 1e20"), number->toString());
    return *number;
}

void setTypedValue(Column& attribute, int item, const QString& typed) {
    const std::string value = typed.trimmed().toStdString();
    if (!attribute.formula.empty())
        return;
    if (value.empty() || (attribute.isBound() && isOneOf(value, {"inf", "infinity", "unlimited", "∞"})))
        attribute.setText(item, {});
    else if (parseTypedNumber(typed) || attribute.isBound() || (attribute.hasNumbers() && attribute.isNumeric()))
        attribute.setNumber(item, requireNumber(typed));
    else
        attribute.setText(item, value);
}

QString typedValue(const Column& column, int arc) {
    const std::optional<Decimal> number = column.number(arc);
    return number ? typedNumber(*number) : text(column.text(arc));
}

std::set<int> arcsMeant(const Network& network, const Items& picked) {
    std::set<int> arcs = picked.arcs;
    for (int arc = 0; picked.arcs.empty() && picked.nodes.size() > 1 && arc < network.arcCount(); ++arc)
        if (picked.nodes.contains(network.arcs[arc].tail) && picked.nodes.contains(network.arcs[arc].head))
            arcs.insert(arcs.end(), arc);
    return arcs;
}

void movePicked(NetworkEdit& edit, const Drawing& drawing, QPointF shift) {
    for (const int node : edit.picked.nodes)
        edit.network.nodes[node].position = drawing.toPosition(drawing.points[node] + shift);
}

void align(NetworkEdit& edit, Alignment alignment) {
    const auto axis =
        alignment == Alignment::column || alignment == Alignment::spreadAcross ? &Position::x : &Position::y;
    std::vector<double*> places;
    double sum = 0;
    for (const int node : edit.picked.nodes) {
        if (std::optional<Position>& position = edit.network.nodes[node].position) {
            places.push_back(&(*position.*axis));
            sum += *places.back();
        }
    }
    if (places.size() < 2)
        return;
    std::ranges::stable_sort(places, {}, [](const double* place) { return *place; });
    const auto count = static_cast<double>(places.size());
    const bool spreads = alignment == Alignment::spreadAcross || alignment == Alignment::spreadDown;
    const double first = spreads ? *places.front() : sum / count;
    const double last = spreads ? *places.back() : first;
    for (std::size_t rank = 0; rank < places.size(); ++rank)
        *places[rank] = std::lerp(first, last, static_cast<double>(rank) / (count - 1));
}

void arrange(NetworkEdit& edit, const std::vector<Position>& positions) {
    Network& network = edit.network;
    if (network.geographic && dependsOnPositions(network, edit.question)) {
        Column& lengths = network.columns[edit.addColumn("km", {})];
        for (int arc = 0; arc < network.arcCount(); ++arc) {
            const std::optional<Position>& tail = network.nodes[network.arcs[arc].tail].position;
            const std::optional<Position>& head = network.nodes[network.arcs[arc].head].position;
            if (tail && head)
                lengths.setNumber(arc, {std::llround(greatCircleKm(*tail, *head) * 1e9), -9});
        }
    }
    network.geographic = false;
    network.isLaidOut = true;
    for (int node = 0; node < network.nodeCount(); ++node)
        network.nodes[node].position = Position{std::round(positions[node].x), std::round(positions[node].y)};
    edit.rearranges = true;
}

QMimeData* copyOf(const Network& network, const Items& picked) {
    const Project part{partOf(network, picked)};
    auto* data = new QMimeData;
    data->setData(copyType(), QByteArray::fromStdString(writeProject(part)));
    data->setText(asTable(std::get<Network>(part.problem)));
    return data;
}

bool holdsCopy(const QMimeData& data) {
    return data.hasFormat(copyType());
}

void pasteCopy(NetworkEdit& edit, const QMimeData& copied, const Drawing& drawing, QPointF at) {
    Network part = copiedNetwork({{".pscope", copied.data(copyType()).toStdString()}});
    const Drawing own(part);
    // A part of another drawing may be in quite other units.
    const double ratio = drawing.typicalLength / own.typicalLength;
    const double scale = ratio > 0.125 && ratio < 8 ? 1 : ratio;
    for (int node = 0; node < part.nodeCount(); ++node)
        part.nodes[node].position = drawing.toPosition(at + (own.points[node] - own.bounds.center()) * scale);
    edit.picked = edit.insert(part, NetworkEditor::SameName::isCopy);
}

} // namespace paretoscope
