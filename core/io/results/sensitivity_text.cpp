#include "core/io/results/sensitivity_text.h"

#include "core/io/results/terminal_text.h"

#include <fmt/format.h>

#include <cmath>
#include <ostream>

namespace paretoscope {
namespace {

using TextTable = std::vector<std::vector<std::string>>;

std::string figureText(double value) {
    return std::isinf(value) ? (value > 0 ? "∞" : "-∞") : fmt::format("{:.8g}", value);
}

std::string rangeText(const Prices::Range& range) {
    return figureText(range.low) + " to " + figureText(range.high);
}

/// The first column to the left, and the others to the right.
void writeAligned(std::ostream& out, const TextTable& table) {
    std::vector<std::size_t> widths(table[0].size());
    for (const std::vector<std::string>& row : table)
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], printedWidth(row[column]));
    for (const std::vector<std::string>& row : table) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string gap(widths[column] - printedWidth(row[column]), ' ');
            line += "  " + (column == 0 ? row[column] + gap : gap + row[column]);
        }
        out << printable(line.substr(0, line.find_last_not_of(' ') + 1)) << '\n';
    }
}

TextTable tableOfPrices(const Problem& problem, const Result& result, const Prices& prices, bool ofRows) {
    const auto* network = std::get_if<Network>(&problem);
    const std::vector<Objective>& objectives = result.frontier.objectives;
    const std::string rate = !ofRows ? "reduced " : network ? "potential " : "price ";
    TextTable table{{network  ? (ofRows ? "node" : "arc")
                     : ofRows ? "row"
                              : "variable",
                     !network ? "value"
                     : ofRows ? "supply"
                              : "flow"}};
    for (const Objective& objective : objectives)
        table[0].push_back(rate + objective.name);
    if (objectives.size() > 1)
        table[0].emplace_back("weighted");
    if (!ofRows)
        table[0].emplace_back(objectives.size() > 1 ? "weighted cost’s range" : "cost’s range");
    if (ofRows != (network != nullptr))
        table[0].emplace_back(ofRows ? "limit’s range" : "if full, capacity’s range");
    for (const Prices::Item& item : ofRows ? prices.rows : prices.variables) {
        if (!ofRows && !result.solutions.listed.empty() && !result.solutions.listed[item.index])
            continue;
        const auto* program = std::get_if<Program>(&problem);
        std::vector<std::string>& row = table.emplace_back();
        row = {network  ? (ofRows ? network->nodes[item.index].name() : network->arcName(item.index))
               : ofRows ? program->rows[item.index].name
                        : program->variables[item.index].name,
               figureText(item.value)};
        for (const double value : item.rates)
            row.push_back(figureText(value));
        if (objectives.size() > 1)
            row.push_back(figureText(item.weighted));
        if (!ofRows)
            row.push_back(rangeText(item.costRanges.back()));
        if (item.limit)
            row.push_back((item.isOneSided() ? "* " : "") + rangeText(item.limitRange));
    }
    return table;
}

void writePricesAt(std::ostream& out, const Problem& problem, const Result& result, const Prices& prices) {
    std::vector<std::string> terms;
    for (std::size_t k = 0; k < prices.weights.size(); ++k)
        terms.push_back(fmt::format("{}{:.6g} {}",
                                    k == 0                  ? ""
                                    : prices.weights[k] < 0 ? "- "
                                                            : "+ ",
                                    std::abs(prices.weights[k]), result.frontier.objectives[k].name));
    out << printable(terms.size() > 1 ? fmt::format(", which is best for {}", fmt::join(terms, " ")) : "")
        << (prices.holdsIntegersFixed ? ", with its integer choices fixed:\n" : ":\n");
    for (const bool ofRows : {true, false})
        writeAligned(out, tableOfPrices(problem, result, prices, ofRows));
    if (prices.isOfCorner)
        out << "The point lies inside an edge or a face. These figures are those of one of its corners.\n";
    if (prices.isDegenerate || std::ranges::any_of(prices.rows, &Prices::Item::isOneSided))
        out << "The point is degenerate: other prices may hold too, and those marked * hold on one side at most.\n";
}

void writeVariation(std::ostream& out, const Variation& variation) {
    const ValueCurve curve = traceValue(variation);
    out << '\n'
        << printable(fmt::format("The best {} as the {} of {} goes from {} to {}:", variation.objective.name,
                                 variation.row >= 0 ? "limit" : "cost", variation.name, figureText(variation.low),
                                 figureText(variation.high)))
        << '\n';
    TextTable table{{variation.name, variation.objective.name, "slope from there"}};
    for (std::size_t index = 0; index < curve.corners.size(); ++index) {
        const auto& [value, best] = curve.corners[index];
        table.push_back({figureText(value), figureText(best)});
        if (index + 1 < curve.corners.size())
            table.back().push_back(
                figureText((curve.corners[index + 1][1] - best) / (curve.corners[index + 1][0] - value)));
    }
    if (!curve.corners.empty())
        writeAligned(out, table);
    if (!curve.covers(variation))
        out << (curve.corners.empty() ? "Throughout" : "In the rest of") << " that range the problem is "
            << (!curve.isUnboundedElsewhere ? "infeasible.\n"
                : variation.row >= 0        ? "unbounded wherever it is feasible.\n"
                                            : "unbounded.\n");
}

} // namespace

void writeSensitivityTables(std::ostream& out, const Problem& problem, const Result& result, const Request& request) {
    if (request.settings.prices && !result.frontier.points.empty()) {
        Pricer pricer(problem, request, result);
        for (int point = 0; point < result.frontier.pointCount() && out; ++point) {
            out << "\nPrices at point " << point + 1;
            if (const std::optional<Prices> prices = pricer.at({point}))
                writePricesAt(out, problem, result, *prices);
            else
                out << ": none, since no weights were found for which it is optimal.\n";
        }
    }
    if (!request.settings.vary.empty())
        writeVariation(out, Variation(problem, request));
}

} // namespace paretoscope
