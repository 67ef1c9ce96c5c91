#include "core/methods/benders/block_decomposition.h"

namespace paretoscope {
namespace {

constexpr std::size_t variablesWorthSharing = 300;

BendersBlock::Whole wholeOf(const LinearTask& task, const Split& split) {
    BendersBlock::Whole whole{
        task.program, split, {}, {task.weightedCosts(std::array{1.0, 0.0}), task.weightedCosts(std::array{0.0, 1.0})}};
    std::vector<int> counts(split.blockCount + 1);
    for (const int block : split.blockOfVariable)
        whole.placeOf.push_back(counts[block + 1]++);
    const StandardForm form(task);
    for (const std::size_t k : {0, 1}) {
        std::vector<double> costs = form.costs[k];
        for (const int variable : split.masterVariables)
            costs[variable] = 0;
        whole.units[k] = typicalUnit(costs) * form.costUnit[k];
    }
    for (const int variable : split.masterVariables)
        whole.masterUnits.push_back(form.unit[variable]);
    return whole;
}

std::vector<BendersBlock::Part> partsOf(const Split& split) {
    std::vector<BendersBlock::Part> parts(split.blockCount);
    for (int variable = 0; variable < std::ssize(split.blockOfVariable); ++variable)
        if (split.blockOfVariable[variable] != Split::master)
            parts[split.blockOfVariable[variable]].variables.push_back(variable);
    for (int row = 0; row < std::ssize(split.blockOfRow); ++row)
        if (split.blockOfRow[row] != Split::master)
            parts[split.blockOfRow[row]].rows.push_back(row);
    return parts;
}

Master::Options inGroups(Master::Options options, const Split& split) {
    // By measurement. Fewer groups take more cuts, and more make the master slow. The cuts of a very large group are
    // so nearly parallel that the master cannot tell them apart.
    constexpr int usualGroups = 16;
    constexpr int mostInAGroup = 250;
    options.groupCount =
        std::clamp(split.blockCount / mostInAGroup, std::min(split.blockCount, usualGroups), split.blockCount);
    return options;
}

Proposal along(Proposal from, const Proposal& direction, double steps) {
    for (std::size_t index = 0; index < from.y.size(); ++index)
        from.y[index] += steps * direction.y[index];
    for (std::size_t group = 0; group < from.thetas.size(); ++group)
        for (const std::size_t k : {0, 1})
            from.thetas[group][k] += steps * direction.thetas[group][k];
    return from;
}

} // namespace

BlockDecomposition::BlockDecomposition(const LinearTask& task, const Split& split, const Master::Options& options,
                                       Run& run)
    : run_(run), whole_(wholeOf(task, split)), parts_(partsOf(split)),
      master_(task, split, whole_.units, inGroups(options, split), run), groups_(master_.groupCount()),
      crew_(run.threadCount()) {
    crew_.forEach(
        groups_.size(), run.usesThreads(whole_.placeOf.size() >= variablesWorthSharing), [&](std::size_t group, int) {
            const std::size_t first = group * parts_.size() / groups_.size();
            const std::size_t end = (group + 1) * parts_.size() / groups_.size();
            groups_[group] = std::make_unique<BlockGroup>(whole_, std::span(parts_).subspan(first, end - first), run);
        });
}

bool BlockDecomposition::cutsOff(const Proposal& proposal, const Proposal& place, Weights weights, bool sweeps) {
    ++run_.stats().nodes;
    run_.checkpoint();
    const double first = weights[0] * whole_.units[0];
    const double mix = first / (first + weights[1] * whole_.units[1]);

    std::vector<std::vector<Master::GroupCut>> found(groups_.size());
    // From one point of a sweep to the next, too few blocks change to keep a second thread busy.
    const bool isLong = !confirmed_ && run_.usesThreads(whole_.placeOf.size() >= variablesWorthSharing);
    crew_.forEach(groups_.size(), isLong, [&](std::size_t index, int) {
        BlockGroup& group = *groups_[index];
        const int number = static_cast<int>(index);
        const auto isBrokenThere = [&](const Master::Cut& cut) { return master_.isBrokenBy(cut, place, number); };
        if (std::optional<Master::Cut> cut = group.moveTo(place.y, mix, isBrokenThere))
            return found[index].push_back({std::move(*cut), number});
        // A sweep would make the same proposal again after a cut that only the place breaks.
        const auto isBroken = [&](const Master::Cut& cut) {
            return isBrokenThere(cut) && (!sweeps || &place == &proposal || master_.isBrokenBy(cut, proposal, number));
        };
        if (sweeps ? group.reach(place.y, place.thetas[index], isBroken) : !isBroken(group.cutFor(mix)))
            return;
        for (const double end : group.mixes())
            if (Master::Cut cut = group.cutFor(end); (found[index].empty() || end != group.mixes()[0]) && isBroken(cut))
                found[index].push_back({std::move(cut), number});
    });
    std::vector<Master::GroupCut> cuts;
    for (std::size_t index = 0; index < groups_.size(); ++index) {
        run_.stats().pivots += groups_[index]->takePivotCount();
        for (Master::GroupCut& cut : found[index]) {
            ++(cut.cut.weights == Weights{} ? run_.stats().feasibilityCuts : run_.stats().optimalityCuts);
            cuts.push_back(std::move(cut));
        }
    }
    if (!cuts.empty())
        master_.add(cuts);
    return !cuts.empty();
}

/// Cuts from near a point that is known to be good are those that bound the way on from it, as in Ben-Ameur and Neto,
/// "Acceleration of cutting-plane and column generation algorithms". Few blocks have to be solved again there.
bool BlockDecomposition::cutsOffOnTheWay(const Proposal& proposal, const Proposal& from, Weights weights, bool sweeps) {
    constexpr double growth = 4;
    constexpr double firstAlongRay = 1e3;
    const Proposal direction = proposal.isRay ? proposal : along(proposal, from, -1);
    const double length = distanceIn(whole_.masterUnits, direction.y);
    const double most = proposal.isRay ? tolerance::widestFlip / (1 + length) : 0.5;
    for (double steps = length > tolerance::feasibility ? growth * usualStep_ / length : firstAlongRay; steps < most;
         steps *= growth)
        if (cutsOff(proposal, along(from, direction, steps), weights, sweeps))
            return true;
    if (proposal.isRay)
        throw BendersBlock::Unbounded{};
    return false;
}

auto BlockDecomposition::minimise(Weights weights) -> Optimum {
    confirmed_.reset();
    for (Master::Rounds rounds(master_, weights, whole_.split);;) {
        const Proposal proposal = rounds.next();
        if (proposal.isRay)
            cutsOffOnTheWay(proposal, master_.proposal(false), weights, false);
        else if (!cutsOff(proposal, proposal, weights, false))
            return optimumAt(proposal, true);
    }
}

auto BlockDecomposition::explore(bool isRay, Weights weights) -> std::optional<Optimum> {
    const Proposal proposal = master_.proposal(isRay);
    if (isRay ? cutsOffOnTheWay(proposal, master_.proposal(false), weights, true)
              : (confirmed_ && cutsOffOnTheWay(proposal, *confirmed_, weights, true)) ||
                    cutsOff(proposal, proposal, weights, true))
        return std::nullopt;
    if (const double step = confirmed_ ? distanceIn(whole_.masterUnits, proposal.y, confirmed_->y) : 0;
        step > tolerance::feasibility)
        usualStep_ *= std::pow(step / usualStep_, 0.1);
    confirmed_ = proposal;
    return optimumAt(proposal, !omitsSolutions());
}

auto BlockDecomposition::optimumAt(const Proposal& proposal, bool withSolution) const -> Optimum {
    std::array<double, 2> shares{};
    std::vector<double> solution(withSolution ? whole_.placeOf.size() : 0);
    for (const auto& group : groups_) {
        const std::array<double, 2> own = group->sharesAt(proposal.y);
        shares = {shares[0] + own[0], shares[1] + own[1]};
        if (withSolution)
            group->writeSolution(proposal.y, solution);
    }
    for (std::size_t index = 0; withSolution && index < proposal.y.size(); ++index)
        solution[whole_.split.masterVariables[index]] = proposal.y[index];
    return {false, master_.valuesOf(proposal, shares), std::move(solution)};
}

} // namespace paretoscope
