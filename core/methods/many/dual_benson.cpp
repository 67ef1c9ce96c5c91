#include "core/methods/many/dual_benson.h"

#include "core/engines/simplex/conflict.h"
#include "core/engines/simplex/warm_program.h"
#include "core/frontier/probe_log.h"
#include "core/frontier/weight_space.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace paretoscope {
namespace {

class DualBenson {
public:
    DualBenson(const LinearTask& task, Run& run)
        : task_(task), run_(run), program_(task, run), cleaner_(task.program, run), noise_(task.objectives.size()) {
        if (run.wantsSteps())
            (steps_ = &run.beginSteps())->run.emplace<ProbeRun>();
    }

    void search() {
        run_.frontier().hasGaps = true;
        const Vector even(noise_.size(), 1.0 / static_cast<double>(noise_.size()));
        if (program_.minimise(task_.weightedCosts(even)) == WarmProgram::Outcome::infeasible)
            return reportConflict(task_.program, program_.conflictingRows(), run_);
        WeightSpace space(valuesNow(), &run_);
        keep(even, space.points()[0], false);
        space.visitCorners([&](const WeightSpace::Corner& corner, int number) { probe(space, corner, number); });
        if (!space.hasPositiveWeights())
            return run_.finishUnbounded();
        Frontier& frontier = run_.frontier();
        const std::vector<Point> found = std::exchange(frontier.points, {});
        for (const int vertex : space.vertices(noise_))
            frontier.points.push_back(found[vertex]);
        sortPoints(frontier);
        addRays(space.extremeRays(), run_);
        run_.finishComplete();
    }

private:
    using Vector = WeightSpace::Vector;
    using Outcome = ProbeRun::Probe::Outcome;

    static double dot(const Vector& a, const Vector& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    }

    Vector valuesNow() {
        Vector z;
        for (const Activity& activity : task_.valuesOf(program_.solution())) {
            noise_[z.size()] = std::max(noise_[z.size()], tolerance::dichotomy * activity.size);
            z.push_back(activity.value);
        }
        return z;
    }

    void keep(const Vector& weights, const Vector& z, bool isOptimal) {
        recordProbe(steps_, {weights, Outcome::newPoint, z}, run_.frontier());
        Vector solution = program_.solution();
        Vector values = z;
        if (task_.cleansSolutions && run_.keepsSolutions() && cleaner_.clean(solution))
            std::ranges::transform(task_.valuesOf(solution), values.begin(), &Activity::value);
        run_.addPoint(values, task_.store(std::move(solution), run_));
        run_.frontier().points.back().proven = isOptimal && std::ranges::min(weights) > 0;
    }

    void probe(WeightSpace& space, const WeightSpace::Corner& corner, int number) {
        const Vector& weights = corner.weights;
        const WarmProgram::Outcome outcome = program_.minimise(task_.weightedCosts(weights));
        if (outcome == WarmProgram::Outcome::infeasible)
            throw NumericalTrouble{};
        if (outcome == WarmProgram::Outcome::ray) {
            Vector ray;
            for (const Activity& activity : task_.valuesOf(program_.ray(), true))
                ray.push_back(activity.value);
            if (dot(weights, ray) >= 0)
                throw NumericalTrouble{};
            raysLeft_.spend();
            recordProbe(steps_, {weights, Outcome::ray, ray}, run_.frontier());
            return space.addRay(ray, number);
        }
        const Vector z = valuesNow();
        if (dot(weights, z) >= dot(weights, space.points()[corner.best[0]]) - dot(weights, noise_))
            return recordProbe(steps_, {weights, Outcome::nothingNew, z}, run_.frontier());
        keep(weights, z, true);
        space.addPoint(z, number);
    }

    const LinearTask& task_;
    Run& run_;
    WarmProgram program_;
    SolutionCleaner cleaner_;
    Vector noise_;
    Patience raysLeft_{task_.program.variableCount()};
    Steps* steps_ = nullptr;
};

} // namespace

void searchWeightSpace(const LinearTask& task, Run& run) {
    if (!reportCrossedBounds(task.program, run))
        DualBenson(task, run).search();
}

} // namespace paretoscope
