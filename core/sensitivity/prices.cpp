#include "core/sensitivity/prices.h"

#include "core/frontier/weight_space.h"
#include "core/frontier/weights.h"
#include "core/kinds/flow/flow_as_program.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/kinds/kinds.h"
#include "core/sensitivity/flow_prices.h"
#include "core/sensitivity/ranging.h"
#include "core/sensitivity/tight_tree.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace paretoscope {

class Pricer::Work {
public:
    Work(const Problem& problem, const Request& request, const Result& result, std::stop_token stop)
        : result_(result), frontier_(result.frontier), run_(scratch_, {}, {}, std::move(stop)) {
        scratch_.frontier.objectives = frontier_.objectives;
        for (const Objective& objective : frontier_.objectives)
            signs_.push_back(signOf(objective.sense));
        if (const auto* program = std::get_if<Program>(&problem)) {
            whole_ = {program->variables, program->rows, {}, {}, {}};
            for (const Objective& objective : frontier_.objectives)
                whole_.objectives.push_back(sumOf(*program, objective));
        } else if (const std::optional<FlowProblem> flow =
                       buildFlowProblem(std::get<FlowTask>(resolve(problem, request.question).task), run_)) {
            whole_ = flowAsProgram(std::get<Network>(problem), *flow, frontier_.objectives);
            links_ = flow->links;
            nodeCount_ = std::get<Network>(problem).nodeCount();
        }
    }

    std::optional<Prices> at(const Location& location) {
        const Location vertex{location.point, 0, std::max(location.alternative, 0)};
        const std::vector<double> solution = variablesAt(vertex);
        const bool fixes =
            isInteger(result_.domain) && (result_.kind == Kind::plan || result_.domain == Domain::charges);
        if (fixes || !task_)
            prepare(fixes ? solution : std::vector<double>());
        std::vector<double> weights = weightsFor(location, solution);
        const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (double& weight : weights)
            weight /= sum;
        const bool isNext = !fixes && frontier_.isContinuous && result_.status == Status::complete &&
                            std::exchange(nextPoint_, location.point + 1) == location.point;
        if (!reachBasisOf(solution, weights, isNext))
            return std::nullopt;
        Prices prices = pricesAtBasis(*task_, *warm_, weights, signs_, result_.kind == Kind::flow, run_);
        prices.holdsIntegersFixed = fixes;
        prices.isOfCorner = location.along > 0 || !std::ranges::equal(solution, warm_->solution(), isNear);
        if (result_.kind == Kind::flow)
            toNodesAndArcs(prices, links_, signs_, nodeCount_);
        return prices;
    }

private:
    static bool isNear(double a, double b) { return std::abs(a - b) <= tolerance::solverBound * (1 + std::abs(a)); }

    std::vector<double> variablesAt(const Location& location) const {
        std::vector<double> stored = vectorAt(result_, location);
        return result_.kind == Kind::flow ? linkAmountsOf(stored, links_) : stored;
    }

    /// With the integer variables as in `fixed`, if that is given; of a flow with charges, with its unused arcs closed.
    void prepare(const std::vector<double>& fixed) {
        warm_.reset();

        program_ = whole_;
        for (std::size_t index = 0; index < program_.variables.size(); ++index) {
            Variable& variable = program_.variables[index];
            if (!fixed.empty() && (result_.kind == Kind::flow ? isClosed(links_[index], fixed) : variable.integer))
                variable.lower = variable.upper = fixed[index];
            variable.integer = false;
        }
        task_.emplace(program_, program_.objectives);

        warm_.emplace(*task_, run_);
    }

    bool isClosed(const FlowLink& link, const std::vector<double>& amounts) const {
        return link.arc != FlowLink::returnArc && amounts[&link - links_.data()] == 0;
    }

    std::vector<double> weightsFor(const Location& location, const std::vector<double>& solution) {
        if (signs_.size() == 1)
            return {1};
        const bool isWhole = frontier_.isContinuous && result_.status == Status::complete &&
                             !result_.isOneChosenPoint() && !limitsAnything(result_.limits);
        const std::optional<WeightRange>& lambda = frontier_.points[location.point].lambda;
        if (isWhole && lambda) {
            const double weight = location.along > 0 ? lambda->low : std::midpoint(lambda->low, lambda->high);
            return {weight, 1 - weight};
        }
        if (isWhole && signs_.size() > 2)
            if (const std::vector<double>& middle = middleWeights()[location.point]; std::ranges::min(middle) > 0)
                return middle;
        return weightsSupporting(solution);
    }

    /// By point: the mean of the corners of the weights for which it is best.
    const std::vector<std::vector<double>>& middleWeights() {
        if (!middles_.empty())
            return middles_;
        middles_.assign(frontier_.points.size(), std::vector<double>(signs_.size()));
        const WeightSpace space(frontier_, &run_);
        for (int number = 0; number < space.cornerCount(); ++number) {
            const std::optional<WeightSpace::Corner> corner = space.corner(number);
            const double sum = corner ? std::accumulate(corner->weights.begin(), corner->weights.end(), 0.0) : 0;
            for (const int point : corner ? corner->best : std::vector<int>())
                for (std::size_t k = 0; k < signs_.size(); ++k)
                    middles_[point][k] += corner->weights[k] / sum;
        }
        return middles_;
    }

    /// The duals of holding each objective to its value; see Isermann, "Proper Efficiency and the Linear Vector
    /// Maximum Problem".
    std::vector<double> weightsSupporting(const std::vector<double>& solution) {
        Program held = program_;
        std::vector<double> weights(signs_.size());
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const Activity reached = evaluate(task_->objectives[k].terms, solution);
            held.rows.push_back(
                {{}, task_->objectives[k].terms, -infinity, reached.value + tolerance::objective * reached.size});
            weights[k] = 1 / rangeOf(frontier_, static_cast<int>(k));
        }
        const LinearTask task(held, held.objectives);
        WarmProgram solver(task, run_);
        solver.basis().restore(statusesAt(solution));
        const std::vector<double> costs = task.weightedCosts(weights);
        if (solver.minimise(costs) != WarmProgram::Outcome::optimal)
            throw NumericalTrouble{};
        const std::vector<double> reduced = solver.reducedCosts(costs);
        for (std::size_t k = 0; k < weights.size(); ++k)
            weights[k] += std::abs(reduced[reduced.size() - weights.size() + k]);
        return weights;
    }

    /// A basis with this solution, but for the degenerate part, which the simplex fills in. That spares solving anew.
    std::vector<BasisStatus> statusesAt(const std::vector<double>& solution) const {
        std::vector<BasisStatus> statuses;
        const auto add = [&](const Row& row) {
            const double value = evaluate(row.terms, solution).value;
            statuses.push_back(!isBinding(row, solution)                ? BasisStatus::basic
                               : value - row.lower <= row.upper - value ? BasisStatus::atLower
                                                                        : BasisStatus::atUpper);
        };
        for (int variable = 0; variable < program_.variableCount(); ++variable)
            add({{}, {{variable, 1}}, program_.variables[variable].lower, program_.variables[variable].upper});
        std::ranges::for_each(program_.rows, add);
        return statuses;
    }

    /// With `isNext`, the last basis is a few pivots away.
    bool reachBasisOf(const std::vector<double>& solution, const std::vector<double>& weights, bool isNext) {
        const std::vector<double> costs = task_->weightedCosts(weights);

        if (!isNext || warm_->minimise(costs) != WarmProgram::Outcome::optimal ||
            !std::ranges::equal(solution, warm_->solution(), isNear))
            warm_->basis().restore(statusesAt(solution));
        if (warm_->minimise(costs) != WarmProgram::Outcome::optimal)
            return false;
        if (result_.kind == Kind::flow)
            growTightTree(*warm_, links_, costs);
        if (!warm_->basis().refresh())
            return false;
        const std::vector<double> best = warm_->solution();
        Activity excess;
        for (std::size_t variable = 0; variable < best.size(); ++variable) {
            excess.value += costs[variable] * (solution[variable] - best[variable]);
            excess.size += std::abs(costs[variable]) * (std::abs(solution[variable]) + std::abs(best[variable]));
        }
        return std::abs(excess.value) <= tolerance::solverBound * excess.size;
    }

    const Result& result_;
    const Frontier& frontier_;
    Result scratch_;
    Run run_;
    std::vector<int> signs_;
    Program whole_;
    std::vector<FlowLink> links_;
    int nodeCount_ = 0;
    std::vector<std::vector<double>> middles_;
    Program program_; ///< with its integers fixed
    std::optional<LinearTask> task_;
    int nextPoint_ = -1;
    std::optional<WarmProgram> warm_;
};

void checkPricesFor(const Problem& problem, const Question& question, bool keepsSolutions) {
    const ProblemClass asked = resolve(problem, question).problemClass();
    if (asked.modelled)
        fail(Code::badQuestion, {},
             Core::tr("this kind of question has prices only once it is written as a linear program"));
    if (asked.kind == Kind::routes)
        fail(Code::badQuestion, {}, Core::tr("routes have no prices; send an amount to get those of a flow"));
    if (!keepsSolutions)
        fail(Code::badQuestion, {}, Core::tr("prices belong to solutions, so those have to be kept"));
}

Pricer::Pricer(const Problem& problem, const Request& request, const Result& result, std::stop_token stop) {
    checkPricesFor(problem, request.question, result.solutions.areKept);
    work_ = std::make_unique<Work>(problem, request, result, std::move(stop));
}

Pricer::~Pricer() = default;

std::optional<Prices> Pricer::at(const Location& location) {
    try {
        return work_->at(location);
    } catch (const NumericalTrouble&) {
        return std::nullopt;
    }
}

} // namespace paretoscope
