#include "core/methods/integer/tree_search.h"

#include "core/engines/simplex/simplex_basis.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

Z within(const Z& corner, const Z& limits) {
    return {std::min(corner[0], limits[0]), std::min(corner[1], limits[1])};
}

} // namespace

TreeSearch::TreeSearch(Search& search, const Branching& settings, Corners corners, Z limits)
    : search_(search), task_(search.task), settings_(settings), corners_(std::move(corners)) {
    NodeBound start;
    start.set = search.root;
    open_.push_back({std::make_shared<const NodeBound>(std::move(start)), nullptr, limits});
}

void TreeSearch::run(const MakeBounder& makeBounder) {
    search_.inParallel([&](Run& part) { work(*makeBounder(part), part); }, [this] { return snapshot(); });
}

void TreeSearch::runQuietly(Bounder& bounder, Run& run) {
    records_ = false;
    work(bounder, run);
}

Search::MayHold TreeSearch::snapshot() {
    std::vector<std::pair<std::shared_ptr<const NodeBound>, Z>> waiting;
    const auto add = [&](const Node& node) {
        if (waiting.empty() || waiting.back() != std::pair(node.parent, node.limits))
            waiting.emplace_back(node.parent, node.limits);
    };
    const std::scoped_lock lock(mutex_);
    std::ranges::for_each(open_, add);
    std::ranges::for_each(underWay_, add);
    return [waiting = std::move(waiting), margin = task_.margin](Z corner) {
        return std::ranges::any_of(
            waiting, [&](const auto& node) { return node.first->set.admits(within(corner, node.second), margin); });
    };
}

bool TreeSearch::take(std::list<Node>::iterator& taken, Run& run) {
    std::unique_lock lock(mutex_);
    while (open_.empty() && !underWay_.empty()) {
        run.throwIfStopped();
        changed_.wait_for(lock, std::chrono::milliseconds(10));
    }
    if (open_.empty())
        return false;
    // Any order but depth first would fill the memory in the end.
    constexpr std::size_t mostOpen = 100'000;
    const Branching::Order order = open_.size() < mostOpen ? settings_.order : Branching::Order::depth;
    if (order == Branching::Order::random)
        std::swap(open_[random_() % open_.size()], open_.back());
    taken =
        underWay_.insert(underWay_.end(), std::move(order == Branching::Order::breadth ? open_.front() : open_.back()));
    order == Branching::Order::breadth ? open_.pop_front() : open_.pop_back();
    return true;
}

void TreeSearch::work(Bounder& bounder, Run& run) {
    // A node that is interrupted stays under way, so that nothing it might hold counts as ruled out.
    for (std::list<Node>::iterator node; take(node, run);) {
        run.throwIfStopped();
        std::vector<Node> children = explore(*node, bounder, run);
        const std::scoped_lock lock(mutex_);
        std::ranges::move(children, std::back_inserter(open_));
        underWay_.erase(node);
        changed_.notify_all();
    }
}

Subproblem TreeSearch::subproblemOf(const Node& node) const {
    Subproblem part{{}, {}, node.limits, node.depth == 0, node.parent.get(), {}};
    part.lower.reserve(task_.program.variables.size());
    part.upper.reserve(task_.program.variables.size());
    for (const Variable& variable : task_.program.variables) {
        part.lower.push_back(variable.lower);
        part.upper.push_back(variable.upper);
    }
    for (const Fixing* fixing = node.fixings.get(); fixing; fixing = fixing->earlier.get()) {
        if (fixing->variable >= task_.program.variableCount()) {
            part.strips.insert(part.strips.begin(), {fixing->variable, fixing->lower, fixing->upper});
            continue;
        }
        part.lower[fixing->variable] = std::max(part.lower[fixing->variable], fixing->lower);
        part.upper[fixing->variable] = std::min(part.upper[fixing->variable], fixing->upper);
    }
    part.inPlay = [this, limits = node.limits](const BoundSet& set) {
        std::vector<Z> live;
        for (const Z& sought : corners_()) {
            const Z corner = within(sought, limits);
            if (!set.admits(corner, task_.margin) || (!live.empty() && within(corner, live.back()) == corner))
                continue;
            while (!live.empty() && within(live.back(), corner) == live.back())
                live.pop_back();
            live.push_back(corner);
        }
        return live;
    };
    return part;
}

/// The variable that is most fractional over the relaxation's solutions; else one in which they differ; else any.
auto TreeSearch::chooseSplit(const Subproblem& part, const NodeBound& bound) const -> Split {
    if (constexpr double nearlyOne = 0.75; bound.branchOn >= 0)
        return {bound.branchOn, nearlyOne};
    Split best;
    std::pair<int, double> bestScore(-1, 0);
    for (int variable = 0; variable < task_.program.variableCount(); ++variable) {
        if (!task_.program.variables[variable].integer || part.lower[variable] == part.upper[variable])
            continue;
        double fractionality = 0;
        double furthest = 0;
        double sum = 0;
        double at = std::clamp(bound.solutions.empty() ? 0 : bound.solutions[0][variable], part.lower[variable],
                               part.upper[variable]);
        for (const std::vector<double>& solution : bound.solutions) {
            const double off = std::abs(solution[variable] - std::round(solution[variable]));
            fractionality += off;
            sum += solution[variable];
            at = off > furthest ? solution[variable] : at;
            furthest = std::max(furthest, off);
        }
        const double mean = bound.solutions.empty() ? at : sum / static_cast<double>(bound.solutions.size());
        const bool first = !task_.branchFirst.empty() && task_.branchFirst[variable];
        const bool fractional = furthest > (task_.needsProofs ? 0 : tolerance::integrality);
        const double spread = std::abs(mean - at);
        const std::pair<int, double> score = fractional ? std::pair(first ? 5 : 3, fractionality)
                                             : spread > tolerance::integrality
                                                 ? std::pair(first ? 4 : 2, std::min(spread, std::abs(1 - spread)))
                                                 : std::pair(first ? 1 : 0, std::abs(at - part.lower[variable]));
        if (score > bestScore) {
            bestScore = score;
            best = {variable, fractional ? at : spread > tolerance::integrality ? mean : std::round(at)};
        }
    }
    return best;
}

std::vector<Strip> TreeSearch::stripsOf(const Subproblem& part, int variable, Run& run) const {
    Program program = task_.program;
    for (int column = 0; column < program.variableCount(); ++column) {
        program.variables[column].lower = part.lower[column];
        program.variables[column].upper = part.upper[column];
    }
    for (const Strip& strip : part.strips) {
        Row& row = program.rows[strip.variable - program.variableCount()];
        std::tie(row.lower, row.upper) = std::pair(strip.lower, strip.upper);
    }
    return stripsAcross(std::move(program), variable, search_.archive.keepsAll() && !search_.seeksAnySolution, run);
}

auto TreeSearch::splitOn(Split split, const Node& node, const Subproblem& part,
                         const std::shared_ptr<const NodeBound>& bound, Run& run) const -> std::vector<Node> {
    int splits = 0;
    for (const Fixing* fixing = node.fixings.get(); fixing; fixing = fixing->earlier.get())
        splits += fixing->variable == split.variable ? 1 : 0;
    std::vector<Strip> sides = callsForStrips(splits) ? stripsOf(part, split.variable, run) : std::vector<Strip>();
    if (sides.empty())
        sides = halvesOf(task_.program, {split.variable, part.lower[split.variable], part.upper[split.variable]},
                         split.value, node.depth);
    std::ranges::reverse(sides); // the last comes off the stack first
    std::vector<Node> children;
    children.reserve(sides.size());
    for (const Strip& side : sides)
        children.push_back(
            {.parent = bound,
             .fixings = std::make_shared<const Fixing>(Fixing{node.fixings, side.variable, side.lower, side.upper}),
             .limits = part.limits,
             .addsFixing = side.variable < task_.program.variableCount()});
    return children;
}

auto TreeSearch::explore(const Node& node, Bounder& bounder, Run& run) -> std::vector<Node> {
    using Outcome = TreeRun::Outcome;
    ++run.stats().nodes;
    const std::int64_t callsBefore = run.stats().solverCalls;
    Subproblem part = subproblemOf(node);
    auto bound = std::make_shared<NodeBound>();
    bound->set = bound->beforeCuts = node.parent->set;
    std::vector<Z> live = part.inPlay(bound->set);
    if (!live.empty()) {
        // Limits that the gaps in play imply make the relaxation both tighter and shorter.
        // A lesson goes without, or it would show a bound set that is not its node's.
        if ((settings_.paretoBranching && !search_.isRecording()) || task_.needsProofs)
            part.limits = {live.back()[0], live.front()[1]};
        try {
            *bound = bounder.bound(part);
        } catch (const NumericalTrouble&) {
            // The parent's bound still holds.
        }
        live = part.inPlay(bound->set);
    }

    TreeRun::Node entry{node.recordedParent};
    if (node.addsFixing)
        entry = {node.recordedParent, node.fixings->variable, node.fixings->lower, node.fixings->upper};
    entry.nadirsInPlay = static_cast<int>(live.size());
    entry.cuts = bound->newCuts;
    entry.solverCalls = static_cast<int>(run.stats().solverCalls - callsBefore);
    // Under limits narrower than the node's own, finding nothing only shows that it has nothing new.
    entry.outcome =
        bound->set.vertices.empty() && part.limits == node.limits ? Outcome::infeasible : Outcome::dominated;
    std::vector<Node> children;
    const Split split = live.empty() ? Split() : chooseSplit(part, *bound);
    if (!live.empty() && split.variable < 0) {
        entry.outcome = Outcome::allFixed;
        search_.archive.settle(part.lower);
    } else if (settings_.paretoBranching && live.size() > 1) {
        entry.outcome = Outcome::onObjectives;
        ++run.stats().paretoBranchings;
        for (const Z& corner : live)
            children.push_back({bound, node.fixings, corner});
    } else if (!live.empty()) {
        entry.outcome = Outcome::onVariable;
        entry.branchedOn = split.variable;
        entry.valueBranchedAt = split.value;
        children = splitOn(split, node, part, bound, run);
    }
    const int recorded = records_ ? search_.record(std::move(entry), node.limits, bound->beforeCuts, bound->set) : -1;
    bound->solutions = {};
    for (Node& child : children) {
        child.depth = node.depth + 1;
        child.recordedParent = recorded;
    }
    constexpr int deepest = 20'000;
    if (node.depth > deepest)
        fail(Code::limit, {},
             Core::tr("the search went deeper than the limit of %1 levels; give the integer variables bounds"),
             deepest);
    return children;
}

} // namespace paretoscope
