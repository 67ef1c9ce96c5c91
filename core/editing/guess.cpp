#include "core/editing/guess.h"

#include "core/kinds/kinds.h"
#include "core/model/adjacency.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope {
namespace {

bool mentions(const std::string& name, std::initializer_list<std::string_view> words) {
    const std::string lower = folded(name);
    return std::ranges::any_of(words, [&](std::string_view word) { return lower.find(word) != std::string::npos; });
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

/// Smaller is likelier to be what the user came for.
int unlikeliness(const Objective& objective, const KindTraits& kind) {
    const bool charge = mentions(objective.name.substr(objective.name.find('(') + 1), {"fixed", "setup", "opening"});
    const bool probability = mentions(objective.name, {"uptime", "reliab", "availab", "probab"});
    const bool width = mentions(objective.name, {"bandwidth", "capacity", "width", "speed"});
    switch (objective.measure) {
    case Measure::sum:
        if (probability || width || (charge && kind.accepts(Measure::fixed)) ||
            isOneOf(objective.name, {"id", "index", "key", "type", "link_type"}))
            return 6;
        return mentions(objective.name, {"cost", "price", "length", "dist", "time", "delay", "latency"}) ? 0 : 1;
    case Measure::product:
        return probability ? 1 : 5;
    case Measure::bottleneck:
        return width ? 2 : 7;
    case Measure::fixed:
        return charge ? 1 : 8;
    case Measure::km:
        return 3;
    default:
        return 4;
    }
}

bool hasOneCost(const Network& network) {
    return std::ranges::count_if(network.columns,
                                 [](const Column& column) { return column.isNumeric() && !column.isBound(); }) == 1;
}

std::vector<Objective> networkObjectives(const Network& network, const KindTraits& kind) {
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
            offered.push_back(objectiveOnColumn(network, index, Measure::fixed));
    }
    if (network.geographic && network.findColumn("km") < 0)
        offered.push_back(builtInObjective(Measure::km));
    if (network.findColumn("hops") < 0)
        offered.push_back(builtInObjective(Measure::hops));
    std::erase_if(offered, [&](const Objective& objective) { return !kind.accepts(objective.measure); });
    std::ranges::stable_sort(offered, {}, [&](const Objective& objective) {
        const bool blank =
            objective.index >= 0 && !network.arcs.empty() && !network.columns[objective.index].hasNumbers();
        return std::pair(blank, unlikeliness(objective, kind));
    });
    return offered;
}

} // namespace

std::vector<Objective> offeredObjectives(const Problem& problem, Kind kind) {
    if (const auto* network = std::get_if<Network>(&problem))
        return networkObjectives(*network, traitsOf(kind));
    return std::get<Program>(problem).objectives.empty() ? std::vector<Objective>{} : resolveObjectives(problem, {});
}

std::string uniqueName(const Network& network, int node) {
    const std::string& label = network.nodes[node].label;
    return !label.empty() && std::ranges::count(network.nodes, label, &Node::label) == 1 ? label
                                                                                         : network.nodes[node].id;
}

std::pair<std::string, std::string> guessEnds(const Network& network, bool undirected) {
    const auto joinsPassableNodes = [&](const Arc& arc) {
        const auto open = [&](int node) { return network.nodes[node].passable && network.nodes[node].enabled; };
        return arc.tail != arc.head && arc.enabled && open(arc.tail) && open(arc.head);
    };
    const auto neighbours = [&](bool forwards) {
        return Adjacency<int>(network.nodeCount(), [&](auto add) {
            for (const Arc& arc : network.arcs) {
                const bool twoWay = arc.twoWay || undirected;
                if (joinsPassableNodes(arc) && (forwards || twoWay))
                    add(arc.tail, arc.head);
                if (joinsPassableNodes(arc) && (!forwards || twoWay))
                    add(arc.head, arc.tail);
            }
        });
    };
    const auto first = std::ranges::find_if(network.arcs, joinsPassableNodes);
    if (first == network.arcs.end())
        return {};
    // The furthest node, preferring one where the arcs end: a shortcut to it does not make it less of a goal.
    const auto furthest = [](const Adjacency<int>& next, int start) {
        const std::vector<int> order = breadthFirstOrder(next, {start});
        const auto deadEnd = std::find_if(order.rbegin(), order.rend(), [&](int node) { return next[node].empty(); });
        constexpr std::size_t smallNetwork = 100;
        return deadEnd != order.rend() && order.size() <= smallNetwork ? *deadEnd : order.back();
    };
    const int target = furthest(neighbours(true), first->tail);
    const int source = furthest(neighbours(false), target);
    return {uniqueName(network, source), uniqueName(network, target)};
}

void fillEnds(Question& question, const std::string& from, const std::string& to) {
    if (question.from.empty())
        question.from = from == question.to ? to : from;
    if (question.to.empty())
        question.to = to == question.from ? from : to;
}

void fillObjectives(const Problem& problem, Question& question, Kind kind, std::size_t wanted) {
    for (const Objective& offered : offeredObjectives(problem, kind)) {
        const auto isOffered = [&](const std::string& spelling) {
            return findObjective(problem, spelling).value_or(Objective{}).name == offered.name;
        };
        if (question.objectives.size() < wanted && std::ranges::none_of(question.objectives, isOffered))
            question.objectives.push_back(offered.spelling());
    }
}

Question completeQuestion(const Problem& problem, Question question) {
    const auto* network = std::get_if<Network>(&problem);
    if (network && (question.from.empty() || question.to.empty()) && wantsEnds(*network, question)) {
        const auto [from, to] = guessEnds(*network, question.undirected);
        fillEnds(question, from, to);
    }
    if (question.objectives.empty())
        fillObjectives(problem, question, kindOf(problem, question),
                       !network               ? limits::objectives
                       : hasOneCost(*network) ? 1
                                              : 2);
    return question;
}

} // namespace paretoscope
