#include "core/verify/verify.h"

#include "core/frontier/clipping.h"
#include "core/frontier/gap.h"
#include "core/frontier/weight_space.h"
#include "core/kinds/kinds.h"
#include "core/model/failure.h"
#include "core/model/tolerances.h"
#include "core/proof/checker.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace paretoscope {
namespace {

using Vector = Checker::Vector;

std::vector<Vector> costsOf(const Frontier& frontier) {
    std::vector<Vector> costs;
    for (const Point& point : frontier.points) {
        Vector& z = costs.emplace_back(point.values);
        for (std::size_t k = 0; k < z.size(); ++k)
            z[k] = asCost(frontier.objectives[k], z[k]);
    }
    return costs;
}

class Verification {
public:
    Verification(const Result& claims, bool listsAll, Run& run)
        : listsAll_(listsAll), claims_(claims), run_(run), points_(costsOf(claims.frontier)),
          sizes_(claims.frontier.objectives.size()) {
        for (const Vector& z : points_)
            for (std::size_t k = 0; k < z.size(); ++k)
                sizes_[k] = std::max(sizes_[k], std::abs(z[k]));
        for (Vector ray : claims.frontier.allRays()) {
            for (std::size_t k = 0; k < ray.size(); ++k)
                ray[k] *= signOf(claims.frontier.objectives[k].sense);
            rays_.push_back(std::move(ray));
        }
    }

    void check(Checker* checker) {
        const bool hasNone = claims_.status == Status::infeasible || claims_.status == Status::unbounded;
        if (claims_.status != Status::partial && hasNone != points_.empty())
            return say(verdict.faults, Core::tr("the status does not fit the number of points, %1"), points_.size());
        if (!checker)
            return claims_.status == Status::infeasible
                       ? say(verdict.proved, Core::tr("there is no solution"))
                       : say(verdict.faults, Core::tr("there is no solution, so the status should be infeasible"));
        checkSolutions(*checker);
        claims_.domain == Domain::mixed&& sizes_.size() == 2 ? checkSegments(*checker) : checkDominance();
        checkLimits();
        if (claims_.best)
            say(verdict.unproved, Core::tr("the best solution by the further measure was not checked"));
        if (claims_.isLexicographic && !points_.empty())
            say(verdict.unproved, Core::tr("that the point is the best in each objective in turn was not checked"));
        else if (claims_.isBestOnly)
            say(verdict.unproved, Core::tr("that the point is efficient was not checked"));
        else if (claims_.gap && lacksPoints(claims_.status))
            checkGap(*checker, *claims_.gap);
        else if (claims_.status == Status::partial)
            say(verdict.unproved,
                Core::tr("the result is partial, so it was not checked for missing or better points"));
        else if (claims_.status == Status::unbounded)
            say(verdict.unproved, Core::tr("that no solution is efficient was not checked"));
        else if (verdict.faults.empty())
            checkCompleteness(*checker);
    }

    Verdict verdict;

private:
    template <class... Arguments>
    static void say(std::vector<Message>& list, Phrase phrase, const Arguments&... arguments) {
        constexpr std::size_t mostSaid = 20;
        if (list.size() < mostSaid)
            list.push_back(makeMessage(Code::note, {}, phrase, arguments...));
    }

    std::string shown(const Vector& z, bool isRay = false) const {
        std::string tuple;
        for (std::size_t k = 0; k < z.size(); ++k)
            tuple += fmt::format("{}{:.12g}", k == 0 ? "(" : ", ",
                                 isRay ? signOf(claims_.frontier.objectives[k].sense) * z[k] + 0.0
                                       : asValue(claims_.frontier.objectives[k], z[k]));
        return tuple + ")";
    }

    bool isSame(const Checker::Evaluation& found, const Vector& claimed, double share) const {
        for (std::size_t k = 0; k < claimed.size(); ++k) {
            const double size = found.sizes.empty() ? sizes_[k] : std::max(found.sizes[k], std::abs(claimed[k]));
            if (std::abs(found.z[k] - claimed[k]) >
                share * (size + (claims_.frontier.isContinuous || claims_.domain == Domain::mixed ? 1 : 0)) +
                    tolerance::verifiedZero)
                return false;
        }
        return true;
    }

    void checkSolutions(Checker& checker) {
        int solutions = 0;
        int bare = 0;
        int doubtful = 0;
        int borderline = 0;
        const auto checkReach = [&](const Vector& z, bool isRay) {
            const std::optional<bool> reached = checker.reaches(z, isRay);
            doubtful += reached ? 0 : 1;
            if (reached == false)
                say(verdict.faults,
                    isRay ? Core::tr("the frontier does not run on in the direction %1")
                          : Core::tr("no solution is as good as the point %1"),
                    shown(z, isRay));
        };
        for (int point = 0; point < claims_.frontier.pointCount(); ++point) {
            run_.throwIfStopped();
            const int count = claims_.solutions.areKept ? claims_.frontier.points[point].solutionCount : 0;
            for (int other = 0; other < count; ++other, ++solutions) {
                const std::variant<Checker::Evaluation, Message> found = checker.evaluate({point, 0, other});
                const auto* valued = std::get_if<Checker::Evaluation>(&found);
                borderline += valued && valued->isBorderline ? 1 : 0;
                if (!valued && verdict.faults.size() < 20)
                    verdict.faults.push_back(std::get<Message>(found));
                else if (valued && !isSame(*valued, points_[point], checker.accuracy()))
                    say(verdict.faults, Core::tr("point %1 is given as %2, but its solution has %3"), point + 1,
                        shown(points_[point]), shown(valued->z));
            }
            bare += count == 0 ? 1 : 0;
            if (count == 0)
                checkReach(points_[point], false);
        }
        for (const Vector& ray : rays_)
            checkReach(ray, true);
        if (borderline > 0)
            say(verdict.unproved,
                Core::tr(
                    "some solutions break a limit by so little that it may be a solver’s tolerance (solutions: %1)"),
                borderline);
        else if (verdict.faults.empty() && solutions > 0)
            say(verdict.proved, Core::tr("each solution is feasible and has its stated values (solutions: %1)"),
                solutions);
        if (doubtful > 0)
            say(verdict.unproved,
                Core::tr("whether some solution reaches each point that is given without one could not be told "
                         "(points: %1)"),
                doubtful);
        else if (verdict.faults.empty() && bare + rays_.size() > 0)
            say(verdict.proved, Core::tr("each ray, and each point that is given without a solution, can be reached"));
    }

    void checkDominance() {
        const std::size_t before = verdict.faults.size();
        std::vector<Vector> sorted = points_;
        std::ranges::sort(sorted);
        for (std::size_t later = 1; later < sorted.size(); ++later) {
            run_.throwIfStopped();
            // In two objectives, only a neighbour can show it.
            for (std::size_t earlier = sizes_.size() <= 2 ? later - 1 : 0; earlier < later; ++earlier)
                if (std::ranges::equal(sorted[earlier], sorted[later], std::less_equal<>()))
                    say(verdict.faults, Core::tr("the point %1 is as good as %2 in every objective"),
                        shown(sorted[earlier]), shown(sorted[later]));
        }
        if (verdict.faults.size() == before && points_.size() > 1)
            say(verdict.proved, Core::tr("no point dominates another"));
    }

    /// Points that are in order can be dominated only by a neighbour, in a tie.
    void checkSegments(Checker& checker) {
        const Frontier& frontier = claims_.frontier;
        const std::size_t before = verdict.faults.size();
        const auto rise = [&](int point, std::size_t k, double share) {
            const double change = points_[point][k] - points_[point - 1][k];
            return std::abs(change) <= share * std::abs(points_[point][k]) + tolerance::verifiedZero ? 0
                   : change > 0                                                                      ? 1
                                                                                                     : -1;
        };
        const auto isBeaten = [&](int point, double tie, double lead) {
            // Along a segment, however flat, each objective is traded for the other.
            return (point > 0 && !frontier.segmentFrom(point - 1) && rise(point, 1, tie) == 0 &&
                    rise(point, 0, lead) > 0) ||
                   (point + 1 < frontier.pointCount() && !frontier.segmentFrom(point) && rise(point + 1, 0, tie) == 0 &&
                    rise(point + 1, 1, lead) < 0);
        };
        for (int point = 0; point < frontier.pointCount(); ++point) {
            if (point > 0 && (rise(point, 0, tolerance::verified) < 0 || rise(point, 1, tolerance::verified) > 0))
                say(verdict.faults, Core::tr("points %1 and %2 are out of order, or one dominates the other"), point,
                    point + 1);
            else if (frontier.points[point].isOpen ? !isBeaten(point, tolerance::verified, 0)
                                                   : isBeaten(point, tolerance::tidy, tolerance::agreement))
                say(verdict.faults, Core::tr("point %1 has to be open if, and only if, a neighbour dominates it"),
                    point + 1);
        }
        for (const auto& [from, to] : frontier.segments) {
            if (!claims_.solutions.areKept || frontier.points[from].solutionCount == 0 ||
                frontier.points[to].solutionCount == 0)
                return say(verdict.unproved,
                           Core::tr("without their solutions, the segments could not be checked for feasibility"));
            // At so odd a share, only equal whole numbers blend to a whole number.
            if (std::holds_alternative<Message>(checker.evaluate({from, std::numbers::inv_pi})))
                say(verdict.faults, Core::tr("the blends of points %1 and %2 are not feasible"), from + 1, to + 1);
        }
        if (verdict.faults.size() == before && points_.size() > 1)
            say(verdict.proved,
                Core::tr("each segment is feasible throughout, and only its open ends are dominated (segments: %1)"),
                frontier.segments.size());
    }

    void checkLimits() {
        Limits lenient = claims_.limits;
        for (std::size_t k = 0; k < lenient.size(); ++k)
            if (lenient[k])
                *lenient[k] += signOf(claims_.frontier.objectives[k].sense) * tolerance::verified *
                               std::max(sizes_[k], std::abs(*lenient[k]));
        for (int point = 0; point < claims_.frontier.pointCount(); ++point)
            if (!isWithin(claims_.frontier, claims_.frontier.points[point].values, lenient))
                say(verdict.faults, Core::tr("point %1 is not within the limits"), point + 1);
    }

    void checkGap(Checker& checker, Gap gap) {
        if (!verdict.faults.empty())
            return;
        Frontier joined = claims_.frontier;
        joinVertices(joined);
        for (int k = 0; k < joined.objectiveCount(); ++k) {
            const double most = joined.objectiveCount() == 1 ? std::abs(extentOf(joined, k).first)
                                                             : clearRangeOf(joined, k).value_or(infinity);
            if (gap.ranges[k] > most * (1 + tolerance::agreement))
                return say(verdict.faults,
                           Core::tr("the gap is measured against a wider range of %1 than the points have"),
                           excerpt(joined.objectives[k].name));
        }
        const double claimed = std::exchange(gap.share, gap.share + tolerance::verified);
        const Frontier lowered = loweredBy(std::move(joined), gap);
        const Checker::Search search = checker.searchBeating(lowered, costsOf(lowered));
        if (search.missing)
            say(verdict.faults,
                search.isRay ? Core::tr("the frontier runs on in the direction %1, which is missing")
                             : Core::tr("the gap does not hold: a solution has %1, which beats the result by more"),
                shown(*search.missing, search.isRay));
        else if (!search.isCertain)
            say(verdict.unproved,
                Core::tr(
                    "nothing missing was found, but the numbers are too fine or the search too long to prove that"));
        else
            say(verdict.proved,
                Core::tr(
                    "the gap holds: no solution beats the result by more than %1 % of the range in every objective"),
                asPercentage(claimed));
    }

    /// A point inside an edge or a face is efficient, but belongs in the result only when all solutions are listed.
    void checkVertices(Checker& checker) {
        WeightSpace space(claims_.frontier, &run_);
        const std::vector<int> vertices = space.vertices(tolerance::tidy);
        if (std::ssize(vertices) == claims_.frontier.pointCount())
            return;
        // A true vertex can stand out by less than its rounded values show.
        const std::optional<std::vector<Vector>> exact = checker.exactVertices();
        int unclear = 0;
        for (int point = 0; point < claims_.frontier.pointCount(); ++point) {
            if (std::ranges::binary_search(vertices, point))
                continue;
            run_.throwIfStopped();
            const auto isNear = [&](const Vector& vertex) {
                return isSame({vertex}, points_[point], checker.accuracy());
            };
            if (exact ? std::ranges::none_of(*exact, isNear) : liesBehind(space, points_[point]))
                say(verdict.faults, Core::tr("point %1, %2, is no vertex: a blend of the others is as good"), point + 1,
                    shown(points_[point]));
            else if (!exact || std::ranges::count(*exact, points_[point]) == 0)
                ++unclear;
        }
        if (unclear > 0)
            say(verdict.unproved,
                Core::tr("some points lie so near a blend of the others that they may be no vertices (points: %1)"),
                unclear);
    }

    /// Whether for all weights another point is clearly better.
    bool liesBehind(const WeightSpace& space, const Vector& z) const {
        bool isBehind = true;
        space.visitCorners([&](const WeightSpace::Corner& corner, int) {
            double lag = 0;
            for (std::size_t k = 0; k < z.size(); ++k)
                lag += corner.weights[k] * (z[k] - points_[corner.best[0]][k] - tolerance::verified * sizes_[k]);
            isBehind = isBehind && lag > 0;
        });
        return isBehind;
    }

    void checkCompleteness(Checker& checker) {
        const Checker::Search search = checker.searchBeyond(points_, rays_);
        if (search.missing)
            say(verdict.faults,
                search.isRay ? Core::tr("the frontier runs on in the direction %1, which is missing")
                             : Core::tr("something is missing: a solution has %1, which the result does not match"),
                shown(*search.missing, search.isRay));
        else if (search.unreachable)
            say(verdict.faults, Core::tr("no solution is as good as the point %1"), shown(*search.unreachable));
        else if (!search.isCertain)
            say(verdict.unproved,
                Core::tr(
                    "nothing missing was found, but the numbers are too fine or the search too long to prove that"));
        else if (points_.empty())
            say(verdict.proved, Core::tr("there is no solution"));
        else
            say(verdict.proved, checker.proofOfCompleteness(), search.solves);
        if (verdict.faults.empty() && claims_.frontier.isContinuous && !points_.empty() && !listsAll_)
            checkVertices(checker);
    }

    const bool listsAll_;
    const Result& claims_;
    Run& run_;
    std::vector<Vector> points_;
    std::vector<Vector> rays_;
    Vector sizes_;
};

} // namespace

Verdict verify(const Problem& problem, const Question& question, const Result& claims, const Settings& limits,
               const std::stop_token& stop) {
    if (const auto* program = std::get_if<Program>(&problem); program && program->flaw)
        throw Error(*program->flaw);
    const ResolvedQuestion resolved = resolve(problem, question);
    Result scratch = emptyResultFor(resolved);
    Run run(scratch, limits, {}, stop);
    Verification verification(claims, question.allSolutions, run);
    try {
        verification.check(traitsOf(scratch.kind).checker(resolved.task, claims, run).get());
    } catch (const Stopped& stopped) {
        if (stopped.cause == Stopped::Cause::memoryLimit)
            verification.verdict.unproved.push_back(currentFailure());
        verification.verdict.unproved.push_back(
            makeMessage(Code::stopped, {}, Core::tr("the check was stopped before it could prove the rest")));
    } catch (const NumericalTrouble&) {
        verification.verdict.unproved.push_back(
            makeMessage(Code::stopped, {}, Core::tr("rounding errors kept the check from proving the rest")));
    }
    return verification.verdict;
}

} // namespace paretoscope
