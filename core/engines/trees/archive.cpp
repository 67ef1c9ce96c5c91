#include "core/engines/trees/archive.h"

#include "core/engines/rational/integer_completion.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// A relaxation's solution often stands on a limit of the objectives, where its continuous variables are not at their
/// best. Kept as it is, it would be beaten by one step, again and again.
class Archive::Completer {
public:
    Completer(const IntegerTask& task, const Run& whole) : task_(task), run_(scratch_, whole) {}

    std::optional<IntegerCompletion::Completed> complete(const std::vector<double>& values) {
        const std::scoped_lock lock(mutex_);
        if (!completion_)
            completion_.emplace(linear_.emplace(task_.program, task_.program.objectives), run_, task_.needsProofs);
        return completion_->complete(values);
    }

private:
    const IntegerTask& task_;
    Result scratch_;
    Run run_;
    std::mutex mutex_;
    std::optional<LinearTask> linear_;
    std::optional<IntegerCompletion> completion_;
};

Archive::Archive(const IntegerTask& task, bool keepsAll, const Run& run)
    : task_(task), keepsAll_(keepsAll), completer_(std::make_unique<Completer>(task, run)) {}

Archive::~Archive() = default;

void Archive::confine(PartRange<double> partRange) {
    partRange_ = task_.isWhole[1] ? PartRange<double>{std::ceil(partRange.low), std::ceil(partRange.above)} : partRange;
}

bool Archive::wants(const Z& z) const {
    if (z[1] > highestSought())
        return false;
    const auto next = std::ranges::lower_bound(held_, z[0] + task_.stepAt(0, z[0]) / 2, {},
                                               [](const Held& point) { return point.z[0]; });
    return next == held_.begin() || !covers(next[-1].z, z) || (keepsAll_ && covers(z, next[-1].z));
}

void Archive::add(const Z& z, const std::vector<double>& solution) {
    const int node = record_ ? static_cast<int>(record_->nodes.size()) : 0;
    auto same = std::ranges::find_if(held_, [&](const Held& point) { return covers(point.z, z); });
    if (same == held_.end()) {
        std::erase_if(held_, [&](const Held& point) {
            const bool beaten = covers(z, point.z);
            solutionCount_ -= beaten ? point.solutions.size() : 0;
            if (beaten && record_ && point.logged < record_->incumbents.size())
                record_->incumbents[point.logged].beatenAt = node;
            return beaten;
        });
        const bool logs = record_ && record_->nodes.size() < TreeRun::limit;
        same = held_.insert(std::ranges::upper_bound(held_, z, {}, &Held::z),
                            {z, logs ? record_->incumbents.size() : SIZE_MAX, node});
        if (logs)
            record_->incumbents.push_back({task_.inUserUnits(z), node});
    }
    std::vector<std::pair<int, double>> key;
    std::vector<Entry> entries;
    for (int variable = 0; variable < std::ssize(solution); ++variable) {
        if (solution[variable] == 0)
            continue;
        entries.push_back({variable, solution[variable]});
        if (keepsAll_ && task_.program.variables[variable].integer)
            key.emplace_back(variable, solution[variable]);
    }
    solutionCount_ += same->solutions.emplace(std::move(key), std::move(entries)).second ? 1 : 0;
    if (solutionCount_ > limits::solutions)
        fail(Code::limit, {}, Core::tr("there are more solutions to list than the limit of %1"), limits::solutions);
}

bool Archive::offer(std::vector<double> solution) {
    if (task_.complete)
        task_.complete(solution);
    const Z z = task_.valuesOf(solution);
    std::unique_lock lock(mutex_);
    if (!wants(z))
        return true;
    lock.unlock();
    if (!isPlain())
        return task_.isFeasible(solution, tolerance::solverBound) && offerCompleted(solution);
    if (!task_.isFeasible(solution, tolerance::mixedRow))
        return false;
    keep(z, solution);
    return true;
}

bool Archive::offerCompleted(const std::vector<double>& values) {
    const std::optional<IntegerCompletion::Completed> best = completer_->complete(values);
    if (best)
        keep({best->z[0], best->z[1]}, best->solution);
    return best.has_value();
}

void Archive::settle(const std::vector<double>& values) {
    isPlain() ? offer(values) : offerCompleted(values);
}

void Archive::keep(const Z& z, const std::vector<double>& solution) {
    const std::scoped_lock lock(mutex_);
    if (wants(z))
        add(z, solution);
}

void Archive::offerRounded(std::span<const double> values) {
    bool fractional = false;
    for (const double lean : {0.5, tolerance::integrality, 1 - tolerance::integrality}) {
        std::vector<double> rounded(values.begin(), values.end());
        for (std::size_t variable = 0; variable < rounded.size(); ++variable) {
            if (task_.program.variables[variable].integer && rounded[variable] != 0) {
                rounded[variable] = std::floor(values[variable] + lean);
                fractional = fractional || std::abs(rounded[variable] - values[variable]) > tolerance::integrality;
            }
        }
        offer(std::move(rounded));
        if (!fractional)
            return;
    }
}

std::vector<Z> Archive::corners(bool gaps) const {
    const std::scoped_lock lock(mutex_);
    std::vector<Z> corners;
    corners.reserve(2 * held_.size() + 1);
    double second = highestSought();
    for (const Held& point : held_) {
        if (second < lowestSought())
            return corners;
        if (gaps)
            corners.push_back({task_.before(0, point.z[0]), second});
        if (keepsAll_)
            corners.push_back(point.z);
        second = task_.before(1, point.z[1]);
    }
    if (gaps && second >= lowestSought())
        corners.push_back({infinity, second});
    return corners;
}

std::optional<Z> Archive::bestWithin(double second) const {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find_if(held_, [=](const Held& point) { return point.z[1] <= second; });
    return found == held_.end() ? std::nullopt : std::optional(found->z);
}

void Archive::publishPoints(Run& run, const std::vector<Held>& points, const std::vector<bool>& proven) const {
    Result& result = run.result();
    Frontier& frontier = result.frontier;
    frontier.points.clear();
    result.solutions.vectors() = VectorStore(result.solutions.vectors().dimension());
    for (std::size_t rank = 0; rank < points.size(); ++rank) {
        const std::size_t index = task_.turned ? points.size() - 1 - rank : rank;
        int last = 0;
        for (const auto& [key, entries] : points[index].solutions) {
            std::vector<double> solution(run.keepsSolutions() ? task_.program.variables.size() : 0);
            for (const Entry& entry : std::span(entries).first(run.keepsSolutions() ? entries.size() : 0))
                solution[entry.index] = entry.value;
            last = result.solutions.vectors().append(
                task_.reportedAs && run.keepsSolutions() ? task_.reportedAs(solution) : solution);
        }
        const auto count = static_cast<int>(points[index].solutions.size());
        const auto [first, second] = task_.inUserUnits(points[index].z);
        run.addPoint(first, second, last + 1 - count);
        frontier.points.back().proven = proven[index];
        frontier.points.back().step = points[index].foundAt;
        frontier.points.back().solutionCount = count;
    }
}

void Archive::publish(Run& run, const BoundSet& root, const std::function<bool(Z)>& mayHold) const {
    std::unique_lock lock(mutex_);
    std::vector<Held> points = held_;
    lock.unlock();
    std::erase_if(points, [this](const Held& point) { return !partRange_.holds(point.z[1]); });
    const auto open = [&](Z corner) { return root.admits(corner, task_.margin) && mayHold(corner); };
    std::vector<bool> proven;
    proven.reserve(points.size());
    for (const Held& point : points)
        proven.push_back(!open({task_.before(0, point.z[0]), point.z[1]}) &&
                         !open({point.z[0], task_.before(1, point.z[1])}));
    publishPoints(run, points, proven);

    Frontier& frontier = run.frontier();
    frontier.outerBound.unexplored.clear();
    const auto shown = [&](Z z) {
        z = task_.inUserUnits(z);
        return Z{signOf(frontier.objectives[0].sense) * z[0], signOf(frontier.objectives[1].sense) * z[1]};
    };
    for (std::size_t gap = 0; gap <= points.size() && frontier.objectives.size() == 2; ++gap) {
        const Z worst{gap < points.size() ? points[gap].z[0] : infinity, gap > 0 ? points[gap - 1].z[1] : infinity};
        if (!open({task_.before(0, worst[0]), task_.before(1, worst[1])}))
            continue;
        // Nothing lies beyond the nearest proven point on either side, or it would not be proven.
        Z best{root.vertices.front()[0], root.vertices.back()[1]};
        for (std::size_t index = 0; index < points.size(); ++index)
            if (const std::size_t k = index < gap ? 0 : 1; proven[index])
                best[k] = std::max(best[k], points[index].z[k]);
        frontier.outerBound.unexplored.push_back({shown(best), shown(worst)});
    }
}

} // namespace paretoscope
