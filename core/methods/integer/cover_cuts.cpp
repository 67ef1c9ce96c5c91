#include "core/methods/integer/cover_cuts.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

CoverCuts::CoverCuts(const IntegerTask& task) {
    const Program& program = task.program;
    for (const Row& row : std::span(program.rows).first(task.objectiveRow(0))) {
        for (const int sign : {1, -1}) {
            Knapsack knapsack{{}, sign > 0 ? row.upper : -row.lower};
            bool varied = false;
            for (const Term& term : row.terms) {
                const Variable& variable = program.variables[term.variable];
                const double weight = sign * term.coefficient;
                if (!variable.integer || variable.lower != 0 || variable.upper != 1 || weight != std::floor(weight))
                    knapsack.capacity = infinity;
                knapsack.items.push_back({term.variable, std::abs(weight), weight < 0});
                knapsack.capacity -= std::min(weight, 0.0);
                varied = varied || std::abs(weight) != 1;
            }
            // A row of ones is as strong as any of its covers.
            if (varied && knapsack.capacity >= 0 && knapsack.capacity < infinity)
                knapsacks_.push_back(std::move(knapsack));
        }
    }
}

std::optional<Row> CoverCuts::coverFor(const Knapsack& knapsack, const std::vector<double>& left,
                                       const std::vector<double>& right) {
    using Item = Knapsack::Item;
    const auto missing = [&](const Item& item) {
        return item.complemented ? left[item.variable] + right[item.variable]
                                 : 2 - left[item.variable] - right[item.variable];
    };
    std::vector<Item> items = knapsack.items;
    std::ranges::sort(items, {}, [&](const Item& item) { return std::pair(missing(item) / item.weight, item.weight); });
    double weight = 0;
    auto end = items.begin();
    for (; end != items.end() && weight <= knapsack.capacity; ++end)
        weight += end->weight;
    if (weight <= knapsack.capacity)
        return std::nullopt;
    // Make the cover minimal, and then extend it by every item as heavy as its heaviest.
    for (auto item = end; item != items.begin();) {
        if (weight - (--item)->weight > knapsack.capacity) {
            weight -= item->weight;
            std::iter_swap(item, --end);
        }
    }
    const double heaviest = std::ranges::max(std::span(items.begin(), end), {}, &Item::weight).weight;
    Row cut{{}, {}, -infinity, static_cast<double>(end - items.begin() - 1)};
    for (auto item = items.begin(); item != items.end(); ++item) {
        if (item < end || item->weight >= heaviest) {
            cut.terms.push_back({item->variable, item->complemented ? -1.0 : 1.0});
            cut.upper -= item->complemented ? 1 : 0;
        }
    }
    mergeTerms(cut.terms);
    const bool breaksBoth = std::min(evaluate(cut.terms, left).value, evaluate(cut.terms, right).value) >
                            cut.upper + tolerance::cutViolation;
    return breaksBoth ? std::optional(std::move(cut)) : std::nullopt;
}

auto CoverCuts::separate(const std::vector<std::vector<double>>& solutions, const Run& run) const -> std::vector<Cut> {
    constexpr std::size_t longestRun = 8;
    std::vector<Cut> cuts;
    for (std::size_t first = 0; first < solutions.size();) {
        std::optional<Row> row;
        std::size_t length = std::min(longestRun, solutions.size() - first) + 1;
        while (!row && --length > 0) {
            for (auto knapsack = knapsacks_.begin(); !row && knapsack != knapsacks_.end(); ++knapsack) {
                run.throwIfStopped();
                row = coverFor(*knapsack, solutions[first], solutions[first + length - 1]);
            }
        }
        if (row)
            cuts.push_back({std::move(*row), length});
        first += std::max<std::size_t>(length, 1);
    }
    return cuts;
}

} // namespace paretoscope
