#include "core/decide/outages.h"

#include "core/decide/comparison.h"
#include "core/decide/usage.h"
#include "core/frontier/covering.h"
#include "core/kinds/demands/demand_flows.h"
#include "core/kinds/kinds.h"
#include "core/model/failure.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"
#include "core/solve.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

void requireOutages(const Problem& problem) {
    if (!std::holds_alternative<Network>(problem))
        fail(Code::badQuestion, {}, Core::tr("only a network has arcs and nodes that can fail"));
}

OutageStudy::OutageStudy(const Problem& problem, Request request, const Result& today, Owner failing)
    : network_(std::get<Network>(problem)), request_(std::move(request)), today_(today), failing_(failing),
      isUsed_(itemCount()), isTerminal_(itemCount()) {
    const Frontier& frontier = today.frontier;
    if (frontier.points.empty() || !today.solutions.areKept)
        fail(Code::badQuestion, {}, Core::tr("there are no solutions that a failure could take away"));
    request_.question.best.clear();
    request_.settings.keepSolutions = request_.settings.recordSteps = false;
    request_.question.allSolutions = false;
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        const auto [low, high] = extentOf(frontier, k);
        ranges_.push_back(signOf(frontier.objectives[k].sense) * (high > low ? high - low
                                                                  : low != 0 ? std::abs(low)
                                                                             : 1));
    }
    const Usage usage(*solutionsOf(problem, today));
    for (int arc = 0; arc < network_.arcCount(); ++arc) {
        if (usage.inSome(arc) && failing == Owner::arcs)
            isUsed_[arc] = true;
        else if (usage.inSome(arc))
            isUsed_[network_.arcs[arc].tail] = isUsed_[network_.arcs[arc].head] = true;
    }
    for (int node = 0; failing == Owner::nodes && node < network_.nodeCount(); ++node)
        isTerminal_[node] = node == today.source || node == today.target ||
                            (today.kind == Kind::flow && today.source < 0 && network_.nodes[node].supply.mantissa < 0);
    for (const std::string& name : failing == Owner::nodes ? request_.question.via : std::vector<std::string>())
        isTerminal_[network_.nodeNamed(trimmed(name))] = true;
}

void OutageStudy::loseDemands(Network& network, Outage& outage) const {
    const auto total = [&] {
        double sum = 0;
        for (const Demand& demand : network.demands)
            sum += DemandFlows::counts(network, demand) ? demand.amount.toDouble() : 0;
        return sum;
    };
    const double before = total();
    for (Demand& demand : network.demands)
        if (demand.origin == outage.item || demand.destination == outage.item)
            demand.amount = {};
    outage.lostShare = 1 - total() / before;
}

Outage OutageStudy::assess(int item, const std::stop_token& stop) const {
    Outage outage{item, isTerminal_[item] ? Outage::Effect::terminal : Outage::Effect::unused};
    if (!needsSolving(item))
        return outage;
    outage.effect = Outage::Effect::unknown;
    if (stop.stop_requested())
        return outage;
    Problem reduced = network_;
    auto& network = std::get<Network>(reduced);
    if (failing_ == Owner::nodes && today_.kind == Kind::demands)
        loseDemands(network, outage);
    if (outage.lostShare == 1) {
        outage.effect = Outage::Effect::cuts;
        outage.reason = makeMessage(Code::noSolution, {}, Core::tr("every demand starts or ends there"));
        return outage;
    }
    Result result;
    outage.reason = failureOf([&] {
        if (outage.lostShare > 0) {
            result = solve(reduced, request_.question, request_.settings, {}, stop);
            outage.ofOtherDemands = baselineOf(result);
        }
        (failing_ == Owner::arcs ? network.arcs[item].enabled : network.nodes[item].enabled) = false;
        if (outage.lostShare == 0 || result.status != Status::partial)
            result = solve(reduced, request_.question, request_.settings, {}, stop);
    });
    if (!outage.reason && (result.status == Status::partial || result.frontier.points.empty()) &&
        !result.messages.empty())
        outage.reason = result.messages.back();
    if (result.status == Status::infeasible)
        outage.effect = Outage::Effect::cuts;
    else if (!outage.reason && result.status != Status::partial && !result.frontier.points.empty())
        outage.effect = Outage::Effect::worsens;
    outage.frontier = baselineOf(result);
    return outage;
}

void OutageStudy::measure(Outage& outage, const std::vector<double>& point) const {
    const auto lagOf = [&](const std::vector<double>& other, std::size_t k) {
        return (other[k] - point[k]) / ranges_[k];
    };
    double least = infinity;
    std::vector<double> nearest;
    const auto offer = [&](const std::vector<double>& other) {
        const double lag = lagBehind(other, point, ranges_);
        if (lag < least)
            nearest = other;
        least = std::min(least, lag);
    };
    const std::vector<std::vector<double>>& left = outage.frontier.points;
    for (std::size_t index = 0; index < left.size() && least > outage.loss; ++index) {
        offer(left[index]);
        if (point.size() != 2 || !outage.frontier.joinsNext(index))
            continue;
        // Along a segment the lag is least where it is the same in both objectives.
        const double start = lagOf(left[index], 0) - lagOf(left[index], 1);
        const double end = lagOf(left[index + 1], 0) - lagOf(left[index + 1], 1);
        if (const double share = start / (start - end); start < 0 && end > 0)
            offer({std::lerp(left[index][0], left[index + 1][0], share),
                   std::lerp(left[index][1], left[index + 1][1], share)});
    }
    if (least > std::max(outage.loss, tolerance::agreement)) {
        outage.loss = least;
        outage.before = point;
        outage.after = std::move(nearest);
    }
}

std::vector<std::vector<double>> OutageStudy::pointsHitBy(const Outage& outage,
                                                          const std::vector<double>& chosen) const {
    const std::vector<std::vector<double>>& others = outage.ofOtherDemands.points;
    if (chosen.empty())
        return others.empty() ? baselineOf(today_).points : others;
    if (others.empty())
        return {chosen};
    // The plan for the other demands that lies as far along their frontier as the chosen one does along today's.
    const double share = (chosen[0] - today_.frontier.points[0].values[0]) / ranges_[0];
    const double wanted = std::lerp(others.front()[0], others.back()[0], share);
    return {
        *std::ranges::min_element(others, {}, [&](const std::vector<double>& z) { return std::abs(z[0] - wanted); })};
}

void OutageStudy::weigh(Outage& outage, const std::vector<double>& chosen) const {
    if (outage.effect != Outage::Effect::worsens && outage.effect != Outage::Effect::none)
        return;
    outage.loss = 0;
    outage.before = outage.after = {};
    for (const std::vector<double>& point : pointsHitBy(outage, chosen))
        measure(outage, point);
    outage.effect = outage.loss > 0 ? Outage::Effect::worsens : Outage::Effect::none;
}

bool OutageStudy::isWorse(const Outage& a, const Outage& b) {
    return std::tuple(a.effect, -a.loss, -a.lostShare, a.item) < std::tuple(b.effect, -b.loss, -b.lostShare, b.item);
}

void OutageStudy::rank(std::vector<Outage>& outages, const std::vector<double>& chosen) const {
    for (Outage& outage : outages)
        weigh(outage, chosen);
    std::ranges::sort(outages, isWorse);
}

} // namespace paretoscope
