#include "core/flows/flow_as_program.h"
#include "core/integer/whole_flow.h"
#include "core/linear/glpk_solver.h"
#include "core/many/weight_space.h"
#include "core/many/zones.h"
#include "core/model/tolerances.h"
#include "core/verify/checker.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace paretoscope {
namespace {

using Vector = Checker::Vector;

constexpr double sevenDigits = 1e-7;

/// A program or a flow as one program, with its objectives minimised.
struct Model {
    Program program{};
    std::vector<FlowLink> links{};
    double unit = 1; ///< of flow, in which its variables count
    std::vector<WholeFlow::Gate> gates{};
};

double dot(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// With a row for each objective, and whole bounds on integer variables as GLPK wants them. For a ray, every finite
/// bound is zero.
Program forGlpk(Program program, bool isRay) {
    const auto adapt = [isRay](auto& bounded) {
        for (double* bound : {&bounded.lower, &bounded.upper})
            *bound = isRay && std::isfinite(*bound) ? 0 : *bound;
    };
    std::ranges::for_each(program.rows, adapt);
    for (Variable& variable : program.variables) {
        adapt(variable);
        variable.lower = variable.integer ? std::ceil(variable.lower) : variable.lower;
        variable.upper = variable.integer ? std::floor(variable.upper) : variable.upper;
    }
    for (const LinearObjective& objective : program.objectives)
        program.rows.push_back({objective.name, objective.terms});
    return program;
}

class ProgramChecker : public Checker {
public:
    ProgramChecker(Model model, const Frontier& claims, Run& run)
        : model_(std::move(model)), program_(model_.program), claims_(claims), run_(run),
          task_(program_, program_.objectives) {}

    std::variant<Vector, Message> evaluate(const Spot& spot) override {
        const auto wrong = [&](Phrase phrase, const std::string& name) {
            return makeMessage(Code::note, {}, phrase, spot.point + 1, excerpt(name));
        };
        Vector solution = vectorAt(claims_, spot);
        if (claims_.kind == Kind::flow) {
            const Vector flows = std::exchange(solution, onLinks(solution));
            Vector carried = arcFlowsOf(solution, model_.links, static_cast<int>(flows.size()));
            for (std::size_t arc = 0; arc < flows.size(); ++arc)
                if (std::abs(carried[arc] * model_.unit - flows[arc]) > sevenDigits * std::abs(flows[arc]))
                    return wrong(Core::tr("the flow of point %1 uses arc %2 in a way that it may not"),
                                 std::to_string(arc + 1));
        }
        if (const std::optional<std::string> broken = brokenBy(solution))
            return wrong(Core::tr("the solution of point %1 breaks the limits of %2"), *broken);
        return valuesOf(solution, false);
    }

    std::optional<bool> reaches(const Vector& z, bool isRay) override {
        Vector corner = z;
        for (double& value : corner)
            value += sevenDigits * (std::abs(value) + (claims_.whole ? 0 : 1));
        if (isRay) {
            GlpkSolver far(forGlpk(program_, true));
            limit(far, corner, true);
            return !claims_.whole &&
                   far.minimise(Vector(program_.variables.size()), run_) == GlpkSolver::Outcome::optimal;
        }
        if (hasCrossedBounds())
            return false;
        const auto [reached, found] = findWithin(corner);
        // The search of the gaps keeps half a unit from each point, so it would miss one that is off by less.
        for (std::size_t k = 0; claims_.whole && k < found.size(); ++k)
            if (found[k] < z[k] - sevenDigits * (std::abs(z[k]) + 1e-3))
                better_ = found;
        return reached;
    }

    Search searchBeyond(const std::vector<Vector>& points, const std::vector<Vector>&) override {
        if (hasCrossedBounds())
            return {};
        if (better_)
            return {better_};
        return claims_.whole || points.empty() ? searchGaps(points) : searchWeights();
    }

private:
    bool hasCrossedBounds() const {
        const Program rounded = forGlpk(program_, false);
        const auto isCrossed = [](const auto& bounded) { return bounded.lower > bounded.upper; };
        return std::ranges::any_of(rounded.variables, isCrossed) || std::ranges::any_of(rounded.rows, isCrossed);
    }

    Vector onLinks(const Vector& flows) const {
        const std::vector<FlowLink>& links = model_.links;
        Vector values(program_.variables.size());
        for (std::size_t index = 0; index < links.size(); ++index) {
            const FlowLink& link = links[index];
            // The link back to the source comes last, and carries whatever leaves that.
            for (std::size_t other = 0; link.arc == FlowLink::returnArc && other < index; ++other)
                values[index] += values[other] *
                                 ((links[other].tail == link.head ? 1 : 0) - (links[other].head == link.head ? 1 : 0));
            if (link.arc == FlowLink::returnArc)
                continue;
            const double flow = (link.backward ? -1 : 1) * flows[link.arc] / model_.unit;
            const bool isHalf = link.backward || (index + 1 < links.size() && links[index + 1].arc == link.arc);
            values[index] = isHalf ? std::max(flow, 0.0) : flow;
        }
        for (std::size_t gate = 0; gate < model_.gates.size(); ++gate)
            values[links.size() + gate] = flows[model_.gates[gate].arc] != 0 ? 1 : 0;
        return values;
    }

    std::optional<std::string> brokenBy(const Vector& solution) const {
        const auto breaks = [](const auto& bounded, double value, double slack) {
            return value < bounded.lower - slack || value > bounded.upper + slack;
        };
        for (int index = 0; index < program_.variableCount(); ++index) {
            const Variable& variable = program_.variables[index];
            const double slack = tolerance::feasibility * (1 + std::abs(solution[index]));
            if (breaks(variable, solution[index], slack) ||
                (variable.integer && std::abs(solution[index] - std::round(solution[index])) > slack))
                return variable.name;
        }
        const bool isPure = std::ranges::all_of(program_.variables, &Variable::integer);
        for (const Row& row : program_.rows)
            if (const Activity sum = paretoscope::evaluate(row.terms, solution);
                breaks(row, sum.value, isPure ? tolerance::tidy * sum.size : sevenDigits * (1 + sum.size)))
                return row.name;
        return std::nullopt;
    }

    Vector valuesOf(const Vector& solution, bool isRay) const {
        Vector z;
        for (const Activity& activity : task_.valuesOf(solution, isRay))
            z.push_back(activity.value);
        z.resize(program_.objectives.size());
        return z;
    }

    void limit(GlpkSolver& solver, const Vector& corner, bool isRay) const {
        for (int k = 0; k < std::ssize(corner); ++k)
            solver.setBounds(program_.variableCount() + program_.rowCount() + k, -infinity,
                             corner[k] - (isRay ? 0 : program_.objectives[k].constant));
    }

    GlpkSolver& solver() {
        if (!solver_)
            solver_.emplace(forGlpk(program_, false), claims_.whole);
        return *solver_;
    }

    /// Whether a solution is as good as the corner, and its values. Nothing if GLPK's answer does not stand up.
    std::pair<std::optional<bool>, Vector> findWithin(const Vector& corner, const Vector& leeway = {}) {
        limit(solver(), corner, false);
        Vector costs = task_.weightedCosts(Vector{1});
        if (!claims_.whole) {
            const bool found = solver().minimise(costs, run_) != GlpkSolver::Outcome::infeasible;
            return {found, found ? valuesOf(solver().solution(), false) : Vector()};
        }
        GlpkSolver::WholeOutcome outcome = solver().minimiseWhole(costs, GlpkSolver::Effort::optimum, run_);
        if (outcome.bound == -infinity)
            outcome = solver().minimiseWhole(Vector(costs.size()), GlpkSolver::Effort::optimum, run_);
        std::ranges::reverse(outcome.solutions); // the best first
        for (Vector& solution : outcome.solutions) {
            for (int index = 0; index < program_.variableCount(); ++index)
                solution[index] = program_.variables[index].integer ? std::round(solution[index]) : solution[index];
            const Vector z = valuesOf(solution, false);
            bool within = !brokenBy(solution);
            for (std::size_t k = 0; k < z.size(); ++k)
                within = within && z[k] <= corner[k] + (leeway.empty() ? 0 : leeway[k]);
            if (within)
                return {true, z};
        }
        return {outcome.bound == infinity ? std::optional(false) : std::nullopt, {}};
    }

    Search searchGaps(const std::vector<Vector>& points) {
        Search search;
        Vector steps;
        Vector leeway;
        for (const LinearObjective& objective : program_.objectives) {
            const IntegerTask alone(program_, {objective, LinearObjective()});
            double size = 1e-3;
            for (const Vector& point : points)
                size = std::max(size, std::abs(point[steps.size()]));
            // Half a unit short of a point is as good as a whole one, and far from GLPK's tolerances.
            steps.push_back(alone.isWhole[0] ? (alone.inUserUnits({1, 0})[0] - alone.inUserUnits({0, 0})[0]) / 2
                                             : tolerance::solverBound * size);
            leeway.push_back(steps.back() / 2);
            search.isCertain = search.isCertain && (points.empty() || steps.back() > tolerance::feasibility * size);
        }
        std::vector<Vector> zones{Vector(steps.size(), infinity)};
        for (const Vector& point : points)
            splitZones(zones, point, steps);
        for (const Vector& zone : zones) {
            ++search.solves;
            const auto [found, z] = findWithin(zone, leeway);
            if (found == true)
                return {z};
            search.isCertain = search.isCertain && found.has_value();
        }
        return search;
    }

    Search searchWeights() {
        const WeightSpace space(claims_);
        std::vector<WeightSpace::Corner> corners;
        for (int number = 0; number < space.cornerCount(); ++number)
            if (std::optional<WeightSpace::Corner> corner = space.corner(number))
                corners.push_back(std::move(*corner));
        std::ranges::sort(corners, {}, &WeightSpace::Corner::weights);
        limit(solver(), Vector(program_.objectives.size(), infinity), false);
        Search search;
        for (const WeightSpace::Corner& corner : corners) {
            ++search.solves;
            Vector costs = task_.weightedCosts(corner.weights);
            const double largest =
                std::abs(*std::ranges::max_element(costs, {}, [](double cost) { return std::abs(cost); }));
            for (double& cost : costs)
                cost = largest > 0 ? 1000 * cost / largest : 0;
            const GlpkSolver::Outcome outcome = solver().minimise(costs, run_);
            const bool isRay = outcome == GlpkSolver::Outcome::ray;
            const Vector solution = isRay ? solver().ray() : solver().solution();
            const Vector z = valuesOf(solution, isRay);
            Vector sizes;
            for (const Activity& activity : task_.valuesOf(solution, isRay))
                sizes.push_back(activity.size);
            const double claimed = isRay ? 0 : dot(corner.weights, space.points()[corner.best[0]]);
            if (outcome != GlpkSolver::Outcome::infeasible &&
                dot(corner.weights, z) < claimed - sevenDigits * dot(corner.weights, sizes) - 1e-15)
                return {z, isRay};
            search.isCertain = search.isCertain && outcome == GlpkSolver::Outcome::optimal;
        }
        return search;
    }

    const Model model_;
    const Program& program_;
    const Frontier& claims_;
    Run& run_;
    const LinearTask task_;
    std::optional<GlpkSolver> solver_;
    std::optional<Vector> better_; ///< than a point that was given without a solution
};

} // namespace

std::unique_ptr<Checker> programChecker(const Problem& problem, const Question& question, const Frontier& claims,
                                        Run& run) {
    Model model;
    if (const auto* program = std::get_if<Program>(&problem)) {
        model.program = {program->variables, program->rows, prepareLinearTask(*program, run).objectives, {}, {}};
        for (Variable& variable : model.program.variables)
            variable.integer = variable.integer && claims.whole;
    } else if (const auto& network = std::get<Network>(problem); claims.whole) {
        std::optional<WholeFlow> flow = WholeFlow::of(network, question, run);
        if (!flow)
            return nullptr;
        model = {std::move(flow->program), flow->problem.links, flow->problem.amount(1), std::move(flow->gates)};
    } else {
        const std::optional<FlowProblem> flow = buildFlowProblem(network, question, run);
        if (!flow)
            return nullptr;
        model = {flowAsProgram(network, *flow, claims.objectives), flow->links};
        model.program.objectives = LinearTask(model.program, model.program.objectives).objectives;
    }
    model.program.objectives.resize(claims.objectives.size());
    return std::make_unique<ProgramChecker>(std::move(model), claims, run);
}

} // namespace paretoscope
