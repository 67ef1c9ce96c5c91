#include "core/kinds/common/network_model.h"

#include "core/engines/simplex/linear_task.h"
#include "core/model/long_decimals.h"
#include "core/proof/program_checker.h"
#include "core/question/column_formula.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using Carrier = NetworkModel::Carrier;

std::map<int, std::vector<const Carrier*>> groupedBy(const std::vector<Carrier>& carriers, int Carrier::*key) {
    std::map<int, std::vector<const Carrier*>> groups;
    for (const Carrier& carrier : carriers)
        groups[carrier.*key].push_back(&carrier);
    return groups;
}

std::vector<Term> sumOfCarriers(const std::vector<const Carrier*>& carriers) {
    std::vector<Term> terms(carriers.size());
    std::ranges::transform(carriers, terms.begin(), [](const Carrier* carrier) { return Term{carrier->variable, 1}; });
    return terms;
}

double requireCharge(Decimal charge, const Place& place, const std::string& name) {
    if (charge.mantissa < 0)
        fail(Code::badInput, place, Core::tr("the charge of %1 is negative, so a trickle of flow would earn it"),
             excerpt(name));
    return charge.toDouble();
}

} // namespace

int NetworkModel::loadVariable() {
    if (load_ < 0) {
        load_ = program.variableCount();
        program.variables.push_back({"largest_load"});
    }
    return load_;
}

void NetworkModel::addCapacities(const Network& network, const ArcValues& usable, bool withLoad) {
    const auto limit = [&](const std::string& name, const std::vector<const Carrier*>& sharing, double capacity) {
        Row row{"capacity_" + name, sumOfCarriers(sharing), -infinity, withLoad ? 0 : capacity};
        if (withLoad && capacity > 0) {
            row.terms.push_back({loadVariable(), -capacity});
            loadRows_.push_back(program.rowCount());
        }
        program.rows.push_back(std::move(row));
    };
    const int column = network.findColumn(Network::capacityColumn);
    for (const auto& [slot, sharing] : groupedBy(carriers, &Carrier::slot))
        if (const std::optional<Decimal> capacity = capacityOf(network, column, usable.arcs[slot]))
            limit(std::to_string(usable.arcs[slot] + 1), sharing, capacity->toDouble());
    const std::vector<std::optional<Decimal>> atNodes = nodeCapacities(network);
    for (const auto& [node, sharing] : groupedBy(carriers, &Carrier::tail))
        if (const std::optional<Decimal> capacity = atNodes.empty() ? std::nullopt : atNodes[node])
            limit("of_" + network.nodes[node].name(), sharing, capacity->toDouble());
    if (withLoad && loadRows_.empty())
        fail(Code::badQuestion, {},
             Core::tr("the load is the largest flow ÷ capacity, but no arc or node has a capacity"));
}

int NetworkModel::addSwitch(const std::string& name, const std::vector<const Carrier*>& behind, double most) {
    const int variable = program.variableCount();
    program.variables.push_back({name, 0, 1, true});
    Switch& added = switches_.emplace_back(Switch{variable});
    double sum = 0;
    for (const Carrier* carrier : behind) {
        added.behind.push_back(carrier->variable);
        sum += carrier->most;
    }
    // A row for each carrier makes the relaxation far tighter, and a large one far slower.
    constexpr std::size_t mostTiedSingly = 20'000;
    const bool tiesSingly = carriers.size() <= mostTiedSingly;
    if (!tiesSingly || most < sum) {
        program.rows.push_back({"if_" + name, sumOfCarriers(behind), -infinity, 0});
        program.rows.back().terms.push_back({variable, -std::min(most, sum)});
        mergeTerms(program.rows.back().terms);
    }
    for (const Carrier* carrier : behind) {
        if (!tiesSingly || (most < sum && carrier->most >= most))
            continue;
        program.rows.push_back({"if_" + program.variables[carrier->variable].name + "_" + name,
                                {{carrier->variable, 1}, {variable, -carrier->most}},
                                -infinity,
                                0});
        mergeTerms(program.rows.back().terms);
    }
    return variable;
}

void NetworkModel::addCharges(const Network& network, const ArcValues& usable, std::size_t part, double total) {
    const auto pay = [&](std::map<int, int>& known, int item, const std::string& name, double charge,
                         const std::vector<const Carrier*>& behind, std::optional<Decimal> capacity) {
        if (charge > 0 && !known.contains(item))
            known[item] = addSwitch("open_" + name, behind,
                                    capacity && load_ < 0 ? std::min(total, capacity->toDouble()) : total);
        if (charge > 0)
            program.objectives.back().terms.push_back({known[item], charge});
    };
    const int column = network.findColumn(Network::capacityColumn);
    for (const auto& [slot, behind] : groupedBy(carriers, &Carrier::slot)) {
        const int arc = usable.arcs[slot];
        pay(arcSwitches_, arc, "arc_" + std::to_string(arc + 1),
            requireCharge(usable.values[part][slot], network.placeOf(arc), network.arcName(arc)), behind,
            capacitiesCount ? capacityOf(network, column, arc) : std::nullopt);
    }
    if (usable.atNodes[part].empty())
        return;
    const std::vector<std::optional<Decimal>> capacities =
        capacitiesCount ? nodeCapacities(network) : std::vector<std::optional<Decimal>>();
    for (const auto& [node, behind] : groupedBy(carriers, &Carrier::tail)) {
        const std::string& name = network.nodes[node].name();
        pay(nodeSwitches_, node, name,
            requireCharge(usable.atNodes[part][node].value_or(Decimal{}), network.placeOfNode(node), name), behind,
            capacities.empty() ? std::nullopt : capacities[node]);
    }
}

/// One switch for each value says that an arc as bad as that is in use, and pays the step from the value before.
void NetworkModel::addThresholds(const ArcValues& usable, std::size_t part, Measure measure, double total) {
    const int sign = signOf(usualSenseOf(measure));
    std::map<Rational, std::vector<const Carrier*>, std::greater<>> byValue;
    for (const Carrier& carrier : carriers)
        byValue[sign * fractionOf(usable.leaving(carrier.tail, carrier.slot, part, measure))].push_back(&carrier);
    int worse = -1;
    for (auto level = byValue.begin(); level != byValue.end(); ++level) {
        const bool isBest = std::next(level) == byValue.end();
        const double step = sign * toDouble(isBest ? level->first : Rational(level->first - std::next(level)->first));
        if (isBest && level->first <= 0) {
            program.objectives.back().constant += step;
            break;
        }
        const std::string name = "reaches_" + std::to_string(switches_.size() + 1);
        const int variable = addSwitch(name, level->second, total * static_cast<double>(level->second.size()));
        program.objectives.back().terms.push_back({variable, step});
        if (worse >= 0) {
            program.rows.push_back({"then_" + name, {{worse, 1}, {variable, -1}}, -infinity, 0});
            switches_.back().behind.push_back(worse);
        }
        worse = variable;
    }
}

void NetworkModel::addObjectives(const Network& network, const ArcValues& usable, std::span<const Objective> objectives,
                                 double total) {
    std::size_t part = 0;
    for (const Objective& objective : objectives) {
        program.objectives.push_back({objective.name, objective.sense});
        for (const Objective& own : objective.measures()) {
            std::vector<Term>& terms = program.objectives.back().terms;
            if (own.countsEachUnit())
                for (const Carrier& carrier : carriers)
                    terms.push_back(
                        {carrier.variable, usable.leaving(carrier.tail, carrier.slot, part, own.measure).toDouble()});
            else if (own.measure == Measure::flow)
                terms.push_back({sentVariable, 1});
            else if (own.measure == Measure::load)
                terms.push_back({loadVariable(), factorOfLoad(network, own)});
            else if (own.measure == Measure::fixed)
                addCharges(network, usable, part, total);
            else
                addThresholds(usable, part, own.measure, total);
            ++part;
        }
        mergeTerms(program.objectives.back().terms);
    }
}

std::vector<double> NetworkModel::stored(std::vector<double> variables) const {
    for (std::size_t rank = switches_.size(); rank-- > 0;)
        if (variables[switches_[rank].variable] == 0)
            for (const int variable : switches_[rank].behind)
                variables[variable] = 0;
    // What rounding has left on an arc would count as using it.
    double largest = 0;
    for (const Carrier& carrier : carriers)
        largest = std::max(largest, variables[carrier.variable]);
    for (const Carrier& carrier : carriers)
        if (double& amount = variables[carrier.variable]; amount < tolerance::cancellation * largest)
            amount = 0;
    return toStored(variables);
}

std::vector<double> NetworkModel::variablesAt(const Result& claims, const Point& point, int alternative) const {
    const auto ownAt = [&](const Point& one, int other) {
        std::vector<double> variables = fromStored(claims.solutions.vectors().dense(one.solution + other));
        variables.resize(program.variables.size());
        return variables;
    };
    std::vector<double> variables = ownAt(point, alternative);
    // At an open end a site may just have run empty, though the whole segment pays for it.
    const Frontier& frontier = claims.frontier;
    const auto index = static_cast<int>(&point - frontier.points.data());
    const int partner = !point.isOpen                     ? -1
                        : frontier.segmentFrom(index)     ? index + 1
                        : frontier.segmentFrom(index - 1) ? index - 1
                                                          : -1;
    const std::vector<double> beside =
        partner >= 0 && frontier.points[partner].solutionCount > 0 ? ownAt(frontier.points[partner], 0) : variables;
    for (const Switch& own : switches_)
        variables[own.variable] =
            std::ranges::any_of(own.behind, [&](int other) { return variables[other] + beside[other] > 0; }) ? 1 : 0;
    double load = 0;
    for (const int row : loadRows_) {
        const std::span<const Term> terms = program.rows[row].terms;
        load = std::max(load, evaluate(terms.first(terms.size() - 1), variables).value / -terms.back().coefficient);
    }
    if (load_ >= 0)
        variables[load_] = load;
    return variables;
}

std::vector<double> NetworkModel::valuesAt(const Result& result, const Point& point) const {
    const std::vector<double> variables = variablesAt(result, point, 0);
    std::vector<double> values = point.values;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const LinearObjective& objective = program.objectives[k];
        const double reached = objective.constant + evaluate(objective.terms, variables).value;
        if (std::abs(reached - values[k]) > tolerance::feasibility * std::abs(values[k]))
            values[k] = tidied(reached, reached);
    }
    return values;
}

std::unique_ptr<Checker> NetworkModel::checker(std::optional<NetworkModel> built, const Result& claims, Run& run) {
    if (!built)
        return nullptr;
    Program program = built->program;
    addLimitRows(program, run.result().limits);
    program.objectives = LinearTask(program, program.objectives).objectives;
    const auto claimed = [model = std::move(*built),
                          &claims](const Location& location) -> std::variant<std::vector<double>, Message> {
        const std::vector<double> flows = vectorAt(claims, location);
        const std::vector<double> carried = model.toStored(model.fromStored(flows));
        for (int arc = 0; arc < model.arcCount && !location.isBlend(); ++arc)
            if (std::abs(carried[arc] - flows[arc]) > tolerance::verified * (std::abs(flows[arc]) + 1))
                return makeMessage(Code::note, {},
                                   Core::tr("the flow of point %1 uses arc %2 in a way that it may not"),
                                   location.point + 1, arc + 1);
        return blendAt(claims.frontier, location,
                       [&](const Point& point) { return model.variablesAt(claims, point, location.alternative); });
    };
    return programChecker(std::move(program), claims, run, claimed);
}

Domain domainOfModel(std::span<const Objective> objectives, bool whole) {
    bool hasSwitches = false;
    int onAmounts = 0;
    for (const Objective& objective : objectives) {
        if (objective.measure == Measure::product)
            fail(Code::unsupported, {}, Core::tr("%1 is not linear; choose objectives that add up along the arcs"),
                 excerpt(objective.name));
        if (!objective.countsEachUnit() && objective.measure != Measure::flow &&
            objective.sense != usualSenseOf(objective.measure))
            fail(Code::unsupported, {},
                 Core::tr("optimised in that direction, %1 rewards a flow for using arcs, which a trickle would do"),
                 excerpt(objective.name));
        hasSwitches = hasSwitches || objective.has(Measure::fixed) || objective.has(Measure::worst) ||
                      objective.has(Measure::bottleneck);
        onAmounts +=
            std::ranges::any_of(objective.measures(),
                                [whole](const Objective& part) {
                                    return part.measure == Measure::load ||
                                           (!whole && (part.countsEachUnit() || part.measure == Measure::flow));
                                })
                ? 1
                : 0;
    }
    return !hasSwitches && !whole ? Domain::continuous : onAmounts > 1 ? Domain::mixed : Domain::integer;
}

double factorOfLoad(const Network& network, const Objective& load) {
    return load.expression.empty()
               ? 1
               : toDouble(ColumnFormula(network, load.expression, ColumnFormula::Use::objective).on(0).number);
}

void requireNoReward(const Network& network, const ArcValues& usable, std::span<const Objective> measures) {
    for (std::size_t part = 0; part < measures.size(); ++part) {
        for (std::size_t slot = 0; measures[part].countsEachUnit() && slot < usable.arcs.size(); ++slot) {
            const Arc& arc = network.arcs[usable.arcs[slot]];
            const auto rewards = [&](int node) {
                return signOf(measures[part].sense) * usable.leaving(node, slot, part, Measure::sum).mantissa < 0;
            };
            if (rewards(arc.tail) || (arc.twoWay && rewards(arc.head)))
                fail(Code::unsupported, network.placeOf(usable.arcs[slot]),
                     Core::tr("using %1 improves %2, so detours would pay; this kind of question needs costs of 0 or "
                              "more, to be minimised"),
                     excerpt(network.arcName(usable.arcs[slot])), excerpt(measures[part].name));
        }
    }
}

void addLimitRows(Program& program, const Limits& limits) {
    for (std::size_t k = 0; k < limits.size(); ++k)
        if (limits[k])
            program.rows.push_back(limitRow(program.objectives[k], *limits[k]));
}

} // namespace paretoscope
