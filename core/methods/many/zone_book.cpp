#include "core/methods/many/zone_book.h"

#include "core/frontier/zones.h"
#include "core/model/limits.h"

namespace paretoscope {
namespace {

bool isAtMost(const std::vector<double>& a, const std::vector<double>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), std::less_equal());
}

} // namespace

bool ZoneBook::covers(const Vector& a, const Vector& b) const {
    for (std::size_t k = 0; k < a.size(); ++k)
        if (a[k] > b[k] + step(k, b[k]) / 2)
            return false;
    return true;
}

auto ZoneBook::inUserUnits(Vector z) const -> Vector {
    for (std::size_t k = 0; k < z.size(); ++k)
        z[k] = tasks_[k].inUserUnits({z[k], 0})[0];
    return z;
}

auto ZoneBook::shifted(Vector z, double steps) const -> Vector {
    for (std::size_t k = 0; k < z.size(); ++k)
        z[k] += steps * step(k, z[k]);
    return z;
}

auto ZoneBook::take(bool parity) -> std::optional<Vector> {
    const std::scoped_lock lock(mutex_);
    for (std::size_t rank = 0; rank < zones_.size(); ++rank) {
        const Vector& zone = zones_[parity ? rank : zones_.size() - 1 - rank];
        if (std::ranges::none_of(underWay_, [&](const Vector& other) { return isAtMost(zone, other); }))
            return underWay_.emplace_back(zone);
    }
    return std::nullopt;
}

void ZoneBook::close(const Vector& zone, const Vector& emptyUpTo) {
    const Vector reach = shifted(emptyUpTo, 0.5);
    const std::scoped_lock lock(mutex_);
    underWay_.erase(std::ranges::find(underWay_, zone));
    empty_.push_back(emptyUpTo);
    std::erase_if(zones_, [&](const Vector& other) { return isAtMost(other, reach); });
}

bool ZoneBook::isDone() const {
    const std::scoped_lock lock(mutex_);
    return zones_.empty();
}

auto ZoneBook::keyOf(Vector solution) const -> Vector {
    for (std::size_t index = 0; index < solution.size(); ++index)
        solution[index] = tasks_[0].program.variables[index].integer ? solution[index] : 0;
    return solution;
}

void ZoneBook::add(const Vector& z, const Vector& solution, int recordedStep) {
    const Vector best = shifted(z, -0.5);
    const std::scoped_lock lock(mutex_);
    // Another thread may have got there first.
    if (std::ranges::none_of(zones_, [&](const Vector& zone) { return isAtMost(best, zone); }))
        return;
    for (auto point = found_.lower_bound({best[0]}); point != found_.end();)
        point = isAtMost(best, point->first) ? found_.erase(point) : std::next(point);
    found_[z] = {recordedStep, {{keyOf(solution), solution}}};
    Vector steps(z.size());
    for (std::size_t k = 0; k < z.size(); ++k)
        steps[k] = step(k, z[k]);
    splitZones(zones_, z, steps, empty_);
}

void ZoneBook::list(const Vector& z, const Vector& solution) {
    const std::scoped_lock lock(mutex_);
    if (found_[z].solutions.emplace(keyOf(solution), solution).second && ++listed_ > limits::solutions)
        fail(Code::limit, {}, Core::tr("there are more solutions to list than the limit of %1"), limits::solutions);
}

auto ZoneBook::points() const -> std::vector<Vector> {
    const std::scoped_lock lock(mutex_);
    std::vector<Vector> all;
    all.reserve(found_.size());
    for (const auto& point : found_)
        all.push_back(point.first);
    return all;
}

/// Whether an open zone could hold a point that beats this one.
bool ZoneBook::mayBeBeaten(const Vector& z) const {
    for (std::size_t k = 0; k < z.size() && !zones_.empty(); ++k) {
        Vector better = z;
        better[k] -= step(k, z[k]);
        better = shifted(std::move(better), -0.5);
        if (std::ranges::none_of(empty_, [&](const Vector& corner) { return isAtMost(better, corner); }))
            return true;
    }
    return false;
}

void ZoneBook::publish(Run& run) const {
    const std::scoped_lock lock(mutex_);
    Frontier& frontier = run.frontier();
    frontier.points.clear();
    run.vectors() = VectorStore(run.vectors().dimension());
    for (const auto& [z, found] : found_) {
        int last = 0;
        for (const auto& [key, solution] : found.solutions)
            last = run.vectors().append(!run.keepsSolutions()  ? Vector()
                                        : tasks_[0].reportedAs ? tasks_[0].reportedAs(solution)
                                                               : solution);
        const auto count = static_cast<int>(found.solutions.size());
        run.addPoint(inUserUnits(z), last + 1 - count);
        frontier.points.back().solutionCount = count;
        frontier.points.back().step = found.step;
        frontier.points.back().proven = !mayBeBeaten(z);
    }
}

} // namespace paretoscope
