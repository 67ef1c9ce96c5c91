#include "core/engines/trees/dense_branching.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using Solved = DenseTableau::Outcome;

} // namespace

DenseBranching::DenseBranching(const Program& program, int objective, Run& run)
    : program_(program), objective_(objective), run_(run), solution_(program.variables.size()) {}

Solved DenseBranching::solveRoot(std::span<const DenseTableau::Limit> limits) {
    // Rounding errors pile up from one limit to the next.
    constexpr std::int64_t mostPivots = 500;
    if (rootPivots_ < 0 || rootPivots_ > mostPivots ||
        std::ranges::count(limits, infinity, &DenseTableau::Limit::most) > 0) {
        root_ = DenseTableau(program_, objective_);
        rootPivots_ = 0;
    }
    for (const DenseTableau::Limit& limit : limits)
        root_.setLimit(limit);
    const std::int64_t before = run_.stats().pivots;
    const Solved outcome = root_.solve(infinity, run_.stats().pivots);
    rootPivots_ = outcome == Solved::optimal ? rootPivots_ + run_.stats().pivots - before : -1;
    return outcome;
}

bool DenseBranching::minimise(std::span<const DenseTableau::Limit> limits) {
    ++run_.stats().solverCalls;

    if (const Solved outcome = solveRoot(limits); outcome != Solved::optimal)
        return outcome == Solved::cutOff;
    double worst = 0;
    for (const Term& term : program_.rows[objective_].terms) {
        const Variable& variable = program_.variables[term.variable];
        worst += term.coefficient * (term.coefficient > 0 ? variable.upper : variable.lower);
    }
    // A hopeful cutoff fixes most variables at once, so it pays even though it must sometimes be raised.
    for (double gap = usualGap_, growth = 2;; gap *= growth, growth += 0.5) {
        const double hope = std::ceil(root_.objective() + gap) + tolerance::wholeLeeway;
        cutoff_ = std::min(hope, worstOfUse() + tolerance::wholeLeeway);
        if (path_.empty())
            path_.emplace_back();
        if (root_.objective() <= cutoff_) {
            path_[0].narrow(root_, cutoff_, solution_);
            if (!explore(0, 0))
                return false;
        }
        if (const double reached = worstOfUse() + tolerance::wholeLeeway; reached <= hope) {
            usualGap_ = 0.7 * usualGap_ + 0.3 * std::max(1.0, reached + 1 - root_.objective());
            return true;
        }
        if (hope >= worst)
            return true;
    }
}

/// The variable whose two branches raise the bound most, by Driebeck's penalties.
auto DenseBranching::chooseBranch(DenseTableau& node) const -> std::optional<Branch> {
    std::optional<Branch> best;
    double bestScore = -1;
    const double gap = cutoff_ - node.objective();
    const std::span<const DenseTableau::Basic> basics = node.basics();
    for (std::size_t row = 0; row < basics.size(); ++row) {
        const double fraction = basics[row].value - std::floor(basics[row].value);
        if (basics[row].variable >= std::ssize(solution_) ||
            std::min(fraction, 1 - fraction) <= 2 * tolerance::denseFeasibility)
            continue;
        const std::array<double, 2> rates = node.penalties(row);
        const double down = std::min(fraction * rates[0], gap);
        const double up = std::min((1 - fraction) * rates[1], gap);
        constexpr double leastShare = 1e-2;
        if (const double score = (down + leastShare * gap) * (up + leastShare * gap); score > bestScore) {
            bestScore = score;
            best = Branch{row, up <= down};
        }
    }
    return best;
}

bool DenseBranching::keepSolution(const DenseTableau& node) {
    node.writeTo(solution_);
    const double value = std::round(node.objective());
    if (std::abs(value - node.objective()) > tolerance::wholeLeeway / 2 || !keep(solution_, value))
        return false;
    cutoff_ = std::min(cutoff_, worstOfUse() + tolerance::wholeLeeway);
    return true;
}

/// The first branch gets a copy of the node, and the second takes its place.
bool DenseBranching::explore(std::size_t depth, std::size_t cellsAbove) {
    constexpr std::size_t mostCellsOnPath = 16'000'000;
    constexpr std::size_t mostDepth = 2000;
    DenseTableau& node = path_[depth];
    if (cellsAbove > mostCellsOnPath || depth > mostDepth)
        return false;
    if (path_.size() == depth + 1)
        path_.emplace_back();
    for (;;) {
        ++run_.stats().nodes;
        run_.throwIfStopped();
        if (const Solved outcome = node.solve(cutoff_, run_.stats().pivots); outcome != Solved::optimal)
            return outcome == Solved::cutOff;
        const std::optional<Branch> branch = chooseBranch(node);
        if (!branch)
            return keepSolution(node);
        const auto push = [&](DenseTableau& tableau, bool up) {
            DenseTableau::Basic& basic = tableau.basics()[branch->row];
            (up ? basic.lower : basic.upper) = std::floor(basic.value) + (up ? 1 : 0);
        };
        path_[depth + 1].narrow(node, cutoff_, solution_);
        push(path_[depth + 1], branch->upFirst);
        if (!explore(depth + 1, cellsAbove + node.cellCount()))
            return false;
        if (node.objective() > cutoff_)
            return true;
        node.narrow(node, cutoff_, solution_);
        push(node, !branch->upFirst);
    }
}

} // namespace paretoscope
