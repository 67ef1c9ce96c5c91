#include "core/engines/trees/cardinality.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// A variable with a negative weight counts as taken where it is 0.
struct Item {
    int variable = 0;
    double weight = 0;
    int sign = 1;
};

/// With a share of the first that does not fit.
double countThatFits(std::span<const Item> items, double room) {
    double count = 0;
    for (auto item = items.begin(); item != items.end() && room > 0; room -= item++->weight)
        count += std::min(room / item->weight, 1.0);
    return count;
}

std::optional<Row> rowFor(std::vector<Item> items, double room, std::span<const std::vector<double>> costs) {
    std::ranges::sort(items, {}, &Item::weight);
    const double most = std::floor(countThatFits(items, room) + tolerance::solverBound);
    const auto takesMore = [&](const std::vector<double>& cost) {
        std::vector<Item> wanted = items;
        std::erase_if(wanted, [&](const Item& item) { return item.sign * cost[item.variable] >= 0; });
        std::ranges::sort(wanted, {}, [&](const Item& item) { return item.sign * cost[item.variable] / item.weight; });
        return countThatFits(wanted, room) > most + tolerance::cutViolation;
    };
    if (std::ranges::none_of(costs, takesMore))
        return std::nullopt;
    Row row{"count", {}, -infinity, most};
    for (const Item& item : items) {
        row.terms.push_back({item.variable, static_cast<double>(item.sign)});
        row.upper -= item.sign < 0 ? 1 : 0;
    }
    mergeTerms(row.terms);
    return row;
}

} // namespace

std::vector<Row> cardinalityRows(const Program& program, std::span<const LinearObjective> objectives) {
    // Fewer items are soon enumerated.
    constexpr std::size_t leastItems = 20;
    std::vector<std::vector<double>> costs;
    for (const LinearObjective& objective : objectives) {
        costs.emplace_back(program.variables.size());
        for (const Term& term : objective.terms)
            costs.back()[term.variable] = term.coefficient;
    }
    const auto isOnBinary = [&](const Term& term) {
        const Variable& variable = program.variables[term.variable];
        return variable.integer && variable.lower == 0 && variable.upper == 1 && term.coefficient != 0;
    };
    std::vector<Row> rows;
    for (const Row& row : program.rows) {
        if (row.terms.size() < leastItems || !std::ranges::all_of(row.terms, isOnBinary))
            continue;
        for (const int side : {1, -1}) {
            std::vector<Item> items;
            double room = side > 0 ? row.upper : -row.lower;
            double size = std::abs(room);
            for (const Term& term : row.terms) {
                items.push_back({term.variable, std::abs(term.coefficient), side * term.coefficient > 0 ? 1 : -1});
                room += items.back().sign < 0 ? items.back().weight : 0;
                size += items.back().weight;
            }
            if (room < infinity)
                if (std::optional<Row> count = rowFor(std::move(items), room + tolerance::mixedRow * size, costs))
                    rows.push_back(std::move(*count));
        }
    }
    return rows;
}

} // namespace paretoscope
