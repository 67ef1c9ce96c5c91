#include "core/methods/flows/transport_table.h"

#include <algorithm>

namespace paretoscope {
namespace {

std::vector<int> openLines(const std::vector<std::optional<Rational>>& left) {
    std::vector<int> open;
    for (int line = 0; line < std::ssize(left); ++line)
        if (left[line])
            open.push_back(line);
    return open;
}

} // namespace

std::optional<TransportTable> TransportTable::of(const std::vector<FlowLink>& links,
                                                 const std::vector<ExactVariable>& bounds,
                                                 const std::vector<Rational>& nodeSupplies) {
    TransportTable table;
    std::vector<std::size_t> places(nodeSupplies.size());
    for (int node = 0; node < std::ssize(nodeSupplies); ++node) {
        const Rational& supply = nodeSupplies[node];
        if (supply == 0)
            continue;
        std::vector<int>& side = supply > 0 ? table.suppliers : table.customers;
        places[node] = side.size();
        side.push_back(node);
        (supply > 0 ? table.supplies : table.demands).emplace_back(abs(supply));
    }
    const std::size_t rows = table.suppliers.size();
    const std::size_t columns = table.customers.size();
    if (std::min(rows, columns) < 2 || std::max(rows, columns) > mostLines || links.size() != rows * columns)
        return std::nullopt;
    table.cells.assign(rows, std::vector<int>(columns, -1));
    for (int link = 0; link < std::ssize(links); ++link) {
        const Rational most = std::min<Rational>(nodeSupplies[links[link].tail], -nodeSupplies[links[link].head]);
        if (most <= 0 || *bounds[link].lower != 0 || bounds[link].upper.value_or(most) < most)
            return std::nullopt;
        int& cell = table.cells[places[links[link].tail]][places[links[link].head]];
        if (cell >= 0)
            return std::nullopt;
        cell = link;
    }
    return table;
}

void TransportTable::chooseByVogel(const std::vector<Rational>& costs, Allocation& next) const {
    const std::vector<int> rows = openLines(next.supplies);
    const std::vector<int> columns = openLines(next.demands);
    const int rowCount = static_cast<int>(suppliers.size());
    const auto cheapestFirst = [&](int line) {
        std::vector<std::pair<Rational, int>> open;
        open.reserve(mostLines);
        for (const int other : line < rowCount ? columns : rows)
            open.emplace_back(costs[line < rowCount ? cells[line][other] : cells[other][line - rowCount]], other);
        std::ranges::sort(open);
        return open;
    };
    int line = rows.size() == 1 ? rows[0] : rowCount + columns[0];
    if (rows.size() > 1 && columns.size() > 1) {
        next.penalties.resize(suppliers.size() + customers.size());
        for (int other = 0; other < std::ssize(next.penalties); ++other) {
            if (!(other < rowCount ? next.supplies[other] : next.demands[other - rowCount]))
                continue;
            const std::vector<std::pair<Rational, int>> open = cheapestFirst(other);
            next.penalties[other] = open[1].first - open[0].first;
            if (next.line < 0 || *next.penalties[other] > *next.penalties[next.line])
                line = next.line = other;
        }
    }
    const int across = cheapestFirst(line)[0].second;
    next.row = line < rowCount ? line : across;
    next.column = line < rowCount ? across : line - rowCount;
}

auto TransportTable::firstPlan(Course::FirstPlan rule, const std::vector<Rational>& costs) const
    -> std::vector<Allocation> {
    std::vector<Allocation> plan;
    std::vector<std::optional<Rational>> toSend(supplies.begin(), supplies.end());
    std::vector<std::optional<Rational>> toGet(demands.begin(), demands.end());
    while (plan.size() + 1 < suppliers.size() + customers.size()) {
        const std::vector<int> rows = openLines(toSend);
        const std::vector<int> columns = openLines(toGet);
        Allocation& next =
            plan.emplace_back(Allocation{.row = rows[0], .column = columns[0], .supplies = toSend, .demands = toGet});
        if (rule == Course::FirstPlan::vogel)
            chooseByVogel(costs, next);
        next.amount = std::min(*toSend[next.row], *toGet[next.column]);
        *toSend[next.row] -= next.amount;
        *toGet[next.column] -= next.amount;
        next.closesRow = *toSend[next.row] == 0 && (rows.size() > 1 || columns.size() == 1);
        (next.closesRow ? toSend[next.row] : toGet[next.column]).reset();
    }
    return plan;
}

} // namespace paretoscope
