#include "core/decide/plan.h"

#include "core/kinds/backup/route_pair.h"
#include "core/kinds/common/paths.h"
#include "core/kinds/kinds.h"
#include "core/model/streets.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

bool isSummed(const Objective& objective) {
    return objective.countsEachUnit() || objective.measure == Measure::fixed || objective.measure == Measure::linear ||
           objective.measure == Measure::mixture;
}

double combined(Measure measure, double a, double b) {
    return measure == Measure::worst        ? std::max(a, b)
           : measure == Measure::bottleneck ? std::min(a, b)
           : measure == Measure::product    ? a * b
                                            : a + b;
}

std::optional<double> asDouble(std::optional<Decimal> number) {
    return number ? std::optional(number->toDouble()) : std::nullopt;
}

void addRest(Plan& plan) {
    PlanRow rest{.subject = PlanRow::Subject::rest, .values = std::vector<std::optional<double>>(plan.totals.size())};
    bool isNeeded = false;
    for (std::size_t k = 0; k < plan.totals.size(); ++k) {
        Activity sum;
        for (const PlanRow& row : plan.rows)
            sum = {sum.value + row.values[k].value_or(0), sum.size + std::abs(row.values[k].value_or(0))};
        constexpr double rounding = 1e-8;
        if (plan.addsUp[k] && std::abs(plan.totals[k] - sum.value) > rounding * (sum.size + std::abs(plan.totals[k]))) {
            rest.values[k] = plan.totals[k] - sum.value;
            isNeeded = true;
        }
    }
    if (isNeeded)
        plan.rows.push_back(std::move(rest));
}

} // namespace

Planner::Planner(const Problem& problem, const Question& question, const Result& result)
    : problem_(problem), network_(std::get_if<Network>(&problem)), result_(result),
      solutions_(solutionsOf(problem, result)), measures_(measuresOf(result.frontier.objectives)) {
    std::vector<Message> saidBefore;
    if (network_)
        usable_ = collectArcValues(*network_, ArcRules::of(question), measures_, saidBefore);
}

Plan Planner::at(const Location& location) const {
    Plan plan{{}, valuesAt(result_, location), {}};
    std::ranges::transform(result_.frontier.objectives, std::back_inserter(plan.addsUp), isSummed);
    switch (result_.kind) {
    case Kind::plan:
        addVariables(plan, location);
        break;
    case Kind::routes:
        addRoute(plan, solutions_->byItem(location), false);
        break;
    case Kind::backup: {
        const RoutePair pair = RoutePair::at(*network_, result_, location);
        addRoute(plan, pair.routes[0], false);
        addRoute(plan, pair.routes[1], true);
        break;
    }
    case Kind::flow:
    case Kind::demands:
        addFlows(plan, location);
        break;
    }
    for (std::size_t k = 0; k < plan.totals.size(); ++k)
        for (PlanRow& row : plan.rows)
            if (const Objective& own = result_.frontier.objectives[k];
                own.measure == Measure::load && own.expression.empty())
                row.values[k] = row.useOfCapacity();
    addRest(plan);
    return plan;
}

void Planner::addVariables(Plan& plan, const Location& location) const {
    const auto& program = std::get<Program>(problem_);
    const std::vector<Objective>& objectives = result_.frontier.objectives;
    for (int variable = 0; variable < program.variableCount(); ++variable) {
        const double upper = program.variables[variable].upper;
        plan.rows.push_back({.subject = PlanRow::Subject::variable,
                             .item = variable,
                             .capacity = upper < infinity ? std::optional(upper) : std::nullopt,
                             .values = std::vector<std::optional<double>>(objectives.size())});
    }
    for (const auto& [variable, value] : solutions_->byItem(location))
        plan.rows[variable].amount = value;
    for (std::size_t k = 0; k < objectives.size(); ++k)
        for (const Term& term : sumOf(program, objectives[k]).terms)
            plan.rows[term.variable].values[k] = term.coefficient * plan.rows[term.variable].amount + 0.0;
}

std::optional<std::size_t> Planner::slotOf(int arc) const {
    const auto found = std::ranges::lower_bound(usable_.arcs, arc);
    return found != usable_.arcs.end() && *found == arc ? std::optional<std::size_t>(found - usable_.arcs.begin())
                                                        : std::nullopt;
}

void Planner::count(PlanRow& row, const std::function<std::optional<Decimal>(std::size_t)>& valueOf) const {
    const std::vector<Objective>& objectives = result_.frontier.objectives;
    row.values.resize(objectives.size());
    for (std::size_t k = 0, part = 0; k < objectives.size(); ++k) {
        for (const Objective& own : objectives[k].measures()) {
            const std::optional<Decimal> unit = valueOf(part++);
            // The largest value within a sum of measures belongs to no one row, and is left to the rest.
            if (!unit || row.amount == 0 || own.measure == Measure::flow || own.measure == Measure::load ||
                isSummed(own) != isSummed(objectives[k]))
                continue;
            const double value = unit->toDouble() * (own.countsEachUnit() ? row.amount : 1);
            row.values[k] = row.values[k] ? combined(own.measure, row.values[k].value_or(0), value) : value;
        }
    }
}

void Planner::addRoute(Plan& plan, std::span<const Entry> steps, bool isBackup) const {
    std::vector<StreetLeg> legs;
    if (const int streets = streetColumnOf(*network_); streets >= 0)
        legs = streetLegsOf(network_->columns[streets], steps);
    else
        std::ranges::transform(steps, std::back_inserter(legs), [](const Entry& step) {
            return StreetLeg{{}, {&step, 1}};
        });
    for (const StreetLeg& leg : legs) {
        PlanRow& row = plan.rows.emplace_back(PlanRow{.item = leg.steps[0].index,
                                                      .steps = {leg.steps.begin(), leg.steps.end()},
                                                      .isBackup = isBackup,
                                                      .amount = 1});
        for (const Entry& step : leg.steps)
            count(row, [&, slot = slotOf(step.index)](std::size_t part) {
                return slot ? std::optional(
                                  usable_.leaving(startOf(*network_, step), *slot, part, measures_[part].measure))
                            : std::nullopt;
            });
    }
}

void Planner::addFlows(Plan& plan, const Location& location) const {
    const int capacities = network_->findColumn(Network::capacityColumn);
    for (const auto& [arc, flow] : solutions_->byItem(location)) {
        PlanRow& row = plan.rows.emplace_back(PlanRow{.item = arc,
                                                      .steps = {{arc, flow < 0 ? -1.0 : 1.0}},
                                                      .amount = std::abs(flow),
                                                      .capacity = asDouble(capacityOf(*network_, capacities, arc))});
        count(row, [&, slot = slotOf(arc)](std::size_t part) {
            const Objective& own = measures_[part];
            const bool isOnlyOfNodes = own.index < 0 && own.nodeIndex >= 0;
            return slot && !isOnlyOfNodes ? std::optional(usable_.values[part][*slot]) : std::nullopt;
        });
    }
    const std::vector<double> outflows = solutions_->byNode(location);
    const std::vector<std::optional<Decimal>> limits = nodeCapacities(*network_);
    for (int node = 0; node < std::ssize(outflows); ++node) {
        const auto valueOf = [&](std::size_t part) {
            return usable_.atNodes[part].empty() ? std::nullopt : usable_.atNodes[part][node];
        };
        PlanRow row{.subject = PlanRow::Subject::site,
                    .item = node,
                    .amount = outflows[node],
                    .capacity = limits.empty() ? std::nullopt : asDouble(limits[node])};
        bool isSite = row.capacity.has_value();
        for (std::size_t part = 0; part < measures_.size(); ++part)
            isSite = isSite || valueOf(part);
        if (isSite && network_->nodes[node].enabled)
            count(plan.rows.emplace_back(std::move(row)), valueOf);
    }
}

} // namespace paretoscope
