#include "core/methods/integer/hand_tree.h"

#include "core/engines/trees/integer_task.h"
#include "core/methods/linear/tableau.h"
#include "core/steps/branch_run.h"
#include "core/steps/steps.h"

#include <algorithm>
#include <deque>

namespace paretoscope {
namespace {

Rational floorOf(const Rational& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return whole;
}

class HandTree {
public:
    using Vertex = ExactFrontier::Vertex;
    using Outcome = BranchRun::Outcome;

    HandTree(const LinearTask& task, bool allSolutions, Run& run) : task_(task), keepsAll_(allSolutions), run_(run) {}

    bool search(Branching::Order order) {
        constexpr std::size_t mostNodes = 400;
        for (std::deque<BranchRun::Node> open(1); !open.empty();) {
            run_.throwIfStopped();
            const int index = static_cast<int>(tree.nodes.size());
            tree.nodes.push_back(std::move(open.front()));
            open.pop_front();
            if (tree.nodes.size() > mostNodes || !explore(index))
                return false;
            if (const BranchRun::Node& node = tree.nodes.back(); node.branchedOn >= 0)
                open.insert(
                    order == Branching::Order::breadth ? open.end() : open.begin(),
                    {{index, {node.branchedOn, true, node.below + 1}}, {index, {node.branchedOn, false, node.below}}});
        }
        return true;
    }

    BranchRun tree;

private:
    bool explore(int index) {
        Program part{task_.program.variables, task_.program.rows, {}, {}, {}};
        for (const BranchRun::Cut& cut : tree.cutsAt(index))
            (cut.isLower ? part.variables[cut.variable].lower : part.variables[cut.variable].upper) =
                toDouble(cut.bound);
        if (std::ranges::any_of(part.variables,
                                [](const Variable& variable) { return variable.lower > variable.upper; }))
            return true;
        Tableau tableau(LinearTask(part, task_.objectives));
        ExactFrontier relaxed = solveExactly(tableau);
        if (relaxed.ending != ExactFrontier::Ending::optimal)
            return relaxed.ending == ExactFrontier::Ending::infeasible;

        BranchRun::Node& node = tree.nodes[index];
        node.vertices = std::move(relaxed.vertices);
        const std::size_t known = tree.incumbents.size();
        for (Vertex& vertex : node.vertices) {
            vertex.values.resize(part.variables.size());
            if (fractionalIn(vertex) < 0)
                offer(vertex, index);
        }
        node.gap = gapBeyond(node.vertices, index);
        if (node.gap >= 0)
            chooseBranch(node, part, PricedBasis(tableau));
        else
            node.outcome =
                node.vertices.size() == 1 && tree.incumbents.size() > known ? Outcome::whole : Outcome::pruned;
        return true;
    }

    int fractionalIn(const Vertex& vertex) const {
        for (int variable = 0; variable < task_.program.variableCount(); ++variable)
            if (task_.program.variables[variable].integer && vertex.values[variable].get_den() != 1)
                return variable;
        return -1;
    }

    void offer(const Vertex& vertex, int index) {
        const auto isNoWorse = [](const Vertex& a, const Vertex& b) {
            return a.objectives[0] <= b.objectives[0] && a.objectives[1] <= b.objectives[1];
        };
        for (const BranchRun::Incumbent& held : tree.incumbents)
            if (isNoWorse(held.solution, vertex) &&
                (!keepsAll_ || held.solution.objectives != vertex.objectives || held.solution.values == vertex.values))
                return;
        for (BranchRun::Incumbent& held : tree.incumbents)
            if (held.beatenAt < 0 && isNoWorse(vertex, held.solution) && held.solution.objectives != vertex.objectives)
                held.beatenAt = index;
        tree.incumbents.push_back({vertex, index});
    }

    /// Whether the bound set has a place that is better than these limits in both objectives; or as good, if `weakly`.
    /// A null limit is none.
    static bool reaches(const std::vector<Vertex>& bound, const Rational* first, const Rational* second, bool weakly) {
        const auto beats = [weakly](const Rational& value, const Rational* limit) {
            return !limit || value < *limit || (weakly && value == *limit);
        };
        if (!beats(bound[0].objectives[0], first))
            return false;
        Rational lowest = bound.back().objectives[1];
        for (std::size_t next = 1; first && next < bound.size(); ++next) {
            const BranchRun::Values& from = bound[next - 1].objectives;
            const BranchRun::Values& to = bound[next].objectives;
            if (from[0] <= *first && *first < to[0])
                lowest = from[1] + (to[1] - from[1]) * (*first - from[0]) / (to[0] - from[0]);
        }
        return beats(lowest, second);
    }

    /// The first gap between the incumbents in which the bound set leaves room for something new, or -1.
    int gapBeyond(const std::vector<Vertex>& bound, int index) const {
        const std::vector<const BranchRun::Incumbent*> held = tree.incumbentsAfter(index);
        const int count = static_cast<int>(held.size());
        for (int gap = 0; gap <= count; ++gap) {
            const Rational* first = gap < count ? held[gap]->solution.objectives.data() : nullptr;
            if (reaches(bound, first, gap > 0 ? &held[gap - 1]->solution.objectives[1] : nullptr, false) ||
                (keepsAll_ && first && reaches(bound, first, &held[gap]->solution.objectives[1], true)))
                return gap;
        }
        return -1;
    }

    void chooseBranch(BranchRun::Node& node, const Program& part, const PricedBasis& last) const {
        const auto branch = [&](Outcome outcome, int variable, const Rational& value) {
            node.outcome = outcome;
            node.branchedOn = variable;
            node.below = floorOf(value);
        };
        for (const Vertex& vertex : node.vertices)
            if (const int variable = fractionalIn(vertex); variable >= 0)
                return branch(Outcome::fractional, variable, vertex.values[variable]);
        const std::vector<Rational>& first = node.vertices.front().values;
        const std::vector<Rational>& other = node.vertices.back().values;
        for (int variable = 0; variable < part.variableCount(); ++variable)
            if (part.variables[variable].integer && first[variable] != other[variable])
                return branch(Outcome::between, variable, (first[variable] + other[variable]) / 2);
        node.outcome = Outcome::whole;
        bool mayTie = false;
        for (int variable = 0; variable < last.basis.variableCount(); ++variable)
            mayTie =
                mayTie || (last.mayEnter(variable) && last.reduced[0][variable] == 0 && last.reduced[1][variable] == 0);
        for (int variable = 0; mayTie && variable < part.variableCount(); ++variable)
            if (const Variable& own = part.variables[variable]; own.lower + 1 <= own.upper)
                return branch(Outcome::tied, variable,
                              first[variable] - (toDouble(first[variable]) + 1 > own.upper ? 1 : 0));
    }

    const LinearTask& task_;
    const bool keepsAll_;
    Run& run_;
};

bool isForHand(const Program& program, bool allSolutions) {
    constexpr int mostVariables = 30;
    constexpr int mostRows = 30;
    const auto holds = [](const auto& limited) { return limited.lower <= limited.upper; };
    return program.variableCount() <= mostVariables && program.rowCount() <= mostRows &&
           std::ranges::all_of(program.rows, holds) &&
           (!allSolutions || std::ranges::all_of(program.variables, &Variable::integer));
}

void reportTree(const LinearTask& task, BranchRun tree, Run& run) {
    Steps& steps = run.beginSteps();
    const int count = static_cast<int>(tree.nodes.size());
    run.stats().nodes = count;
    const BranchRun::Values* before = nullptr;
    for (const BranchRun::Incumbent* incumbent : tree.incumbentsAfter(count)) {
        const BranchRun::Values& z = incumbent->solution.objectives;
        const int solution = task.store(toDoubles(incumbent->solution.values), run);
        steps.arrivedAt = incumbent->foundAt;
        if (before && *before == z)
            ++run.frontier().points.back().solutionCount;
        else
            run.addPoint(toDouble(z[0]), toDouble(z[1]), solution);
        before = &z;
    }
    const std::vector<Objective>& objectives = run.frontier().objectives;
    for (const ExactFrontier::Vertex& vertex : tree.nodes[0].vertices)
        if (objectives.size() == 2)
            run.frontier().outerBound.relaxation.push_back(
                {signOf(objectives[0].sense) * toDouble(vertex.objectives[0]),
                 signOf(objectives[1].sense) * toDouble(vertex.objectives[1])});
    before ? run.finishComplete() : run.finishInfeasible(noWholeSolution());
    steps.run = std::make_shared<const BranchRun>(std::move(tree));
}

} // namespace

bool branchByHand(const Program& program, bool allSolutions, Branching::Order order, Run& run) {
    if (!isForHand(program, allSolutions) || order == Branching::Order::random)
        return false;
    const LinearTask task = prepareLinearTask(program, run);
    HandTree search(task, allSolutions, run);
    // Where not even fractions meet the rows, the general search names those that are to blame.
    if (!search.search(order) || search.tree.nodes[0].vertices.empty())
        return false;
    reportTree(task, std::move(search.tree), run);
    return true;
}

} // namespace paretoscope
