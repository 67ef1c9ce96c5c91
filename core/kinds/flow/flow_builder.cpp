#include "core/kinds/flow/flow_builder.h"

#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/sites.h"
#include "core/kinds/flow/amount_noise.h"
#include "core/model/cell_words.h"
#include "core/model/limits.h"
#include "core/question/arc_values.h"
#include "core/question/network_objective.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {
namespace {

void checkMeasures(const std::vector<Objective>& objectives) {
    for (const Objective& objective : objectives) {
        if (objective.measure == Measure::bottleneck)
            fail(Code::badQuestion, {}, Core::tr("%1 measures a single route, not a flow"), excerpt(objective.name));
        if (objective.isCharge() &&
            objective.sense != (objective.measure == Measure::product ? Sense::maximise : Sense::minimise))
            fail(Code::unsupported, {},
                 Core::tr("optimised in that direction, %1 rewards a flow for using arcs, which a trickle would do"),
                 excerpt(objective.name));
    }
}

/// Here and not on reading, since it depends on the question, and so that it holds for a saved project too.
void warnOfUnusedAmounts(const Network& network, Result& result) {
    std::set<int> used;
    for (const Objective& objective : result.frontier.objectives)
        used.merge(columnsUsed(network, objective, Owner::arcs));
    std::vector<std::string> names;
    for (int index = 0; index < std::ssize(network.columns); ++index) {
        const Column& column = network.columns[index];
        if (!column.isBound() && namesAmount(column.name) && column.hasNumbers() && !used.contains(index))
            names.push_back(column.name);
    }
    if (!names.empty())
        result.messages.push_back(makeMessage(Code::warning, {},
                                              Core::tr("the answer takes no account of the arcs’ %1; only “capacity” "
                                                       "and “lower” limit a flow, and only nodes have supplies"),
                                              listOf(names)));
}

std::string namesOf(const Network& network, const std::vector<int>& nodes) {
    std::vector<std::string> names(nodes.size());
    std::ranges::transform(nodes, names.begin(), [&](int node) { return network.nodes[node].name(); });
    return listOf(names, 6);
}

bool hasSupplies(const Network& network) {
    return std::ranges::any_of(network.nodes, [](const Node& node) { return node.supply.mantissa > 0; });
}

/// Collects links with their decimal numbers, then scales them all at once. A node with a capacity gets a second node,
/// from which its arcs leave. Supplies that are upper limits come from one made-up source.
class FlowBuilder {
public:
    FlowBuilder(const FlowTask& task, Run& run)
        : network_(task.network), task_(task), run_(run), result_(run.result()),
          objectives_(measuresOf(run.frontier().objectives)), hasLoad_(anyHas(objectives_, Measure::load)),
          supplies_(network_.nodes.size()), costs_(std::max<std::size_t>(objectives_.size(), 2)) {
        problem_.costs.resize(costs_.size());
        problem_.charges.resize(costs_.size());
    }

    FlowProblem build() {
        checkMeasures(objectives_);
        const bool amountIsFree = std::ranges::count(objectives_, Measure::flow, &Objective::measure) > 0;
        setSupplies(amountIsFree);
        const std::vector<std::optional<Decimal>> capacities = nodeCapacities(network_);
        exits_.resize(network_.nodes.size());
        std::iota(exits_.begin(), exits_.end(), 0);
        for (int node = 0; node < std::ssize(capacities); ++node)
            if (capacities[node] && !hasLoad_)
                exits_[node] = addNode();
        addArcs();
        for (int node = 0; node < std::ssize(capacities); ++node)
            if (exits_[node] != node)
                addLink({.tail = node, .head = exits_[node], .site = node}, {}, capacities[node],
                        std::vector<Decimal>(costs_.size()));
        if (isSpare())
            addSource();
        warnOfUnusedAmounts(network_, result_);
        if (amountIsFree) {
            std::vector<Decimal> costs(costs_.size());
            for (std::size_t k = 0; k < objectives_.size(); ++k)
                if (objectives_[k].measure == Measure::flow)
                    costs[k] = {signOf(objectives_[k].sense), 0};
            addLink({result_.target, result_.source}, {}, task_.amount, costs);
        }
        scale();
        return std::move(problem_);
    }

private:
    bool isSpare() const { return task_.spare && task_.from.empty(); }

    int addNode() {
        supplies_.emplace_back();
        return static_cast<int>(supplies_.size()) - 1;
    }

    void addSource() {
        const int source = addNode();
        for (int node = 0; node < network_.nodeCount(); ++node)
            if (supplies_[node].mantissa > 0)
                addLink({.tail = source, .head = node, .site = node, .isSupply = true}, {},
                        std::exchange(supplies_[node], {}), std::vector<Decimal>(costs_.size()));
    }

    /// Where nothing else supplies anything, upper limits can only mean these nodes' capacities.
    void considerIdleSources() {
        const std::vector<int> idle = task_.rules.undirected ? std::vector<int>() : idleSources(network_);
        if (!idle.empty() && hasSupplies(network_))
            result_.messages.push_back(makeMessage(
                Code::idleSource, network_.placeOfNode(idle[0]),
                Core::tr("nothing leaves %1, for lack of a supply or an arc in; a capacity alone supplies nothing"),
                namesOf(network_, idle)));
        if (idle.empty() || hasSupplies(network_) || !task_.spare)
            return;
        const Column& capacities = network_.nodeColumns[network_.findNodeColumn(Network::capacityColumn)];
        for (const int node : idle)
            supplies_[node] = capacities.number(node).value_or(Decimal{});
        result_.messages.push_back(
            makeMessage(Code::note, {}, Core::tr("these supply up to their capacities: %1"), namesOf(network_, idle)));
    }

    void setSupplies(bool amountIsFree) {
        if (task_.from.empty()) {
            std::ranges::transform(network_.nodes, supplies_.begin(),
                                   [](const Node& node) { return node.enabled ? node.supply : Decimal{}; });
            return considerIdleSources();
        }
        findEnds(network_, task_.from, task_.to, result_);
        if (result_.source == result_.target)
            fail(Code::needsEnds, {}, Core::tr("a flow needs two different ends"));
        const Decimal amount = task_.amount.value_or(Decimal{});
        if (amount.mantissa < 0 || amount.toDouble() >= limits::coefficient)
            fail(Code::badQuestion, {}, Core::tr("the amount is %1; it must be from 0 up to the limit of 1e20"),
                 amount.toString());
        if (!amountIsFree) {
            supplies_[result_.source] = amount;
            supplies_[result_.target] = -amount;
        }
    }

    bool mayUse(int tail, int head) const {
        return (network_.nodes[tail].passable || tail == result_.source || supplies_[tail].mantissa > 0) &&
               (network_.nodes[head].passable || head == result_.target || supplies_[head].mantissa < 0);
    }

    void addArcs() {
        const ArcValues usable = collectArcValues(network_, task_.rules, objectives_, result_.messages);
        for (std::size_t k = 0; k < objectives_.size(); ++k)
            if (objectives_[k].measure == Measure::product && !usable.atNodes[k].empty())
                fail(Code::unsupported, {},
                     Core::tr("the nodes’ probabilities in %1 count only for routes; give their column another name"),
                     excerpt(objectives_[k].name));
        const int lowerColumn = network_.findColumn(Network::lowerColumn);
        const int capacityColumn = network_.findColumn(Network::capacityColumn);
        for (const int arc : usable.closed)
            if (boundOf(network_, lowerColumn, arc).value_or(Decimal{}).mantissa > 0)
                fail(Code::badInput, network_.placeOf(arc),
                     Core::tr("an infinite cost closes %1, yet it has a lower bound; remove one of the two"),
                     excerpt(network_.arcName(arc)));
        std::vector<Decimal> costs(costs_.size());
        for (std::size_t slot = 0; slot < usable.arcs.size(); ++slot) {
            const int index = usable.arcs[slot];
            const Arc& arc = network_.arcs[index];
            const Decimal lower = boundOf(network_, lowerColumn, index).value_or(Decimal{});
            std::optional<Decimal> capacity = capacityOf(network_, capacityColumn, index);
            if (hasLoad_ && capacity && capacity->mantissa > 0)
                capacity.reset();
            for (std::size_t k = 0; k < usable.values.size(); ++k)
                if (objectives_[k].isCharge())
                    problem_.charges[k].emplace_back(index, usable.values[k][slot]);
            const bool twoWay = arc.twoWay || task_.rules.undirected;
            const auto addDirection = [&](int tail, int head, bool backward) {
                for (std::size_t k = 0; k < usable.values.size(); ++k) {
                    const Decimal value =
                        objectives_[k].countsEachUnit() ? usable.leaving(tail, slot, k, Measure::sum) : Decimal{};
                    costs[k] = objectives_[k].sense == Sense::minimise ? value : -value;
                }
                // Two opposite links model a two-way arc only while nothing rewards using both at once.
                if (twoWay &&
                    (lower.mantissa != 0 || std::ranges::any_of(costs, [](Decimal cost) { return cost.mantissa < 0; })))
                    fail(Code::unsupported, network_.placeOf(index),
                         Core::tr(
                             "%1 works both ways, so it cannot have a lower bound or a value that rewards flow; make "
                             "it two one-way arcs"),
                         excerpt(network_.arcName(index)));
                if (mayUse(tail, head))
                    addLink({exits_[tail], head, index, backward}, lower, capacity, costs);
            };
            addDirection(arc.tail, arc.head, false);
            if (twoWay)
                addDirection(arc.head, arc.tail, true);
        }
    }

    void addLink(FlowLink link, Decimal lower, std::optional<Decimal> capacity, const std::vector<Decimal>& costs) {
        problem_.links.push_back(link);
        limited_.push_back(capacity.has_value());
        bounds_.push_back(lower);
        bounds_.push_back(capacity.value_or(Decimal{}));
        for (std::size_t k = 0; k < costs.size(); ++k)
            costs_[k].push_back(costs[k]);
    }

    void scale() {
        bounds_.insert(bounds_.end(), supplies_.begin(), supplies_.end());
        ScaledIntegers amounts = scaleWithNote(bounds_, Network::capacityColumn, result_.messages);
        AmountNoise noise(bounds_);
        noise.snap(amounts, static_cast<int>(supplies_.size()));
        // The integer methods count on whole numbers staying whole.
        if (!task_.whole && std::ranges::none_of(objectives_, &Objective::isCharge))
            noise.recoverFractions(amounts);
        problem_.amountExponent = amounts.exponent;
        for (std::size_t link = 0; link < problem_.links.size(); ++link) {
            problem_.lower.push_back(amounts.values[2 * link]);
            problem_.upper.push_back(limited_[link] ? amounts.values[2 * link + 1] : FlowProblem::unlimited);
        }
        problem_.supply.assign(amounts.values.end() - std::ssize(supplies_), amounts.values.end());
        if (isSpare())
            problem_.supply.back() = -std::accumulate(problem_.supply.begin(), problem_.supply.end(), Int128{0});
        for (std::size_t k = 0; k < costs_.size(); ++k)
            problem_.costs[k] =
                scaleCosts(costs_[k], objectives_[std::min(k, objectives_.size() - 1)].name, result_.messages);
        noise.absorb(problem_, run_);
        if (noise.changedAnything())
            result_.messages.push_back(
                makeMessage(Code::note, {},
                            Core::tr("floating-point noise in the last digits of supplies or bounds was evened out")));
    }

    const Network& network_;
    const FlowTask& task_;
    Run& run_;
    Result& result_;
    const std::vector<Objective> objectives_;
    const bool hasLoad_;     ///< capacities are then no limits
    std::vector<int> exits_; ///< by node: where its arcs leave from
    FlowProblem problem_;
    std::vector<Decimal> supplies_;
    std::vector<Decimal> bounds_;
    std::vector<bool> limited_;
    std::vector<std::vector<Decimal>> costs_;
};

std::optional<Message> plainContradiction(const FlowTask& task, const FlowProblem& problem, Result& result) {
    const Network& network = task.network;
    Int128 supplied = 0;
    Int128 demanded = 0;
    for (const Int128 supply : problem.supply)
        (supply > 0 ? supplied : demanded) += supply;
    if (const std::vector<int> idle =
            supplied == 0 && demanded < 0 && !task.rules.undirected ? idleSources(network) : std::vector<int>();
        !idle.empty() && !hasSupplies(network))
        return makeMessage(Code::noSources, {},
                           Core::tr("nothing supplies the demands of %1 yet; these have a capacity and no arcs in, so "
                                    "they may be the sources: %2"),
                           problem.amount(-demanded), namesOf(network, idle));
    Int128 available = 0;
    for (int link = 0; link < problem.linkCount(); ++link)
        available += problem.links[link].isSupply ? problem.upper[link] : 0;
    if (task.spare && task.from.empty() && available < supplied)
        return makeMessage(Code::noSolution, {}, Core::tr("the demands add up to %1, but the supplies only to %2"),
                           problem.amount(supplied), problem.amount(available));
    if (supplied != -demanded)
        return makeMessage(supplied > -demanded && demanded < 0 ? Code::surplus : Code::noSolution, {},
                           Core::tr("supplies add up to %1 but demands to %2; no flow exists until they are equal"),
                           problem.amount(supplied), problem.amount(-demanded));
    for (int link = 0; link < problem.linkCount(); ++link) {
        if (problem.upper[link] == FlowProblem::unlimited || problem.lower[link] <= problem.upper[link])
            continue;
        const int arc = problem.links[link].arc;
        result.diagnosis.cutArcs = {arc};
        return makeMessage(Code::noSolution, network.placeOf(arc),
                           Core::tr("%1 must carry at least %2 but its capacity is %3"), excerpt(network.arcName(arc)),
                           problem.amount(problem.lower[link]), problem.amount(problem.upper[link]));
    }
    return std::nullopt;
}

} // namespace

std::optional<FlowProblem> buildFlowProblem(const FlowTask& task, Run& run) {
    const Network& network = task.network;
    run.explainUnbounded(Core::tr("no flow is efficient: sending ever more along arcs without a capacity keeps "
                                  "improving it; give those arcs a capacity, or check the signs of their costs"));
    FlowProblem problem = FlowBuilder(task, run).build();
    if (std::optional<Message> reason = plainContradiction(task, problem, run.result())) {
        run.finishInfeasible(std::move(*reason));
        return std::nullopt;
    }
    run.vectors() = VectorStore(run.keepsSolutions() ? network.arcCount() : 0);
    run.checkpoint();
    return problem;
}

} // namespace paretoscope
