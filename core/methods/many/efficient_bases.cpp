#include "core/methods/many/efficient_bases.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/engines/simplex/conflict.h"
#include "core/exact/priced_basis.h"
#include "core/frontier/probe_log.h"
#include "core/frontier/weight_space.h"
#include "core/geometry/cone.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/methods/flows/tree_basis.h"
#include "core/methods/linear/tableau.h"
#include "core/model/limits.h"
#include "core/model/tolerances.h"
#include "core/steps/bases_run.h"

#include <deque>
#include <map>
#include <numeric>
#include <random>
#include <set>

namespace paretoscope {
namespace {

using Rationals = std::vector<Rational>;

/// The sum of the generators on a half-space's edge, or of all: strictly positive if any weights there are.
std::optional<Rationals> positiveWeights(const Cone& cone, std::size_t count, int halfSpace = -1) {
    Rationals sum(count);
    for (const Cone::Generator& generator : cone.generators()) {
        if (!generator.isAlive() || (halfSpace >= 0 && !std::ranges::binary_search(generator.tight, halfSpace)))
            continue;
        const mpz_class length = std::accumulate(generator.direction.begin(), generator.direction.end(), mpz_class());
        for (std::size_t k = 0; k < count; ++k)
            sum[k] += Rational(generator.direction[k]) / length;
    }
    return std::ranges::count(sum, 0) == 0 ? std::optional(sum) : std::nullopt;
}

class BasisWalk {
public:
    using SolutionOf = std::function<std::vector<double>(const Rationals&)>;

    BasisWalk(ExactBasis& basis, BasesRun record, Run& run, SolutionOf solutionOf)
        : basis_(basis), record_(std::make_shared<BasesRun>(std::move(record))), costs_(record_->costs), run_(run),
          solutionOf_(std::move(solutionOf)) {
        if (run.wantsSteps())
            (steps_ = &run.beginSteps())->run = record_;
    }

    /// False if there is no solution.
    bool walk(bool allSolutions) {
        optimise(Rationals(costs_.size()));
        if (PricedBasis(basis_).shortfall > 0)
            return false;
        pivotOutFixed();
        Cone bounded(static_cast<int>(costs_.size()), [this] { run_.throwIfStopped(); });
        for (;;) {
            const std::optional<Rationals> weights = positiveWeights(bounded, costs_.size());
            if (!weights) {
                run_.finishUnbounded();
                return true;
            }
            const std::optional<Rationals> ray = optimise(*weights);
            if (!ray)
                break;
            bounded.cut(*ray);
        }
        perturb();
        run_.frontier().hasGaps = true;
        for (int number = 0; !waiting_.empty(); waiting_.pop_front())
            visit(waiting_.front(), number++);
        report(allSolutions);
        return true;
    }

private:
    struct Waiting {
        BasisState state;
        Rationals offsets;
        int from = -1;
    };

    std::vector<Rationals> reducedCosts() const {
        std::vector<Rationals> byVariable(basis_.variableCount());
        for (const Rationals& costs : costs_) {
            Rationals reduced = basis_.reducedCosts(costs);
            for (std::size_t variable = 0; variable < reduced.size(); ++variable)
                byVariable[variable].push_back(std::move(reduced[variable]));
        }
        return byVariable;
    }

    static Rationals times(int direction, Rationals rates) {
        for (Rational& rate : rates)
            rate *= direction;
        return rates;
    }

    /// Returns the rates of a ray, if the weighted sum has no end.
    std::optional<Rationals> optimise(const Rationals& weights) {
        basis_.objectiveCosts.fill(Rationals(basis_.variableCount()));
        for (std::size_t k = 0; k < costs_.size(); ++k)
            for (int variable = 0; variable < basis_.variableCount(); ++variable)
                basis_.objectiveCosts[0][variable] += weights[k] * costs_[k][variable];
        for (bool stalled = false;; ++run_.stats().pivots) {
            run_.checkpoint();
            const PricedBasis now(basis_);
            const Entering* entering = now.choice(stalled ? PivotRule::bland : PivotRule::dantzig);
            if (!entering)
                return std::nullopt;
            const Move move = now.plan(*entering);
            if (move.isRay())
                return times(move.direction, reducedCosts()[move.variable]);
            stalled = move.amount() == 0;
            basis_.load(now.after(move));
        }
    }

    /// A fixed variable in the basis would make every solution degenerate. One that cannot leave never blocks.
    void pivotOutFixed() {
        const auto isFixed = [this](int variable) {
            return basis_.variables[variable].statusAt(false) == BasisStatus::fixed;
        };
        for (int entering = 0; entering < basis_.variableCount() && std::ranges::any_of(basis_.state().basics, isFixed);
             ++entering) {
            if (isFixed(entering) || basis_.state().statuses[entering] == BasisStatus::basic)
                continue;
            run_.throwIfStopped();
            const Rationals column = basis_.column(entering);
            for (int row = 0; row < basis_.rowCount(); ++row) {
                if (const int leaving = basis_.state().basics[row]; column[row] != 0 && isFixed(leaving)) {
                    basis_.load(basis_.exchanged(basis_.state(), entering, leaving, false));
                    break;
                }
            }
        }
    }

    /// Widens the first basis's bounds by random, infinitely small amounts. Ratio tests then have no ties, which leaves
    /// few of the bases of a degenerate solution, but always one.
    void perturb() {
        std::minstd_rand random;
        widening_.resize(basis_.variableCount());
        for (const int variable : basis_.state().basics)
            widening_[variable] = random();
        numbers_[basis_.state().statuses] = 0;
        waiting_.push_back({basis_.state(), Rationals(basis_.variableCount())});
    }

    void visit(const Waiting& here, int number) {
        run_.checkpoint();
        basis_.load(here.state);
        const PricedBasis now(basis_);
        if (steps_ && !(steps_->truncated = record_->visits.size() >= BasesRun::limit))
            record_->visits.push_back({here.state, here.from});
        keep(now.values, number);

        // The efficiency test, for all variables at once: which of them bound the weights that keep this basis optimal?
        const std::vector<Rationals> reduced = reducedCosts();
        Cone region(static_cast<int>(costs_.size()), [this] { run_.throwIfStopped(); });
        std::vector<std::pair<Entering, int>> tested;
        for (int variable = 0; variable < basis_.variableCount(); ++variable) {
            for (const int direction : {1, -1}) {
                if ((static_cast<unsigned>(here.state.statuses[variable]) & (direction > 0 ? 1U : 2U)) == 0)
                    continue;
                const Rationals rates = times(direction, reduced[variable]);
                if (std::ranges::min(rates) < 0 || std::ranges::max(rates) == 0)
                    tested.emplace_back(Entering{variable, direction}, region.cut(rates));
            }
        }
        for (const auto& [entering, halfSpace] : tested) {
            run_.throwIfStopped();
            const std::optional<Rationals> weights = positiveWeights(region, costs_.size(), halfSpace);
            if (!weights)
                continue;
            const Move move = now.plan(entering);
            if (const Rationals rates = times(move.direction, reduced[move.variable]);
                move.isRay() && std::ranges::min(rates) < 0)
                rays_.insert(rates);
            for (BasesRun::Exit& exit : follow(here, move, number)) {
                exit.weights = *weights;
                if (steps_ && !steps_->truncated)
                    record_->visits.back().exits.push_back(std::move(exit));
            }
        }
    }

    std::vector<BasesRun::Exit> follow(const Waiting& here, const Move& move, int number) {
        if (move.isRay())
            return {{move.variable}};
        std::multimap<Rational, const Block*> ties;
        for (const Block& block : move.blocks)
            if (block.ratio() == move.amount())
                ties.emplace((widening_[block.variable] + (block.atUpper ? -1 : 1) * here.offsets[block.variable]) /
                                 block.rate,
                             &block);
        const Rational& step = ties.begin()->first;
        std::vector<BasesRun::Exit> exits;
        for (auto tie = ties.begin(); tie != ties.end() && tie->first == step; ++tie) {
            BasisState next = basis_.exchanged(here.state, move.variable, tie->second->variable, tie->second->atUpper);
            const auto [known, isNew] = numbers_.try_emplace(next.statuses, numbers_.size());
            exits.push_back({move.variable, tie->second->variable, known->second});
            if (!isNew)
                continue;
            if (numbers_.size() > limits::solutions)
                fail(Code::limit, {}, Core::tr("there are more efficient bases than the limit of %1"),
                     limits::solutions);
            ++run_.stats().pivots;
            Rationals offsets = here.offsets;
            offsets[move.variable] += move.direction * step;
            for (int row = 0; row < basis_.rowCount(); ++row)
                offsets[here.state.basics[row]] -= move.direction * step * move.column[row];
            waiting_.push_back({std::move(next), std::move(offsets), number});
        }
        return exits;
    }

    void keep(const Rationals& values, int number) {
        Rationals z = record_->constants;
        for (std::size_t k = 0; k < z.size(); ++k)
            z[k] = std::inner_product(values.begin(), values.end(), costs_[k].begin(), z[k]);
        const auto [found, isNew] = found_.try_emplace(toDoubles(z), Found{z, number, {}});
        found->second.solutions.insert(solutionOf_(values));
        if (isNew)
            add(*found, 1);
    }

    struct Found {
        Rationals exact;
        int step = 0;
        std::set<std::vector<double>> solutions;
    };

    void add(const std::pair<const std::vector<double>, Found>& point, std::size_t count) {
        int last = 0;
        auto solution = point.second.solutions.begin();
        for (std::size_t stored = 0; stored < count; ++stored)
            last = run_.vectors().append(run_.keepsSolutions() ? *solution++ : std::vector<double>());
        run_.addPoint(point.first, last + 1 - static_cast<int>(count));
        run_.frontier().points.back().solutionCount = static_cast<int>(count);
        run_.frontier().points.back().step = point.second.step;
    }

    void report(bool allSolutions) {
        WeightSpace space(found_.begin()->second.exact, &run_);
        for (const Rationals& ray : rays_)
            space.addRay(ray);
        for (const auto& [z, found] : found_) {
            run_.throwIfStopped();
            if (z != space.points()[0])
                space.addPoint(found.exact);
        }
        const std::vector<int> vertices = space.vertices(tolerance::representation);
        Result& result = run_.result();
        result.frontier.points.clear();
        result.solutions.vectors() = VectorStore(result.solutions.vectors().dimension());
        int number = 0;
        for (const auto& point : found_)
            if (std::ranges::binary_search(vertices, number++) || allSolutions)
                add(point, allSolutions ? point.second.solutions.size() : 1);
        addRays(space.extremeRays(), run_);
        run_.finishComplete();
    }

    ExactBasis& basis_;
    std::shared_ptr<BasesRun> record_;
    const std::vector<Rationals>& costs_;
    Run& run_;
    SolutionOf solutionOf_;
    Steps* steps_ = nullptr;
    Rationals widening_;
    std::deque<Waiting> waiting_;
    std::map<std::vector<BasisStatus>, int> numbers_;
    std::map<std::vector<double>, Found> found_;
    std::set<Rationals> rays_;
};

} // namespace

void visitEfficientTrees(const FlowTask& task, bool allSolutions, Run& run) {
    const Network& network = task.network;
    const std::optional<FlowProblem> problem = buildFlowProblem(task, run);
    if (!problem || !FlowOptimiser<Int128>(*problem, run).findFeasibleFlow(network))
        return;
    TreeBasis tree(network, *problem, run);
    BasesRun record{tree.clone(), {}, Rationals(problem->costs.size()), {}};
    for (const ScaledIntegers& costs : problem->costs) {
        Rationals& exact = record.costs.emplace_back();
        for (const Int128 cost : costs.values)
            exact.push_back(rationalOf(cost, costs.exponent));
    }
    BasisWalk(tree, std::move(record), run, [&](const Rationals& values) {
        return arcFlowsOf(toDoubles(values), problem->links, network.arcCount());
    }).walk(allSolutions);
}

void visitEfficientTableaux(const LinearTask& task, bool allSolutions, Run& run) {
    const Program& program = task.program;
    constexpr std::int64_t mostCells = 1'000'000;
    if (std::int64_t{program.rowCount()} * (program.rowCount() + program.variableCount()) > mostCells)
        fail(Code::limit, {},
             Core::tr("visiting every efficient basis takes a tableau, and this one would pass the limit of %1 cells; "
                      "ask for the vertices alone, with the method auto"),
             mostCells);
    if (reportCrossedBounds(program, run))
        return;
    Tableau tableau(task);
    BasesRun record{tableau.clone(), {}, {}, {}};
    for (const LinearObjective& objective : task.objectives) {
        Rationals& exact = record.costs.emplace_back(tableau.variableCount());
        for (const Term& term : objective.terms)
            exact[term.variable] = rationalOf(term.coefficient);
        record.constants.push_back(rationalOf(objective.constant));
    }
    const auto solutionOf = [&](const Rationals& values) {
        const std::vector<double> plan = toDoubles(std::span(values).first(program.variableCount()));
        return task.reportedAs ? task.reportedAs(plan) : plan;
    };
    if (!BasisWalk(tableau, std::move(record), run, solutionOf).walk(allSolutions))
        reportConflict(program, {}, run);
}

} // namespace paretoscope
