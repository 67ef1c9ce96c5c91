#include "core/kinds/flow/whole_flow.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/engines/network/network_sweep.h"
#include "core/kinds/common/network_model.h"
#include "core/kinds/flow/flow_as_program.h"
#include "core/kinds/flow/flow_bounds.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/model/rational.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace paretoscope {
namespace {

/// Rounds the bounds inwards. False, with the run finished, if that leaves no flow.
bool countInWholeUnits(FlowProblem& problem, Run& run) {
    Int128 unit = 1;
    for (; problem.amountExponent < 0 && unit < Int128{1} << 120; ++problem.amountExponent)
        unit *= 10;
    for (; problem.amountExponent > 0; --problem.amountExponent)
        for (std::vector<Int128>* amounts : {&problem.lower, &problem.upper, &problem.supply})
            for (Int128& amount : *amounts)
                amount *= amounts == &problem.upper && amount == FlowProblem::unlimited ? 1 : 10;
    const auto floorOf = [unit](Int128 amount) { return amount / unit - (amount % unit < 0 ? 1 : 0); };
    bool possible = true;
    for (Int128& supply : problem.supply) {
        possible = possible && supply % unit == 0;
        supply /= unit;
    }
    for (int link = 0; link < problem.linkCount(); ++link) {
        problem.lower[link] = -floorOf(-problem.lower[link]);
        if (problem.upper[link] != FlowProblem::unlimited) {
            problem.upper[link] = floorOf(problem.upper[link]);
            possible = possible && problem.lower[link] <= problem.upper[link];
        }
    }
    if (!possible)
        run.finishInfeasible(makeMessage(Code::noSolution, {},
                                         Core::tr("no flow in whole units exists: a supply is not whole, or an arc’s "
                                                  "bounds have no whole number between them")));
    return possible;
}

/// As far as doubles count in ones, with room for sums.
constexpr double mostCounted = 0x1p40;

/// Thirds written out in full make the smallest decimal too small to count in. This counts in thirds of a larger one,
/// if all amounts allow it, and returns into how many parts that is divided.
int countInFractions(FlowProblem& problem) {
    std::vector<std::pair<Int128*, Rational>> exact;
    mpz_class denominator = 1;
    for (std::vector<Int128>* amounts : {&problem.lower, &problem.upper, &problem.supply}) {
        for (Int128& amount : *amounts) {
            if (amounts == &problem.upper && amount == FlowProblem::unlimited)
                continue;
            exact.emplace_back(&amount, recoveredFraction(problem.amount(amount)));
            denominator = lcm(denominator, exact.back().second.get_den());
        }
    }
    int exponent = 0;
    mpz_class parts = denominator;
    for (; gcd(parts, 10) > 1; --exponent)
        parts /= gcd(parts, 10);
    const Rational perUnit = parts * rationalOf(1, -exponent);
    Rational balance;
    for (const auto& [amount, value] : std::span(exact).last(problem.supply.size()))
        balance += value;
    constexpr int mostParts = 1000;
    const auto fits = [&](const auto& one) { return abs(one.second) * perUnit < mostCounted; };
    if (balance != 0 || parts > mostParts || !std::ranges::all_of(exact, fits))
        return 1;
    for (const auto& [amount, value] : exact)
        *amount = Rational(value * perUnit).get_num().get_si();
    problem.amountExponent = exponent;
    return static_cast<int>(parts.get_si());
}

void addGates(const Network& network, WholeFlow& flow, Run& run) {
    const FlowProblem& problem = flow.problem;
    requireBoundedCost(problem, run);
    std::map<int, std::map<std::size_t, double>> charged;
    for (std::size_t k = 0; k < problem.charges.size(); ++k) {
        for (const auto& [arc, value] : problem.charges[k]) {
            if (flow.isProduct[k] ? value.mantissa == 0 : value.mantissa < 0)
                fail(Code::badInput, network.placeOf(arc),
                     flow.isProduct[k] ? Core::tr("%1 has the probability 0; switch it off, or give it a small one")
                                       : Core::tr("the charge of %1 is negative, so a trickle of flow would earn it"),
                     excerpt(network.arcName(arc)));
            if (const double charge = flow.isProduct[k] ? -std::log(value.toDouble()) : value.toDouble(); charge > 0)
                charged[arc][k] = charge;
        }
    }
    const std::vector<double> most = impliedCapacities(problem);
    for (int link = 0; link < problem.linkCount(); ++link) {
        Variable& variable = flow.program.variables[link];
        variable.upper = std::min(variable.upper, most[link]);
        if (const int arc = problem.links[link].arc; charged.contains(arc)) {
            if (flow.gates.empty() || flow.gates.back().arc != arc)
                flow.gates.push_back({arc});
            flow.gates.back().links.push_back(link);
            flow.gates.back().most = std::max({flow.gates.back().most, variable.upper, -variable.lower, 1.0});
        }
    }
    for (const WholeFlow::Gate& gate : flow.gates) {
        const int index = flow.program.variableCount();
        const double lower = flow.program.variables[gate.links[0]].lower;
        flow.program.variables.push_back({network.arcName(gate.arc), lower > 0 ? 1.0 : 0.0, 1, true});
        Row row{"gate", {}, -infinity, 0};
        for (const int link : gate.links)
            row.terms.push_back({link, 1});
        row.terms.push_back({index, -gate.most});
        flow.program.rows.push_back(row);
        if (lower < 0)
            flow.program.rows.push_back({"gate", {{gate.links[0], 1}, {index, -lower}}, 0, infinity});
        for (std::size_t k = 0; k < problem.charges.size(); ++k)
            if (const double charge = charged[gate.arc][k]; charge > 0)
                flow.program.objectives[k].terms.push_back({index, charge});
    }
}

} // namespace

std::optional<WholeFlow> WholeFlow::of(const FlowTask& task, Run& run) {
    const Network& network = task.network;
    std::optional<FlowProblem> built = buildFlowProblem(task, run);
    if (!built || (task.whole && !countInWholeUnits(*built, run)) ||
        !FlowOptimiser<Int128>(*built, run).findFeasibleFlow(network))
        return std::nullopt;
    const std::vector<Objective>& objectives = run.frontier().objectives;
    // With one objective on the amounts, each set of open arcs has a whole best flow. With two it has a line of them.
    if (!task.whole && std::ssize(objectives) - std::ranges::count_if(objectives, &Objective::isCharge) > 1)
        fail(Code::unsupported, {},
             Core::tr("beside a charge, two objectives depend on the amounts, so the frontier has both points and "
                      "lines; ask for the flow in whole units"));
    const int parts = !task.whole && mostEverSent(*built) >= mostCounted ? countInFractions(*built) : 1;
    WholeFlow flow{std::move(*built), {}, {}, {}, network.arcCount(), parts};
    FlowProblem inUnits = flow.problem;
    for (ScaledIntegers& costs : inUnits.costs)
        costs.exponent += inUnits.amountExponent;
    inUnits.amountExponent = 0;
    std::vector<Objective> minimised(inUnits.costs.size());
    flow.isProduct.resize(minimised.size());
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        minimised[k].name = objectives[k].name;
        flow.isProduct[k] = objectives[k].measure == Measure::product;
    }
    flow.program = flowAsProgram(network, inUnits, minimised);
    for (LinearObjective& objective : flow.program.objectives)
        for (Term& term : objective.terms)
            term.coefficient /= parts;
    const std::vector<std::string> names = linkNames(network, flow.problem.links);
    for (int link = 0; link < flow.problem.linkCount(); ++link) {
        flow.program.variables[link].name = names[link];
        flow.program.variables[link].integer = true;
    }
    if (std::ranges::any_of(objectives, &Objective::isCharge))
        addGates(network, flow, run);
    Limits costLimits = run.result().limits;
    for (std::size_t k = 0; k < costLimits.size(); ++k) {
        if (std::optional<double>& limit = costLimits[k]; limit && flow.isProduct[k])
            limit = *limit > 0 ? std::optional(-std::log(*limit) + tolerance::objective) : std::nullopt;
        else if (limit)
            *limit *= signOf(objectives[k].sense);
    }
    addLimitRows(flow.program, costLimits);
    return flow;
}

IntegerTask WholeFlow::task(std::optional<std::size_t> only) const {
    IntegerTask task(program, {program.objectives[only.value_or(0)], only ? LinearObjective() : program.objectives[1]});
    const int linkCount = problem.linkCount();
    task.isLogarithm = {isProduct[only.value_or(0)], !only && isProduct[1]};
    task.branchFirst.resize(linkCount);
    task.branchFirst.resize(program.variables.size(), true);
    task.gatedArcs.resize(linkCount, -1);
    for (const Gate& gate : gates)
        task.gatedArcs.push_back(gate.arc);
    task.complete = [this, linkCount](std::vector<double>& values) {
        // Flow both ways along one arc is no other solution than its balance.
        for (int link = 1; link < linkCount; ++link) {
            if (problem.links[link].backward && problem.links[link - 1].arc == problem.links[link].arc) {
                const double both = std::min(values[link - 1], values[link]);
                values[link - 1] -= both;
                values[link] -= both;
            }
        }
        for (std::size_t gate = 0; gate < gates.size(); ++gate)
            values[linkCount + gate] =
                std::ranges::any_of(gates[gate].links, [&](int link) { return values[link] != 0; }) ? 1 : 0;
    };
    task.reportedAs = [this, linkCount](std::span<const double> values) {
        std::vector<double> flows = arcFlowsOf(values, problem.links, arcCount);
        for (double& flow : flows)
            flow = problem.amount(static_cast<Int128>(flow)) / parts;
        return flows;
    };
    return task;
}

} // namespace paretoscope
