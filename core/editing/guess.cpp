#include "core/editing/guess.h"

#include "core/editing/connected.h"
#include "core/kinds/kinds.h"
#include "core/model/adjacency.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <algorithm>

namespace paretoscope {
namespace {

bool hasOneCost(const Network& network, Kind kind) {
    if (kind == Kind::demands || !network.nodeColumns.empty() || network.geographic)
        return false;
    return std::ranges::count_if(network.columns,
                                 [](const Column& column) { return column.isNumeric() && !column.isBound(); }) == 1;
}

/// With `mustTrade`, only those that add a trade-off.
void addLikeliest(const Problem& problem, Question& question, const std::vector<Objective>& offers, std::size_t wanted,
                  bool mustTrade) {
    const auto* network = std::get_if<Network>(&problem);
    std::vector<Objective> chosen;
    for (const std::string& spelling : question.objectives)
        chosen.push_back(findObjective(problem, spelling).value_or(Objective{}));
    for (const Objective& offered : offers) {
        const auto includesIt = [&](const Objective& other) {
            return offered.measure == Measure::sum && offered.index >= 0 &&
                   std::ranges::count(other.parts, offered.index, &Objective::index) > 0;
        };
        if (chosen.size() >= wanted || std::ranges::any_of(chosen, includesIt) ||
            std::ranges::count(chosen, offered.name, &Objective::name) > 0 ||
            (mustTrade && network && !addsTradeOff(*network, offered, chosen)))
            continue;
        chosen.push_back(offered);
        question.objectives.push_back(offered.spelling());
        if (const double lacking = network ? shareLacking(*network, offered) : 0;
            lacking > 0 && lacking < 1 && question.missing.rule == Missing::refuse)
            question.missing = {Missing::typical};
    }
}

/// The two that lie furthest apart among the largest towns, or else among the nodes, of the streets that hang together.
std::pair<std::string, std::string> guessEndsOnStreets(const Network& network, bool undirected) {
    constexpr std::size_t mostTowns = 8;
    const std::vector<bool> isInside = largestConnectedPart(network, undirected);
    std::vector<std::pair<Position, std::string>> places;
    for (const Town& town : network.map->towns)
        if (const int node = places.size() < mostTowns ? network.findNode(town.name) : -1;
            node >= 0 && isInside[node] &&
            greatCircleKm(town.position, network.nodes[node].position.value_or(Position{})) < 0.5)
            places.emplace_back(network.nodes[node].position.value_or(Position{}), town.name);
    if (places.size() < 2) {
        places.clear();
        for (int node = 0; node < network.nodeCount(); ++node)
            if (isInside[node] && network.nodes[node].position)
                places.emplace_back(network.nodes[node].position.value_or(Position{}), network.nodes[node].id);
    }
    if (places.size() < 2)
        return {};
    const auto furthestFrom = [&](Position start) {
        return *std::ranges::max_element(places, {},
                                         [start](const auto& place) { return greatCircleKm(start, place.first); });
    };
    const auto target = furthestFrom(places[0].first);
    const auto source = furthestFrom(target.first);
    return source == target ? std::pair<std::string, std::string>() : std::pair(source.second, target.second);
}

/// Few arcs, or those of a new drawing, tell nothing of how the columns go together.
bool showsTradeOffs(const Problem& problem) {
    constexpr int fewestArcs = 8;
    const auto* network = std::get_if<Network>(&problem);
    return network && network->arcCount() >= fewestArcs;
}

} // namespace

std::string uniqueName(const Network& network, int node) {
    const std::string& label = network.nodes[node].label;
    return !label.empty() && std::ranges::count(network.nodes, label, &Node::label) == 1 ? label
                                                                                         : network.nodes[node].id;
}

std::pair<std::string, std::string> guessEnds(const Network& network, bool undirected) {
    if (network.map && network.map->travel && network.geographic)
        if (auto ends = guessEndsOnStreets(network, undirected); !ends.first.empty())
            return ends;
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
    const std::vector<Objective> offers =
        question.objectives.size() < wanted ? offeredObjectives(problem, kind) : std::vector<Objective>();
    addLikeliest(problem, question, offers, wanted, showsTradeOffs(problem));
    addLikeliest(problem, question, offers, wanted, false);
}

Question completeQuestion(const Problem& problem, Question question) {
    const auto* network = std::get_if<Network>(&problem);
    if (network && (question.from.empty() || question.to.empty()) && wantsEnds(*network, question)) {
        const auto [from, to] = guessEnds(*network, question.undirected);
        fillEnds(question, from, to);
    }
    if (!question.objectives.empty())
        return question;
    const Kind kind = kindOf(problem, question);
    std::vector<Objective> offers = offeredObjectives(problem, kind);
    // Capacities that are limits may leave the demands no solution at all, and the load always shows how far off that
    // is.
    const auto load = std::ranges::find(offers, Measure::load, &Objective::measure);
    const bool takesLoad = kind == Kind::demands && load != offers.end();
    if (takesLoad)
        offers.erase(load);
    const std::size_t wanted = !network ? limits::objectives : takesLoad || hasOneCost(*network, kind) ? 1 : 2;
    addLikeliest(problem, question, offers, wanted,
                 showsTradeOffs(problem) || (network && !network->arcs.empty() && kind == Kind::demands));
    if (takesLoad)
        question.objectives.push_back(builtInObjective(Measure::load).spelling());
    return question;
}

} // namespace paretoscope
