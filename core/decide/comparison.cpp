#include "core/decide/comparison.h"

#include "core/kinds/kinds.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace paretoscope {
namespace {

/// All that some points, or the segments between them, match or beat.
class Reach {
public:
    Reach(const Baseline& points, const std::vector<Objective>& objectives, double slack)
        : objectives_(objectives), source_(points), points_(points.points), slack_(slack) {
        for (std::vector<double>& point : points_)
            for (std::size_t k = 0; k < point.size(); ++k)
                point[k] *= signOf(objectives[k].sense);
        if (points.joined.empty())
            std::ranges::sort(points_);
    }

    int countBeyond(const Reach& other) const {
        return static_cast<int>(
            std::ranges::count_if(points_, [&](const std::vector<double>& point) { return !other.covers(point); }));
    }

    std::vector<double> bestValues() const {
        std::vector<double> best;
        for (std::size_t k = 0; k < objectives_.size() && !points_.empty(); ++k)
            best.push_back(signOf(objectives_[k].sense) *
                           (*std::ranges::min_element(points_, {},
                                                      [k](const std::vector<double>& point) { return point[k]; }))[k]);
        return best;
    }

private:
    bool covers(std::vector<double> z) const {
        for (std::size_t k = 0; k < z.size() && !points_.empty(); ++k)
            z[k] += slack_ *
                    std::max(std::abs(z[k]), slack_ * (std::abs(points_.front()[k]) + std::abs(points_.back()[k])));
        const auto next =
            std::ranges::upper_bound(points_, z[0], {}, [](const std::vector<double>& point) { return point[0]; });
        if (z.size() != 2 || next == points_.begin())
            return std::any_of(std::make_reverse_iterator(next), points_.rend(), [&](const std::vector<double>& point) {
                return std::ranges::equal(point, z, std::less_equal<>());
            });
        const std::vector<double>& last = next[-1];
        return z[1] >= (source_.joinsNext(next - points_.begin() - 1)
                            ? std::lerp(last[1], (*next)[1], (z[0] - last[0]) / ((*next)[0] - last[0]))
                            : last[1]);
    }

    const std::vector<Objective>& objectives_;
    const Baseline source_;
    std::vector<std::vector<double>> points_;
    double slack_;
};

} // namespace

std::vector<std::string> spellingsOf(const std::vector<Objective>& objectives) {
    std::vector<std::string> spellings(objectives.size());
    std::ranges::transform(objectives, spellings.begin(), &Objective::spelling);
    return spellings;
}

std::vector<std::string> itemNames(const Problem& problem, bool withTags) {
    std::vector<std::string> names;
    if (const auto* program = std::get_if<Program>(&problem))
        std::ranges::transform(program->variables, std::back_inserter(names), &Variable::name);
    std::map<std::string, int> seen;
    const auto* network = std::get_if<Network>(&problem);
    for (int arc = 0; network && arc < network->arcCount(); ++arc) {
        const std::string name = network->nodes[network->arcs[arc].tail].name() + "→" +
                                 network->nodes[network->arcs[arc].head].name() + (withTags ? network->tagOf(arc) : "");
        names.push_back(++seen[name] > 1 ? name + " #" + std::to_string(seen[name]) : name);
    }
    return names;
}

void renameItems(const Problem& problem, Bookmark& bookmark) {
    const std::vector<std::string> names = itemNames(problem);
    const std::vector<std::string> plain = itemNames(problem, false);
    if (names == plain)
        return;
    std::map<std::string, std::string> byPlain;
    for (std::size_t item = 0; item < names.size(); ++item)
        byPlain[plain[item]] = names[item];
    for (auto& [name, value] : bookmark.solution)
        name = byPlain.contains(name) ? byPlain[name] : name;
}

Bookmark bookmarkOf(const Problem& problem, const Result& result, const Location& location,
                    std::span<const double> solution) {
    Bookmark bookmark{{}, spellingsOf(result.frontier.objectives), valuesAt(result, location)};
    const std::vector<std::string> names = itemNames(problem);
    for (std::size_t item = 0; item < names.size(); ++item)
        if (solution[item] != 0)
            bookmark.solution.emplace_back(names[item], solution[item]);
    if (result.solutions.areKept)
        bookmark.open = solutionsOf(problem, result)->openSites(location);
    return bookmark;
}

std::vector<double> solutionOf(const Problem& problem, Bookmark bookmark) {
    renameItems(problem, bookmark);
    const std::map<std::string, double> byName(bookmark.solution.begin(), bookmark.solution.end());
    std::vector<double> solution;
    for (const std::string& name : itemNames(problem))
        solution.push_back(byName.contains(name) ? byName.at(name) : 0);
    return solution;
}

Baseline baselineOf(const Result& result) {
    const Frontier& frontier = result.frontier;
    Baseline baseline{{},
                      spellingsOf(frontier.objectives),
                      {},
                      frontier.isContinuous && !frontier.hasGaps,
                      lacksPoints(result.status)};
    for (const Segment& segment : frontier.isContinuous ? std::vector<Segment>() : frontier.segments)
        baseline.joined.push_back(segment.from);
    if (result.gap)
        baseline.gap = result.gap->share;
    baseline.isExcerpt = limitsAnything(result.limits) || result.isOneChosenPoint();
    std::ranges::transform(frontier.points, std::back_inserter(baseline.points), &Point::values);
    return baseline;
}

std::optional<Baseline> reordered(Baseline baseline, const std::vector<Objective>& objectives) {
    const std::vector<std::string> wanted = spellingsOf(objectives);
    if (!std::is_permutation(wanted.begin(), wanted.end(), baseline.objectives.begin(), baseline.objectives.end()))
        return std::nullopt;
    if (wanted == baseline.objectives)
        return baseline;
    for (std::vector<double>& point : baseline.points) {
        const std::vector<double> own = point;
        for (std::size_t k = 0; k < wanted.size(); ++k)
            point[k] = own[std::ranges::find(baseline.objectives, wanted[k]) - baseline.objectives.begin()];
    }
    if (baseline.joined.empty()) {
        std::ranges::stable_sort(baseline.points, {}, [&](const std::vector<double>& point) {
            return signOf(objectives[0].sense) * point[0];
        });
    } else {
        std::ranges::reverse(baseline.points);
        std::ranges::reverse(baseline.joined);
        for (int& point : baseline.joined)
            point = static_cast<int>(baseline.points.size()) - 2 - point;
    }
    baseline.objectives = wanted;
    return baseline;
}

std::optional<std::vector<double>> valuesOf(const Bookmark& bookmark, const std::vector<Objective>& objectives) {
    const std::optional<Baseline> single = reordered({{}, bookmark.objectives, {bookmark.values}}, objectives);
    return single ? std::optional(single->points[0]) : std::nullopt;
}

Change::Change(const Baseline& before, const Result& now)
    : byVerticesAlone(now.frontier.objectiveCount() > 2 && (before.isContinuous || now.frontier.isContinuous)) {
    const Reach earlier(before, now.frontier.objectives, tolerance::slope);
    const Reach present(baselineOf(now), now.frontier.objectives, tolerance::slope);
    lost = earlier.countBeyond(present);
    gained = present.countBeyond(earlier);
    bestBefore = earlier.bestValues();
    bestNow = present.bestValues();
}

bool isOutOfReach(const Bookmark& bookmark, const Result& now) {
    const std::optional<std::vector<double>> values = valuesOf(bookmark, now.frontier.objectives);
    const Frontier& frontier = now.frontier;
    const bool hasFaces = frontier.objectiveCount() > 2 && (frontier.isContinuous || now.domain == Domain::mixed);
    if (!values || hasFaces || now.status != Status::complete || now.isOneChosenPoint() || frontier.points.empty() ||
        !frontier.allRays().empty())
        return false;
    // The chart asks on every paint, and most bookmarks are still points of the frontier.
    if (std::ranges::find(frontier.points, *values, &Point::values) != frontier.points.end())
        return false;
    const Reach own({.points = {*values}}, frontier.objectives, tolerance::slope);
    return own.countBeyond(Reach(baselineOf(now), frontier.objectives, tolerance::slope)) > 0;
}

bool agree(const Result& a, const Result& b) {
    const Reach first(baselineOf(a), a.frontier.objectives, tolerance::agreement);
    const Reach second(baselineOf(b), a.frontier.objectives, tolerance::agreement);
    const bool sameCounts =
        a.status == b.status && a.frontier.allRays().size() == b.frontier.allRays().size() &&
        (a.frontier.isContinuous || a.domain == Domain::mixed || a.frontier.pointCount() == b.frontier.pointCount());
    // Any point may stand for a frontier that is a whole line.
    const bool isLine = a.frontier.pointCount() == 1 && b.frontier.pointCount() == 1 && !a.frontier.rayBefore.empty() &&
                        !a.frontier.rayAfter.empty();
    return sameCounts && (isLine || (first.countBeyond(second) == 0 && second.countBeyond(first) == 0));
}

} // namespace paretoscope
