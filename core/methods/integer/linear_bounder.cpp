#include "core/methods/integer/linear_bounder.h"

#include "core/engines/engines.h"
#include "core/engines/rational/prover.h"
#include "core/methods/integer/cover_cuts.h"
#include "core/methods/integer/weight_rules.h"
#include "core/methods/linear/simplex.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace paretoscope {
namespace {

using WeightRule = Branching::WeightRule;

class LinearBounder : public Bounder {
public:
    LinearBounder(const IntegerTask& task, Archive& archive, const BoundPlan& plan, Run& run)
        : task_(task), archive_(archive), plan_(plan), run_(run), linear_(task.program, task.program.objectives),
          basis_(linear_), covers_(task), freshStatuses_(basis_.statuses()) {
        if (plan.solverCuts || plan.solvesRoot)
            engine_ = generalEngine(task.program, Integrality::kept, run);
        if (task.needsProofs)
            prover_.emplace(linear_, basis_, run).alwaysExact = false;
    }

    NodeBound bound(const Subproblem& node) override {
        node_ = &node;
        bound_ = {};
        bound_.pool = node.parent->pool;
        loadPool();
        setBounds(basis_);
        loadStrips();
        basis_.restore(node.parent->statuses.empty() ? freshStatuses_ : node.parent->statuses);
        relax();
        bound_.beforeCuts = bound_.set;
        constexpr int mostRounds = 5;
        for (int round = 0; plan_.coverCuts && round < mostRounds && isInPlay(); ++round)
            if (!addCovers())
                break;
        try {
            if (engine_ && plan_.solvesRoot && node.isRoot)
                solveRoot();
            else if (engine_ && plan_.solverCuts)
                cutByEngine();
        } catch (const NumericalTrouble&) {
            engine_.reset();
        }
        if (plan_.hasCut && (bound_.newCuts > 0 || bound_.set.vertices != bound_.beforeCuts.vertices))
            *plan_.hasCut = true;
        dropIdleCuts();
        return std::move(bound_);
    }

private:
    bool isInPlay() const { return !node_->inPlay(bound_.set).empty(); }

    template <class Solver>
    void setBounds(Solver& solver) const {
        const int columns = task_.program.variableCount();
        for (int variable = 0; variable < columns; ++variable)
            solver.setBounds(variable, node_->lower[variable], node_->upper[variable]);
        for (const int k : {0, 1})
            solver.setBounds(columns + task_.objectiveRow(k), -infinity, task_.limitFor(k, node_->limits[k]));
    }

    void loadStrips() {
        for (const Strip& strip : std::exchange(strips_, node_->strips)) {
            const Row& row = task_.program.rows[strip.variable - task_.program.variableCount()];
            basis_.setBounds(strip.variable, row.lower, row.upper);
        }
        for (const Strip& strip : strips_)
            basis_.setBounds(strip.variable, strip.lower, strip.upper);
    }

    void loadPool() {
        const auto same = static_cast<std::size_t>(std::ranges::mismatch(loaded_, bound_.pool).in1 - loaded_.begin());
        std::vector<int> gone(loaded_.size() - same);
        std::iota(gone.begin(), gone.end(), task_.program.rowCount() + static_cast<int>(same));
        if (!gone.empty())
            basis_.removeRows(gone);
        std::vector<Row> added;
        for (std::size_t cut = same; cut < bound_.pool.size(); ++cut)
            added.push_back(*bound_.pool[cut]);
        if (!added.empty())
            basis_.addRows(added);
        loaded_ = bound_.pool;
    }

    /// False if there is no solution.
    bool minimise(Z weights) {
        const std::array<double, 2>& units = basis_.form().costUnit;
        const WeightedOutcome::Kind kind =
            minimiseWeighted(basis_, {weights[0] * units[0], weights[1] * units[1]}, run_).kind;
        if (kind == WeightedOutcome::Kind::ray)
            throw NumericalTrouble{};
        if (kind == WeightedOutcome::Kind::infeasible)
            bound_.set.vertices.clear();
        else if (bound_.solutions.empty())
            bound_.statuses = basis_.statuses();
        return kind == WeightedOutcome::Kind::optimal;
    }

    /// Keeps the solution, and returns a bound on the weighted sum; nothing if there is no solution.
    std::optional<double> leastFor(Z weights) {
        if (!prover_) {
            if (!minimise(weights))
                return std::nullopt;
            keep(basis_.solution());
            return dot(weights, task_.valuesOf(bound_.solutions.back()));
        }
        const std::size_t only = weights[0] == 0 ? 1 : 0;
        Prover::Answer answer =
            weights[only] == 1 ? prover_->minimiseWithin(only, node_->limits[only]) : prover_->minimise(weights);
        if (answer.outcome == Prover::Outcome::ray)
            throw NumericalTrouble{};
        if (answer.outcome == Prover::Outcome::infeasible) {
            bound_.set.vertices.clear();
            return std::nullopt;
        }
        if (bound_.solutions.empty())
            bound_.statuses = basis_.statuses();
        keep(std::move(answer.solution));
        return answer.least;
    }

    void keep(std::vector<double> solution) {
        run_.throwIfStopped();
        archive_.offerRounded(solution);
        bound_.solutions.push_back(std::move(solution));
    }

    void relax() {
        bound_.solutions.clear();
        tried_.clear();
        if (plan_.firstOnly || prover_ || (plan_.weights > 0 && !node_->isRoot))
            relaxForSomeWeights();
        else
            sweep();
    }

    void sweep() {
        if (!minimise({1, 0}))
            return;
        Result& swept = run_.result();
        swept.frontier.points.clear();
        swept.status = Status::partial;
        swept.solutions.vectors() = VectorStore(task_.program.variableCount());
        if (sweepFrom(basis_, linear_, run_) || swept.status != Status::complete ||
            !std::exchange(swept.frontier.rayAfter, {}).empty())
            throw NumericalTrouble{};
        bound_.set.vertices.clear();
        for (const Point& point : swept.frontier.points) {
            bound_.set.vertices.push_back({point.values[0], point.values[1]});
            keep(swept.solutions.vectors().dense(point.solution));
        }
        // What the engine or cuts that were dropped have shown still holds.
        if (plan_.solverCuts || plan_.solvesRoot)
            bound_.set.raise(node_->parent->set);
    }

    void relaxForSomeWeights() {
        bound_.set = node_->parent->set;
        const TryWeights tryWeights = [this](Z weights) -> std::optional<Z> {
            const std::optional<double> least = leastFor(weights);
            if (!least)
                return std::nullopt;
            const Z z = task_.valuesOf(bound_.solutions.back());
            bound_.set.raise(weights, *least);
            tried_.push_back(weights);
            return isInPlay() ? std::optional(z) : std::nullopt;
        };
        // A sweep comes with no proof, so some weights stand in for it.
        constexpr std::size_t weightsForASweep = 4;
        if (plan_.firstOnly)
            tryWeights({1, 0});
        else if (plan_.weights == 0 || node_->isRoot)
            tryDichotomically(weightsForASweep, task_.margin, tryWeights);
        else if (plan_.weightRule == WeightRule::dichotomic)
            tryDichotomically(plan_.weights, task_.margin, tryWeights);
        else
            tryInTurn(plan_.weights, plan_.weightRule, node_->parent->set, tryWeights);
    }

    /// Whether it cut enough for another round to be worth trying.
    bool addCovers() {
        std::size_t pointsCut = 0;
        for (CoverCuts::Cut& cut : covers_.separate(bound_.solutions, run_)) {
            pointsCut += cut.pointsCut;
            run_.stats().multiPointCuts += cut.pointsCut > 1 ? 1 : 0;
            ++bound_.newCuts;
            bound_.pool.push_back(std::make_shared<const Row>(std::move(cut.row)));
        }
        const bool enough = 100 * pointsCut >= 60 * bound_.solutions.size();
        if (pointsCut == 0)
            return false;
        const std::vector<BasisStatus> start = bound_.statuses;
        loadPool();
        basis_.restore(start);
        relax();
        return enough;
    }

    /// The children inherit the cuts that bind somewhere.
    void dropIdleCuts() {
        const std::size_t first = freshStatuses_.size();
        for (std::size_t cut = bound_.pool.size(); cut-- > 0 && !bound_.set.vertices.empty();) {
            run_.throwIfStopped();
            const auto binds = [&](const std::vector<double>& solution) {
                return isBinding(*bound_.pool[cut], solution);
            };
            if (bound_.statuses[first + cut] == BasisStatus::basic && std::ranges::none_of(bound_.solutions, binds)) {
                bound_.pool.erase(bound_.pool.begin() + static_cast<std::ptrdiff_t>(cut));
                bound_.statuses.erase(bound_.statuses.begin() + static_cast<std::ptrdiff_t>(first + cut));
            }
        }
    }

    /// Its dual bound gives a half-plane, and its solutions go to the archive. Returns the best of those.
    std::optional<Z> askEngine(Z weights, Engine::Effort effort) {
        const Engine::Outcome outcome = engine_->minimise(task_.weightedCosts(weights), effort);
        for (const std::vector<double>& solution : outcome.solutions)
            archive_.offerRounded(solution);
        bound_.set.raise(weights, std::isfinite(outcome.bound)
                                      ? outcome.bound - tolerance::solverBound * (1 + std::abs(outcome.bound))
                                      : outcome.bound);
        return outcome.solutions.empty() ? std::nullopt : std::optional(task_.valuesOf(outcome.solutions.back()));
    }

    void cutByEngine() {
        if (!isInPlay())
            return;
        setBounds(*engine_);
        std::vector<Z> weights = tried_;
        if (weights.empty()) {
            // After a whole sweep: for each corner in play, the weights of the segment below it.
            const BoundSet& set = bound_.set;
            for (const Z& corner : node_->inPlay(set)) {
                Z best =
                    corner[1] == infinity || (corner[0] < infinity && set.vertices.size() == 1) ? Z{1, 0} : Z{0, 1};
                for (std::size_t vertex = 0; corner[0] + corner[1] < infinity && vertex + 1 < set.vertices.size() &&
                                             set.vertices[vertex][0] <= corner[0];
                     ++vertex)
                    best = set.normalAfter(vertex);
                if (weights.empty() || weights.back() != best)
                    weights.push_back(best);
            }
        }
        for (auto next = weights.begin(); next != weights.end() && isInPlay(); ++next)
            askEngine(*next, Engine::Effort::root);
    }

    void solveRoot() {
        setBounds(*engine_);
        const Z noise{task_.margin[0] + tolerance::solverBound, task_.margin[1] + tolerance::solverBound};
        tryDichotomically(SIZE_MAX, noise, [this](Z weights) { return askEngine(weights, Engine::Effort::optimum); });
    }

    const IntegerTask& task_;
    Archive& archive_;
    const BoundPlan plan_;
    Run& run_;
    const LinearTask linear_;
    SimplexBasis basis_;
    const CoverCuts covers_;
    const std::vector<BasisStatus> freshStatuses_;
    std::unique_ptr<Engine> engine_;
    std::optional<Prover> prover_;
    std::vector<std::shared_ptr<const Row>> loaded_;
    std::vector<Strip> strips_;

    const Subproblem* node_ = nullptr;
    NodeBound bound_;
    std::vector<Z> tried_;
};

} // namespace

std::unique_ptr<Bounder> linearBounder(const IntegerTask& task, Archive& archive, const BoundPlan& plan, Run& run) {
    return std::make_unique<LinearBounder>(task, archive, plan, run);
}

} // namespace paretoscope
