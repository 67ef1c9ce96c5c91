#include "core/editing/offered_objectives.h"

#include "core/kinds/kinds.h"
#include "core/model/cell_words.h"
#include "core/model/failure.h"
#include "core/model/names.h"
#include "core/question/network_objective.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {
namespace {

bool mentions(const std::string& name, std::initializer_list<std::string_view> words) {
    const std::string lower = folded(name);
    return std::ranges::any_of(words, [&](std::string_view word) { return lower.find(word) != std::string::npos; });
}

bool namesMoney(const std::string& name) {
    return mentions(name, {"cost", "price", "kosten"});
}

bool namesLength(const std::string& name) {
    return mentions(name, {"length", "dist"});
}

bool namesId(const std::string& name) {
    return hasWord(name, {"id", "ids", "osmid", "fid", "objectid", "index", "key", "type", "code", "unnamed", "ref",
                          "label", "color", "colour"}) ||
           isOneOf(name, {"no", "nr", "number", "u", "v", "from", "to"});
}

bool holdsProbabilities(const Column& column, int arcCount) {
    bool anyFraction = false;
    for (int arc = 0; arc < arcCount; ++arc) {
        const double value = column.number(arc).value_or(Decimal{}).toDouble();
        if (value < 0 || value > 1)
            return false;
        anyFraction = anyFraction || (value > 0 && value < 1);
    }
    return anyFraction;
}

/// From here on an objective is offered, but not guessed unless there is nothing else.
constexpr int unlikely = 6;

/// Smaller is likelier to be what the user came for.
int unlikeliness(const Network& network, const Objective& objective, Kind kind) {
    const std::string name = objective.index >= 0       ? network.columns[objective.index].name
                             : objective.nodeIndex >= 0 ? network.nodeColumns[objective.nodeIndex].name
                                                        : objective.name;
    // The quickest route is mostly the shortest too, so there is more to see in keeping off the main roads.
    if (network.map && network.map->travel && objective.measure == Measure::sum &&
        isOneOf(name, {"minutes", "main_km"}))
        return 0;
    // A map's own km is as good a length as any that its lines came with.
    if (network.map && !network.map->travel && name == "km" && objective.measure == Measure::sum &&
        objective.index >= 0)
        return std::ranges::any_of(network.columns, namesLength, &Column::name) ? unlikely : 0;
    const bool sendsAmounts = kind == Kind::flow || kind == Kind::demands;
    const bool probability = mentions(name, {"uptime", "reliab", "availab", "probab"});
    const bool width = mentions(name, {"bandwidth", "capacity", "width", "speed"});
    if (namesId(name))
        return unlikely + 4;
    switch (objective.measure) {
    case Measure::mixture:
        return objective.parts.back().index < 0 ? -2 : 2;
    case Measure::sum:
        if (probability || width || (namesCharge(name) && sendsAmounts) || objective.index < 0 ||
            hasWord(name, {"lanes", "module", "installed"}))
            return unlikely;
        if (sendsAmounts && (namesLength(name) || mentions(name, {"co2", "emission"})))
            return namesLength(name) ? 1 : 0;
        return namesMoney(name) || namesLength(name) || mentions(name, {"time", "delay", "latency"}) ? 0 : 1;
    case Measure::product:
        return probability ? 1 : unlikely;
    case Measure::bottleneck:
        // The Topology Zoo's LinkSpeed mixes megabits with gigabits, and its LinkSpeedRaw does not.
        return width && network.findColumn(name + "Raw") < 0 ? 2 : unlikely + 1;
    case Measure::fixed:
        return namesCharge(name) ? 1 : unlikely + 2;
    case Measure::worst:
        return mentions(name, {"slope", "grade", "gradient", "risk"}) ? 3 : unlikely + 3;
    case Measure::km:
        return std::ranges::any_of(network.columns, namesLength, &Column::name) ? unlikely : 3;
    case Measure::load:
        return kind == Kind::demands ? 3 : 5;
    default:
        return 4;
    }
}

/// The arcs' cost, with what the nodes add to it, and the charges for opening.
std::optional<Objective> totalCostOf(const Network& network) {
    const auto isRate = [](const Column& column) {
        return column.isNumeric() && namesMoney(column.name) && !namesCharge(column.name);
    };
    const auto isCharge = [](const Column& column) { return column.hasNumbers() && namesCharge(column.name); };
    const auto rate = std::ranges::find_if(network.columns, isRate);
    const auto ofNodes = std::ranges::find_if(network.nodeColumns, isCharge);
    const auto ofArcs = std::ranges::find_if(network.columns, isCharge);
    if (rate == network.columns.end() || (ofNodes == network.nodeColumns.end() && ofArcs == network.columns.end()))
        return std::nullopt;
    std::string formula = rate->name;
    for (const Column& column : network.nodeColumns)
        if ((isRate(column) || mentions(column.name, {"handling"})) && column.hasNumbers() &&
            column.unit == rate->unit && !namesCharge(column.name) && network.findColumn(column.name) < 0)
            formula += " + " + column.name;
    formula += " + fixed(" + (ofNodes != network.nodeColumns.end() ? ofNodes : ofArcs)->name + ")";
    std::optional<Objective> total;
    failureOf([&] { total = formulaObjective(network, "total cost=" + formula); });
    return total;
}

std::vector<Objective> networkObjectives(const Network& network, Kind kind) {
    std::vector<Objective> offered;
    for (int index = 0; index < std::ssize(network.columns); ++index) {
        const Column& column = network.columns[index];
        if (!column.isNumeric() || sameName(column.name, Network::lowerColumn))
            continue;
        if (!column.isBound())
            offered.push_back(objectiveOnColumn(network, index, Measure::sum));
        if (holdsProbabilities(column, network.arcCount()))
            offered.push_back(objectiveOnColumn(network, index, Measure::product));
        offered.push_back(objectiveOnColumn(network, index, Measure::bottleneck));
        if (!column.isBound())
            offered.insert(offered.end(), {objectiveOnColumn(network, index, Measure::fixed),
                                           objectiveOnColumn(network, index, Measure::worst)});
    }
    for (int index = 0; index < std::ssize(network.nodeColumns); ++index)
        if (const Column& column = network.nodeColumns[index];
            column.hasNumbers() && column.isNumeric() && !column.isBound() && network.findColumn(column.name) < 0)
            offered.push_back(
                objectiveOnNodeColumn(network, index, namesCharge(column.name) ? Measure::fixed : Measure::sum));
    if (std::optional<Objective> total = kind == Kind::backup ? std::nullopt : totalCostOf(network))
        offered.push_back(std::move(*total));
    const auto hasCapacities = [&](Owner owner) {
        const int column = findColumn(network.columnsOf(owner), Network::capacityColumn);
        return column >= 0 && network.columnsOf(owner)[column].hasNumbers();
    };
    for (const auto& [measure, applies] : {std::pair{Measure::km, network.geographic},
                                           {Measure::hops, true},
                                           {Measure::load, hasCapacities(Owner::arcs) || hasCapacities(Owner::nodes)}})
        if (applies && network.findColumn(builtInObjective(measure).name) < 0)
            offered.push_back(builtInObjective(measure));

    std::erase_if(offered, [&](const Objective& objective) { return !traitsOf(kind).accepts(objective.measure); });
    // One with a few gaps comes after its complete equals, and one that mostly has gaps after all that are likely.
    std::vector<std::pair<std::tuple<bool, int, bool>, Objective>> ranked;
    for (Objective& objective : offered) {
        constexpr double mostGaps = 1.0 / 3;
        const double lacking = shareLacking(network, objective);
        const int rank = unlikeliness(network, objective, kind);
        ranked.emplace_back(
            std::tuple(lacking == 1, lacking > mostGaps ? std::max(rank, unlikely - 1) : rank, lacking > 0),
            std::move(objective));
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& one) { return one.first; });
    std::ranges::transform(ranked, offered.begin(), [](auto& one) { return std::move(one.second); });
    return offered;
}

/// What the arcs contribute, as far as they have values; of a mixture, to its first part.
std::vector<double> valuesOnArcs(const Network& network, const Objective& objective) {
    std::vector<double> values;
    failureOf([&] {
        std::vector<Message> unused;
        const ArcValues usable = collectArcValues(network, {{Missing::typical}}, {objective.measures()[0]}, unused);
        values.resize(network.arcs.size());
        for (std::size_t slot = 0; slot < usable.arcs.size(); ++slot)
            values[usable.arcs[slot]] = usable.values[0][slot].toDouble();
    });
    return values;
}

} // namespace

std::vector<Objective> offeredObjectives(const Problem& problem, Kind kind) {
    if (const auto* network = std::get_if<Network>(&problem))
        return networkObjectives(*network, kind);
    return std::get<Program>(problem).objectives.empty() ? std::vector<Objective>{} : resolveObjectives(problem, {});
}

double shareLacking(const Network& network, const Objective& objective) {
    const std::set<int> columns = columnsUsed(network, objective, Owner::arcs);
    const bool needsPositions = usesPositions(network, objective);
    int count = 0;
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        const auto lacks = [&](int column) {
            return !network.columns[column].number(arc) && signOfInfinity(network.columns[column].text(arc)) == 0;
        };
        const bool isPlaced = !needsPositions || (network.nodes[network.arcs[arc].tail].position &&
                                                  network.nodes[network.arcs[arc].head].position);
        count += !isPlaced || std::ranges::any_of(columns, lacks) ? 1 : 0;
    }
    return static_cast<double>(count) / std::max(network.arcCount(), 1);
}

bool addsTradeOff(const Network& network, const Objective& objective, std::span<const Objective> chosen) {
    const Column* ofNodes =
        objective.index < 0 && objective.nodeIndex >= 0 ? &network.nodeColumns[objective.nodeIndex] : nullptr;
    if (ofNodes && !namesCost(ofNodes->name) && !namesCharge(ofNodes->name))
        return false;
    if (objective.measure == Measure::load || ofNodes)
        return std::ranges::none_of(chosen, [&](const Objective& other) {
            return columnsUsed(network, other, Owner::nodes).contains(objective.nodeIndex);
        });
    if (objective.index >= 0 && namesId(network.columns[objective.index].name))
        return false;
    const std::vector<double> own = valuesOnArcs(network, objective);
    if (objective.measure != Measure::hops &&
        std::adjacent_find(own.begin(), own.end(), std::not_equal_to<>()) == own.end())
        return false;
    // A slope, say, would reward going round in circles.
    if (objective.countsEachUnit() && !own.empty() && std::ranges::min(own) < 0 && !namesMoney(objective.name))
        return false;
    const auto dot = [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    return std::ranges::none_of(chosen, [&](const Objective& other) {
        if (objective.index >= 0 && columnsUsed(network, other, Owner::arcs).contains(objective.index))
            return true;
        const std::vector<double> theirs =
            objective.countsEachUnit() && other.countsEachUnit() ? valuesOnArcs(network, other) : std::vector<double>();
        // Nearly proportional values have nearly the same best solution.
        constexpr double alike = 0.9995;
        return theirs.size() == own.size() && dot(own, theirs) > 0 &&
               dot(own, theirs) * dot(own, theirs) >= alike * dot(own, own) * dot(theirs, theirs);
    });
}

} // namespace paretoscope
