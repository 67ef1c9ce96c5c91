#include "core/methods/many/search_zones.h"

#include "core/engines/rational/integer_completion.h"
#include "core/engines/simplex/conflict.h"
#include "core/engines/simplex/warm_program.h"
#include "core/frontier/probe_log.h"
#include "core/frontier/zones.h"
#include "core/kinds/flow/whole_flow.h"
#include "core/methods/integer/integer_search.h"
#include "core/methods/integer/strips.h"
#include "core/model/limits.h"
#include "core/model/matching.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace paretoscope {
namespace {

using Vector = std::vector<double>;

class ZoneSearch {
public:
    ZoneSearch(std::vector<IntegerTask> tasks, bool keepsAll, Run& run)
        : tasks_(std::move(tasks)), keepsAll_(keepsAll), run_(run), program_(combined(tasks_)),
          linear_(program_, program_.objectives), relaxation_(linear_, run), prover_(linear_, relaxation_.basis(), run),
          completion_(linear_, run) {
        prover_.alwaysExact = false;
        const auto isMixed = [this](const LinearObjective& objective) {
            return std::ranges::any_of(objective.terms,
                                       [this](const Term& term) { return !program_.variables[term.variable].integer; });
        };

        lead_ =
            static_cast<std::size_t>(std::ranges::find_if(program_.objectives, isMixed) - program_.objectives.begin()) %
            tasks_.size();
        if (run.wantsSteps())
            (steps_ = &run.beginSteps())->run = ProbeRun{false, static_cast<int>(lead_), {}};
    }

    void search() {
        if (!measure())
            return;
        zones_ = {Vector(tasks_.size(), infinity)};
        try {
            while (!zones_.empty())
                explore(Vector(zones_.back()));
            for (std::size_t point = 0; keepsAll_ && point < found_.size(); ++point) {
                limits_ = std::next(found_.begin(), static_cast<std::ptrdiff_t>(point))->first;
                branch(true, 0);
            }
        } catch (...) {
            publish();
            throw;
        }
        publish();
        if (found_.empty())
            return run_.finishInfeasible(noWholeSolution());
        run_.finishComplete();
    }

private:
    struct Found {
        int step = 0;
        std::map<Vector, Vector> solutions{}; ///< by their integer variables
    };

    Vector costsOf(std::size_t k) const {
        Vector weights(tasks_.size());
        weights[k] = 1;
        return linear_.weightedCosts(weights);
    }

    /// False, with the run finished, if the relaxation has no solution.
    bool measure() {
        std::vector<std::vector<Z>> typical(tasks_.size());
        for (std::size_t k = 0; k < tasks_.size(); ++k) {
            const Prover::Answer answer = prover_.minimiseWithin(k, infinity);
            if (answer.outcome == Prover::Outcome::infeasible) {
                if (!reportCrossedBounds(program_, run_))
                    reportConflict(program_, answer.conflictingRows, run_);
                return false;
            }
            if (answer.outcome == Prover::Outcome::ray)
                fail(Code::integerVariables, {}, Core::tr("%1 improves without end; give the variables bounds"),
                     excerpt(run_.frontier().objectives[k].name));
            for (std::size_t other = 0; other < tasks_.size(); ++other)
                typical[other].push_back(tasks_[other].valuesOf(answer.solution));
        }
        for (std::size_t k = 0; k < tasks_.size(); ++k)
            tasks_[k].measure(typical[k]);
        needsProofs_ = std::ranges::any_of(tasks_, &IntegerTask::needsProofs);
        if (needsProofs_)
            std::ranges::for_each(tasks_, &IntegerTask::insistOnProofs);
        leadCosts_ = costsOf(lead_);
        return true;
    }

    double step(std::size_t k, double value) const { return tasks_[k].stepAt(0, value); }
    /// Within half a step, which for whole objectives is exact.
    bool covers(const Vector& a, const Vector& b) const {
        for (std::size_t k = 0; k < a.size(); ++k)
            if (a[k] > b[k] + step(k, b[k]) / 2)
                return false;
        return true;
    }
    Vector inUserUnits(Vector z) const {
        for (std::size_t k = 0; k < z.size(); ++k)
            z[k] = tasks_[k].inUserUnits({z[k], 0})[0];
        return z;
    }

    void explore(const Vector& zone) {
        limits_ = zone;
        latest_.clear();
        branch(false, 0);
        using Outcome = ProbeRun::Probe::Outcome;
        recordProbe(
            steps_,
            {inUserUnits(zone), latest_.empty() ? Outcome::nothingNew : Outcome::newPoint, inUserUnits(latest_)},
            run_.frontier());
        empty_.push_back(limits_);
        std::erase_if(zones_, [&](const Vector& other) { return covers(other, limits_); });
        if (run_.seconds() >= nextShowing_) {
            const double before = run_.seconds();
            publish();
            nextShowing_ = run_.seconds() + std::max(0.05, 9 * (run_.seconds() - before));
        }
    }

    /// The relaxation's solution, and a bound on the leading objective; nothing if it has none.
    std::optional<std::pair<Vector, double>> relax() {
        if (!needsProofs_) {
            try {
                if (relaxation_.minimise(leadCosts_) == WarmProgram::Outcome::infeasible)
                    return std::nullopt;
                Vector solution = relaxation_.solution();
                const double bound = tasks_[lead_].valuesOf(solution)[0] - tasks_[lead_].margin[0];
                return std::pair(std::move(solution), bound);
            } catch (const NumericalTrouble&) {
                relaxation_.basis().restore(relaxation_.basis().statuses());
            }
        }
        Prover::Answer answer = prover_.minimiseWithin(lead_, limits_[lead_]);
        if (answer.outcome == Prover::Outcome::infeasible)
            return std::nullopt;
        return std::pair(std::move(answer.solution), answer.least - tolerance::representation * std::abs(answer.least));
    }

    int objectiveRow(std::size_t k) const { return tasks_[0].objectiveRow(0) + static_cast<int>(k); }

    /// Returns the bounds that it had.
    Strip narrow(const Strip& strip) {
        relaxation_.basis().setBounds(strip.variable, strip.lower, strip.upper);
        const auto swap = [&](auto& item) {
            return Strip{strip.variable, std::exchange(item.lower, strip.lower),
                         std::exchange(item.upper, strip.upper)};
        };
        const int row = strip.variable - program_.variableCount();
        return row < 0 ? swap(program_.variables[strip.variable]) : swap(program_.rows[row]);
    }

    /// Depth first. Each solution within the limits tightens the one on the leading objective, unless it `enumerates`.
    void branch(bool enumerates, int depth) {
        constexpr int deepest = 10'000;
        if (depth > deepest)
            fail(Code::limit, {},
                 Core::tr("the search went deeper than the limit of %1 levels; give the integer variables bounds"),
                 deepest);
        ++run_.stats().nodes;
        for (std::size_t k = 0; k < tasks_.size(); ++k)
            if (depth == 0 || (needsProofs_ && k == lead_))
                narrow(
                    {program_.variableCount() + objectiveRow(k), -infinity,
                     tasks_[k].limitFor(0, limits_[k]) + (enumerates && needsProofs_ ? step(k, limits_[k]) / 2 : 0)});
        std::optional<std::pair<Vector, double>> relaxed = relax();
        if (!relaxed)
            return;
        const int variable = mostFractional(relaxed->first);
        if (relaxed->second <= limits_[lead_])
            offer(relaxed->first, enumerates, variable < 0);
        if (relaxed->second > limits_[lead_] || variable < 0)
            return;
        std::vector<Strip> sides = callsForStrips(splits_[variable]++)
                                       ? stripsAcross(program_, variable, enumerates, run_)
                                       : std::vector<Strip>();
        if (const Variable& split = program_.variables[variable]; sides.empty())
            sides = halvesOf(program_, {variable, split.lower, split.upper}, relaxed->first[variable], depth);
        relaxed.reset(); // a deep dive would hold one solution for each level
        for (const Strip& side : sides) {
            const Strip whole = narrow(side);
            branch(enumerates, depth + 1);
            narrow(whole);
        }
        --splits_[variable];
    }

    /// Of the integer variables that are not fixed; -1 if there is none.
    int mostFractional(const Vector& solution) const {
        int chosen = -1;
        double best = -1;
        for (int index = 0; index < program_.variableCount(); ++index) {
            const Variable& variable = program_.variables[index];
            const double off = std::abs(solution[index] - std::round(solution[index]));
            const bool first =
                off > tolerance::integrality && !tasks_[0].branchFirst.empty() && tasks_[0].branchFirst[index];
            if (const double score = off + (first ? 1 : 0);
                variable.integer && variable.lower < variable.upper && score > best) {
                chosen = index;
                best = score;
            }
        }
        return chosen;
    }

    void offer(Vector solution, bool enumerates, bool isLeaf) {
        for (int index = 0; index < program_.variableCount(); ++index)
            solution[index] = program_.variables[index].integer ? std::round(solution[index]) + 0.0 : solution[index];
        if (tasks_[0].complete)
            tasks_[0].complete(solution);
        Vector z(tasks_.size());
        for (std::size_t k = 0; k < z.size(); ++k)
            z[k] = tasks_[k].valuesOf(solution)[0];
        const bool isPlain = std::ranges::all_of(tasks_, &IntegerTask::isPlainToCheck);
        const bool isTrusted = isPlain || !needsProofs_;
        if (isTrusted && !covers(z, limits_))
            return;
        const bool holds = tasks_[0].isFeasible(solution, isTrusted ? tolerance::mixedRow : tolerance::solverBound);
        if (!holds && (isPlain || !isLeaf))
            return;
        if (!holds || !isTrusted || (tasks_[0].isMixed && !enumerates)) {
            std::optional<IntegerCompletion::Completed> found = completion_.complete(solution);
            if (!found || !covers(found->z, limits_))
                return;
            solution = std::move(found->solution);
            z = std::move(found->z);
        }
        if (!enumerates) {
            limits_[lead_] = z[lead_] - step(lead_, z[lead_]);
            add(latest_ = z);
        }
        Vector key = solution;
        for (int index = 0; index < program_.variableCount(); ++index)
            key[index] = program_.variables[index].integer ? key[index] : 0;
        if (found_[enumerates ? limits_ : z].solutions.emplace(std::move(key), std::move(solution)).second &&
            enumerates && ++listed_ > limits::solutions)
            fail(Code::limit, {}, Core::tr("there are more solutions to list than the limit of %1"), limits::solutions);
    }

    void add(const Vector& z) {
        std::erase_if(found_, [&](const auto& point) { return covers(z, point.first); });
        found_[z].step = steps_ ? steps_->count() : 0;
        Vector steps(z.size());
        for (std::size_t k = 0; k < z.size(); ++k)
            steps[k] = step(k, z[k]);
        splitZones(zones_, z, steps, empty_);
    }

    /// Whether some open zone could hold a point that beats this one.
    bool mayBeBeaten(const Vector& z) const {
        for (std::size_t k = 0; k < z.size() && !zones_.empty(); ++k) {
            Vector better = z;
            better[k] -= step(k, z[k]);
            if (std::ranges::none_of(empty_, [&](const Vector& corner) { return covers(better, corner); }))
                return true;
        }
        return false;
    }

    void publish() {
        Result& result = run_.result();
        Frontier& frontier = result.frontier;
        frontier.points.clear();
        result.solutions.vectors() = VectorStore(result.solutions.vectors().dimension());
        for (const auto& [z, found] : found_) {
            int last = 0;
            for (const auto& [key, solution] : found.solutions)
                last = result.solutions.vectors().append(!run_.keepsSolutions() ? Vector()
                                                         : tasks_[0].reportedAs ? tasks_[0].reportedAs(solution)
                                                                                : solution);
            const auto count = static_cast<int>(found.solutions.size());
            run_.addPoint(inUserUnits(z), last + 1 - count);
            frontier.points.back().solutionCount = count;
            frontier.points.back().step = found.step;
            frontier.points.back().proven = !mayBeBeaten(z);
        }
    }

    std::vector<IntegerTask> tasks_;
    const bool keepsAll_;
    Run& run_;
    Program program_; ///< with the bounds of the present node
    const LinearTask linear_;
    WarmProgram relaxation_;
    Prover prover_;
    IntegerCompletion completion_;
    bool needsProofs_ = false;
    std::size_t lead_ = 0;
    Vector leadCosts_;
    std::vector<int> splits_ = std::vector<int>(program_.variables.size()); ///< of each, above the present node
    Steps* steps_ = nullptr;

    std::vector<Vector> zones_; ///< each by the worst values that a new point in it could have
    std::vector<Vector> empty_;
    std::map<Vector, Found> found_;
    Vector limits_;
    Vector latest_;
    std::size_t listed_ = 0;
    double nextShowing_ = 0;
};

} // namespace

void searchZones(const ResolvedQuestion& question, Run& run) {
    withTaskForEachObjective(question, run, [&](std::vector<IntegerTask> tasks) {
        ZoneSearch(std::move(tasks), question.allSolutions, run).search();
    });
}

} // namespace paretoscope
