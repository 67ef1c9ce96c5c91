#include "core/model/network.h"

#include "core/model/cell_words.h"
#include "core/model/names.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace paretoscope {
namespace {

constexpr std::int16_t noNumber = std::numeric_limits<std::int16_t>::min();

std::vector<int> nodesCalled(const std::vector<Node>& nodes, std::string_view name) {
    const std::function<bool(const Node&)> rules[] = {
        [&](const Node& node) { return node.label == name; }, [&](const Node& node) { return node.id == name; },
        [&](const Node& node) { return sameName(node.label, name) || sameName(node.id, name); }};
    std::vector<int> found;
    for (const auto& matches : rules) {
        if (name.empty() || !found.empty())
            break;
        for (int node = 0; node < std::ssize(nodes); ++node)
            if (matches(nodes[node]))
                found.push_back(node);
    }
    return found;
}

} // namespace

std::optional<Decimal> Column::number(int arc) const {
    if (arc >= std::ssize(exponents_) || exponents_[arc] == noNumber)
        return std::nullopt;
    return Decimal{mantissas_[arc], exponents_[arc]};
}

std::string_view Column::text(int arc) const {
    return arc < std::ssize(texts_) ? std::string_view(texts_[arc]) : std::string_view();
}

void Column::setNumber(int arc, Decimal value) {
    while (arc >= std::ssize(exponents_)) {
        mantissas_.push_back(0);
        exponents_.push_back(noNumber);
    }
    mantissas_[arc] = value.mantissa;
    exponents_[arc] = static_cast<std::int16_t>(value.exponent);
    if (arc < std::ssize(texts_))
        texts_[arc].clear();
}

void Column::setText(int arc, std::string_view value) {
    if (arc < std::ssize(exponents_))
        exponents_[arc] = noNumber;
    if (arc >= std::ssize(texts_) && !value.empty())
        texts_.resize(arc + 1);
    if (arc < std::ssize(texts_))
        texts_[arc] = value;
}

bool Column::isNumeric() const {
    const auto numbers = std::ranges::count_if(exponents_, [](std::int16_t exponent) { return exponent != noNumber; });
    return numbers >= std::ranges::count_if(texts_, [](const std::string& cell) {
               return !cell.empty() && signOfInfinity(cell) == 0 && !meansNotANumber(cell);
           });
}

bool Column::hasNumbers() const {
    return std::ranges::any_of(exponents_, [](std::int16_t exponent) { return exponent != noNumber; });
}

void Column::set(int arc, std::string_view value) {
    if (const std::optional<Decimal> parsed = Decimal::parse(value))
        setNumber(arc, *parsed);
    else
        setText(arc, value);
}

void Column::copyCell(int arc, const Column& source, int sourceArc) {
    if (const std::optional<Decimal> value = source.number(sourceArc))
        setNumber(arc, *value);
    else
        setText(arc, source.text(sourceArc));
}

std::string Column::spelling(int arc) const {
    const std::optional<Decimal> value = number(arc);
    return value ? value->toString() : std::string(text(arc));
}

bool Column::isBound() const {
    return isOneOf(name, {Network::lowerColumn, Network::capacityColumn});
}

int Network::findColumn(std::string_view name) const {
    const auto found = std::ranges::find_if(columns, [&](const Column& column) { return sameName(column.name, name); });
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

int Network::findNode(std::string_view name) const {
    const std::vector<int> found = nodesCalled(nodes, composed(std::string(name)));
    return found.size() == 1 ? found[0] : -1;
}

int Network::nodeNamed(std::string_view name) const {
    const std::vector<int> found = nodesCalled(nodes, composed(std::string(name)));
    if (found.size() == 1)
        return found[0];
    if (!found.empty()) {
        std::vector<std::string> ids(found.size());
        std::ranges::transform(found, ids.begin(), [&](int node) { return nodes[node].id; });
        fail(Code::badQuestion, {}, Core::tr("several nodes are called “%1”; name one by its id: %2"), excerpt(name),
             listOf(ids));
    }
    std::vector<std::string> names;
    names.reserve(nodes.size());
    for (const Node& node : nodes)
        names.push_back(node.name());
    if (const std::string near = closestName(name, names); !near.empty())
        fail(Code::badQuestion, {}, Core::tr("there is no node “%1”; did you mean “%2”?"), excerpt(name),
             excerpt(near));
    fail(Code::badQuestion, {}, Core::tr("there is no node “%1”; the nodes are %2"), excerpt(name), listOf(names));
}

bool Network::forcesFlow() const {
    if (std::ranges::any_of(nodes, [](const Node& node) { return node.supply.mantissa != 0; }))
        return true;
    const int lower = findColumn(lowerColumn);
    for (int arc = 0; lower >= 0 && arc < arcCount(); ++arc)
        if (columns[lower].number(arc).value_or(Decimal{}).mantissa != 0)
            return true;
    return false;
}

std::string Network::arcName(int arc) const {
    return nodes[arcs[arc].tail].name() + (arcs[arc].twoWay ? " ↔ " : " → ") + nodes[arcs[arc].head].name();
}

Place Network::placeOf(int arc) const {
    return arcs[arc].line > 0 && arcs[arc].file < std::ssize(files) ? Place{files[arcs[arc].file], arcs[arc].line}
                                                                    : Place{};
}

} // namespace paretoscope
