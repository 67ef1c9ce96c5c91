#include "core/engines/simplex/parametric_pricing.h"
#include "core/engines/simplex/warm_program.h"
#include "core/kinds/as_program.h"
#include "core/methods/best/best.h"
#include "core/proof/confirmation.h"
#include "core/proof/proven_frontier.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace paretoscope {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

class FaceSearch {
public:
    FaceSearch(const LinearTask& task, const std::vector<FlowLink>& links, const Criterion& criterion, Run& run)
        : task_(task), criterion_(criterion), run_(run), result_(run.result()), program_(task, run),
          costs_(criterion.costs(links)), first_(task.weightedCosts(Vector{1, 0})),
          second_(task.weightedCosts(Vector{0, 1})) {}

    void tryShortcut() {
        const std::optional<Vector> mix = needsConfirming(task_) ? std::nullopt : asMixOfObjectives();
        if (!mix || (*mix)[0] * (*mix)[1] > 0)
            return;
        const bool firstLeads = (*mix)[0] > 0 || (*mix)[1] < 0;
        if (keepsOptimal(firstLeads ? first_ : second_) && keepsOptimal(firstLeads ? second_ : first_)) {
            consider();
            report();
        }
    }

    void visitFaces() {
        const bool isInDoubt = needsConfirming(task_);
        const std::size_t messageCount = result_.messages.size();
        bool failed = false;
        try {
            visitFacesInFloatingPoint();
        } catch (const NumericalTrouble&) {
            result_.best.reset();
            failed = true;
        }
        if (failed || (isInDoubt && Prover::isSmall(task_.program))) {
            ProvenFrontier proven(task_, run_, tolerance::representation, true);
            if (proven.status == Status::complete) {
                result_.messages.resize(messageCount);
                return reportExact(proven.bestSolution(costs_));
            }
        }
        if (failed)
            throw NumericalTrouble{};
        if (isInDoubt)
            result_.messages.push_back(
                makeMessage(Code::warning, {},
                            Core::tr("the numbers are so unlike in size that the best solution by %1 is not proven"),
                            criterion_.name));
    }

private:
    void reportExact(std::optional<Vector> solution) {
        const std::optional<Best> rough = std::exchange(result_.best, std::nullopt);
        if (!solution)
            return result_.messages.push_back(bestHasNoEnd(criterion_));
        best_ = std::move(*solution);
        samples_.clear();
        report();
        // The measure's course along the frontier comes from floating point, and is kept only if that was right.
        if (rough && std::abs(rough->value - result_.best->value) <= tolerance::proof * std::abs(rough->value))
            result_.best->profile = rough->profile;
    }

    void visitFacesInFloatingPoint() {
        if (const std::optional<Vector> mix = asMixOfObjectives(); mix && result_.best) {
            for (const Point& point : result_.frontier.points) {
                double value = result_.best->value;
                for (const int k : {0, 1})
                    value += signOf(criterion_.sense) * (*mix)[k] * signOf(result_.frontier.objectives[k].sense) *
                             (point.values[k] - result_.best->values[k]);
                result_.best->profile.push_back({point.values[0], value});
            }
            return;
        }
        try {
            result_.frontier.objectiveCount() > 2 ? visitAllFaces() : walkAlongEdges();
            report();
        } catch (const Endless&) {
            result_.messages.push_back(bestHasNoEnd(criterion_));
        }
    }

    struct Endless {};
    /// The first objective and the measure, both minimised.
    using Sample = std::array<double, 2>;

    /// α and β, if the measure's costs are α z1 + β z2.
    std::optional<Vector> asMixOfObjectives() const {
        const double determinant =
            dot(first_, first_) * dot(second_, second_) - dot(first_, second_) * dot(first_, second_);
        if (result_.frontier.objectiveCount() != 2 || determinant <= 0)
            return std::nullopt;
        Vector mix{
            (dot(costs_, first_) * dot(second_, second_) - dot(costs_, second_) * dot(first_, second_)) / determinant,
            (dot(costs_, second_) * dot(first_, first_) - dot(costs_, first_) * dot(first_, second_)) / determinant};
        const double noise = tolerance::dichotomy * std::sqrt(dot(costs_, costs_));
        for (const int k : {0, 1})
            mix[k] =
                std::abs(mix[k]) * std::sqrt(k == 0 ? dot(first_, first_) : dot(second_, second_)) > noise ? mix[k] : 0;
        const auto isNear = [noise](double a, double b) { return std::abs(a - b) <= noise; };
        return std::ranges::equal(task_.weightedCosts(mix), costs_, isNear) ? std::optional(mix) : std::nullopt;
    }

    /// Narrows the program to the optima of these costs, if it has any.
    bool keepsOptimal(const Vector& costs, double looseness = 1) {
        const bool solved = program_.minimise(costs) == WarmProgram::Outcome::optimal;
        if (solved)
            program_.keepOptimal(costs, looseness);
        return solved;
    }

    Sample consider() {
        const Vector solution = program_.solution();
        if (best_.empty() || dot(costs_, solution) < dot(costs_, best_))
            best_ = solution;
        return {dot(first_, solution), dot(costs_, solution)};
    }

    /// The measure's best on what is left of the program.
    Sample optimise() {
        const WarmProgram::Outcome outcome = program_.minimise(costs_);
        if (outcome == WarmProgram::Outcome::infeasible)
            throw NumericalTrouble{};
        if (outcome == WarmProgram::Outcome::ray)
            throw Endless{};
        return consider();
    }

    /// At the end of the present face where these costs are least. Nothing if it has none.
    std::optional<Sample> optimiseAtEnd(const Vector& costs) {
        if (!keepsOptimal(costs))
            return std::nullopt;
        const Sample sample = optimise();
        program_.release();
        return sample;
    }

    /// The measure is convex along an edge, so a dichotomy finds its bends.
    void sampleBetween(Sample left, Sample right) {
        if (right[0] - left[0] <= tolerance::slope * std::abs(left[0]))
            return;
        const double slope = (right[1] - left[1]) / (right[0] - left[0]);
        Vector tilted = costs_;
        for (std::size_t index = 0; index < tilted.size(); ++index) {
            const double part = slope * first_[index];
            tilted[index] =
                std::abs(tilted[index] - part) > tolerance::slope * std::abs(part) ? tilted[index] - part : 0;
        }
        if (program_.minimise(tilted) != WarmProgram::Outcome::optimal)
            return;
        const Sample middle = consider();
        const double gain = left[1] + slope * (middle[0] - left[0]) - middle[1];
        if (middle[0] <= left[0] || middle[0] >= right[0] ||
            gain <= tolerance::slope * (std::abs(left[1]) + std::abs(right[1]) + std::abs(slope * middle[0])))
            return;
        sampleBetween(left, middle);
        samples_.push_back(middle);
        sampleBetween(middle, right);
    }

    /// A sweep that stops at each critical λ strictly between 0 and 1. At 0 and 1 themselves only the lexicographic
    /// optima are efficient.
    void walkAlongEdges() {
        Vector weights{1, 0};
        if (const Vector& ray = result_.frontier.rayBefore; !ray.empty())
            weights = {std::abs(ray[1]), std::abs(ray[0])};
        for (;;) {
            if (!keepsOptimal(task_.weightedCosts(weights)))
                throw NumericalTrouble{};
            const bool isEfficient = weights[1] > 0;
            const std::optional<Sample> lowest = isEfficient ? std::optional(optimise()) : std::nullopt;
            const std::optional<Sample> end = optimiseAtEnd(second_);
            if (isEfficient && end && !samples_.empty())
                sampleBetween(samples_.back(), *end);
            if (isEfficient && end && samples_.empty() && (*lowest)[0] < (*end)[0])
                samples_.push_back(*lowest);
            if (!end) {
                if (lowest && (samples_.empty() || (*lowest)[0] > samples_.back()[0]))
                    samples_.push_back(*lowest);
                return;
            }
            if (samples_.empty() || (*end)[0] > samples_.back()[0])
                samples_.push_back(*end);
            program_.minimise(second_);
            program_.release();
            program_.basis().refresh();
            ParametricPricing pricing(program_.basis());
            pricing.reprice();
            const EnteringVariable next = pricing.cheapest();
            if (next.variable < 0)
                return;
            const auto [first, second] = pricing.weightsOf(next);
            if (second * weights[0] <= first * weights[1])
                throw NumericalTrouble{};
            weights = {first, second};
        }
    }

    void visitAllFaces() {
        // These weights come from rounded vertices, so ties are less sharp than in a sweep.
        constexpr double looseness = 100;
        for (const WeightSpace::Corner& face : WeightSpace(result_.frontier, &run_).efficientFaces()) {
            if (!keepsOptimal(task_.weightedCosts(face.weights), looseness))
                throw NumericalTrouble{};
            optimise();
            program_.release();
        }
    }

    void report() {
        if (best_.size() != costs_.size())
            throw NumericalTrouble{};
        Best best{criterion_.name, criterion_.sense};
        SolutionCleaner(task_.program, run_).clean(best_);
        const std::vector<Activity> z = task_.valuesOf(best_);
        for (int k = 0; k < result_.frontier.objectiveCount(); ++k)
            best.values.push_back(signOf(result_.frontier.objectives[k].sense) * z[k].value + 0.0);
        best.solution = task_.reported(best_);
        best.value = criterion_.valueOf(best.solution);
        for (std::size_t index = 0; result_.frontier.objectiveCount() == 2 && index < samples_.size(); ++index)
            best.profile.push_back(
                {signOf(result_.frontier.objectives[0].sense) * (samples_[index][0] + task_.objectives[0].constant),
                 signOf(criterion_.sense) * samples_[index][1] + criterion_.constant});
        best.location.alternative = Location::best;
        result_.best = std::move(best);
    }

    const LinearTask& task_;
    const Criterion& criterion_;
    Run& run_;
    Result& result_;
    WarmProgram program_;
    const Vector costs_;
    const Vector first_;
    const Vector second_;
    Vector best_;
    std::vector<Sample> samples_;
};

void searchFaces(const ResolvedQuestion& question, const Criterion& criterion, Run& run, void (FaceSearch::*search)()) {
    // Setting the problem up again would repeat its notes and empty the solutions.
    Result scratch;
    Run setUp(scratch, run);
    scratch.frontier.objectives = run.frontier().objectives;
    solveAsProgram(question.task, setUp, [&](const LinearTask& task, const std::vector<FlowLink>& links) {
        FaceSearch faces(task, links, criterion, run);
        (faces.*search)();
    });
}

Location locationOf(const Frontier& frontier, const Vector& values) {
    Location location{0, 0, Location::best};
    if (frontier.objectiveCount() == 2) {
        const double x = signOf(frontier.objectives[0].sense) * values[0];
        for (const Segment& segment : frontier.segments) {
            const double from = frontier.minimised(segment.from, 0);
            const double to = frontier.minimised(segment.to, 0);
            if (to > x + tolerance::slope * std::abs(x)) {
                location.along = x - from > tolerance::slope * std::abs(x) ? (x - from) / (to - from) : 0;
                break;
            }
            location.point = segment.to;
        }
        return location;
    }
    const auto distance = [&](const Point& point) {
        return std::inner_product(values.begin(), values.end(), point.values.begin(), 0.0, std::plus<>(),
                                  [](double a, double b) { return std::abs(a - b); });
    };
    location.point =
        static_cast<int>(std::ranges::min_element(frontier.points, {}, distance) - frontier.points.begin());
    return location;
}

} // namespace

void findBestByShortcut(const ResolvedQuestion& question, const Criterion& criterion, Run& run) {
    searchFaces(question, criterion, run, &FaceSearch::tryShortcut);
}

void findBestOnFaces(const ResolvedQuestion& question, const Criterion& criterion, Run& run) {
    searchFaces(question, criterion, run, &FaceSearch::visitFaces);
    Result& result = run.result();
    joinVertices(result.frontier);
    if (result.best)
        result.best->location = locationOf(result.frontier, result.best->values);
}

} // namespace paretoscope
