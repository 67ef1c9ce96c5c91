#include "core/io/results/sensitivity_text.h"
#include "core/io/text/json.h"

#include <fmt/format.h>

#include <cmath>

namespace paretoscope {
namespace {

std::string rangeAsJson(const Prices::Range& range) {
    const auto end = [](double value) { return std::isfinite(value) ? fmt::format("{}", value) : "null"; };
    return fmt::format("[{}, {}]", end(range.low), end(range.high));
}

std::string itemAsJson(const Prices::Item& item, std::string_view ratesKey) {
    std::string json =
        fmt::format(R"({{"{}": [{}], "weighted": {})", ratesKey, fmt::join(item.rates, ", "), item.weighted);
    if (item.costs.empty()) {
        if (ratesKey == "price")
            json += R"(, "range": )" + rangeAsJson(item.limitRange);
    } else {
        std::vector<std::string> ranges(item.rates.size());
        std::transform(item.costRanges.begin(), item.costRanges.end() - 1, ranges.begin(), rangeAsJson);
        json += fmt::format(R"(, "range": {}, "ranges": [{}])", rangeAsJson(item.costRanges.back()),
                            fmt::join(ranges, ", "));
    }
    if (item.isFull())
        json += R"(, "full": true, "capacity_range": )" + rangeAsJson(item.limitRange);
    return json + (item.isOneSided() ? R"(, "one_sided": true})" : "}");
}

} // namespace

std::string pricesAsJson(const Problem& problem, const Result& result, const std::optional<Prices>& prices) {
    if (!prices)
        return "null";
    const auto* program = std::get_if<Program>(&problem);
    std::vector<std::string> rows;
    rows.reserve(prices->rows.size());
    for (const Prices::Item& item : prices->rows)
        rows.push_back(
            jsonString(program ? program->rows[item.index].name : std::get<Network>(problem).nodes[item.index].id) +
            ": " + itemAsJson(item, program ? "price" : "potential"));
    std::vector<std::string> variables;
    for (const Prices::Item& item : prices->variables)
        if (result.solutions.listed.empty() || result.solutions.listed[item.index])
            variables.push_back(
                jsonString(program ? program->variables[item.index].name : std::to_string(item.index + 1)) + ": " +
                itemAsJson(item, "reduced"));
    return fmt::format(
        R"({{"weights": [{}], "degenerate": {}, "integers_fixed": {}, "of_a_corner": {}, "{}": {{{}}}, "{}": {{{}}}}})",
        fmt::join(prices->weights, ", "), prices->isDegenerate, prices->holdsIntegersFixed, prices->isOfCorner,
        program ? "rows" : "nodes", fmt::join(rows, ", "), program ? "variables" : "arcs", fmt::join(variables, ", "));
}

std::string variationAsJson(const Variation& variation, const ValueCurve& curve) {
    std::vector<std::string> corners;
    corners.reserve(curve.corners.size());
    for (const auto& [value, best] : curve.corners)
        corners.push_back(fmt::format("[{}, {}]", value, best));
    return fmt::format(R"({{"{}": {}, "objective": {}, "range": [{}, {}], "corners": [{}], "elsewhere": {}}})",
                       variation.row >= 0 ? "row" : "variable", jsonString(variation.name),
                       jsonString(variation.objective.name), variation.low, variation.high, fmt::join(corners, ", "),
                       curve.covers(variation) ? "null"
                                               : jsonString(curve.isUnboundedElsewhere ? "unbounded" : "infeasible"));
}

} // namespace paretoscope
