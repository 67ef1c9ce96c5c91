#include "core/methods/integer/fixed_charge.h"

#include "core/engines/network/network_sweep.h"
#include "core/kinds/flow/whole_flow.h"
#include "core/methods/integer/charge_bounds.h"
#include "core/methods/integer/tree_search.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

class FlowBounder : public Bounder {
public:
    FlowBounder(const IntegerTask& task, Archive& archive, const WholeFlow& flow, Run& run)
        : task_(task), archive_(archive), flow_(flow), run_(run), problem_(flow.problem), chargeBounds_(flow) {
        problem_.amountExponent = 0;
        for (int link = 0; link < problem_.linkCount(); ++link)
            problem_.links[link] = {problem_.links[link].tail, problem_.links[link].head, link};
        for (std::size_t k = 0; k < costs_.size(); ++k) {
            costs_[k].resize(task.program.variables.size());
            double largest = 1e-300;
            for (const Term& term : task.program.objectives[k].terms)
                largest = std::max(largest, std::abs(costs_[k][term.variable] = term.coefficient));
            // The network simplex counts in whole numbers. This many to a unit leave rounding far within the margin.
            scale_[k] = std::exp2(std::clamp(44 - std::ceil(std::log2(largest)), 0.0, 200.0));
            problem_.costs[k].exponent = 0;
        }
    }

    NodeBound bound(const Subproblem& node) override {
        const Z paid = load(node);
        Result& swept = run_.result();
        swept.frontier.points.clear();
        swept.solutions.vectors() = VectorStore(problem_.linkCount());
        NodeBound bound;
        const bool crossed = !std::ranges::equal(problem_.lower, problem_.upper, std::less_equal<>());
        if (crossed || !sweepFlowProblem(problem_, run_))
            return bound;
        for (const Point& point : swept.frontier.points) {
            bound.set.vertices.push_back(
                {paid[0] + point.values[0] / scale_[0], paid[1] + point.values[1] / scale_[1]});
            std::vector<double> solution = swept.solutions.vectors().dense(point.solution);
            for (const WholeFlow::Gate& gate : flow_.gates) {
                double carried = 0;
                for (const int link : gate.links)
                    carried += std::abs(solution[link]);
                solution.push_back(std::clamp(carried / gate.most, node.lower[solution.size()], 1.0));
            }
            archive_.offer(solution);
            const Z& z = bound.set.vertices.back();
            // To branch by, only those within the limits count, and the nearest on each side.
            if (z[1] > node.limits[1])
                bound.solutions.clear();
            if (bound.solutions.empty() || task_.valuesOf(bound.solutions.back())[0] <= node.limits[0])
                bound.solutions.push_back(std::move(solution));
        }
        bound.set.noteNoise();
        raiseByCharges(node, paid, bound.set);
        bound.beforeCuts = bound.set;
        bound.branchOn = dearestUndecided(node, bound);
        return bound;
    }

private:
    void raiseByCharges(const Subproblem& node, Z paid, BoundSet& set) const {
        using Gate = ChargeBounds::Gate;
        const auto links = static_cast<std::size_t>(problem_.linkCount());
        std::vector<Gate> gates;
        for (std::size_t variable = links; variable < node.lower.size(); ++variable)
            gates.push_back(node.lower[variable] == 1   ? Gate::open
                            : node.upper[variable] == 0 ? Gate::closed
                                                        : Gate::undecided);
        for (const std::size_t k : {0, 1}) {
            const std::span costs(costs_[k]);
            if (std::ranges::all_of(costs.first(links), [](double cost) { return cost == 0; }))
                set.raise({1.0 - k, 1.0 * k},
                          (paid[k] + chargeBounds_.leastToAdd(gates, costs.subspan(links), problem_.lower)) *
                              (1 - tolerance::tidy));
        }
    }

    /// Deciding an arc that none of the node's flows use would tell little, so those come last. -1 if all are decided.
    int dearestUndecided(const Subproblem& node, const NodeBound& bound) const {
        int dearest = -1;
        std::pair most(false, 0.0);
        for (int gate = problem_.linkCount(); gate < std::ssize(node.lower); ++gate) {
            const auto uses = [gate](const std::vector<double>& solution) { return solution[gate] > 0; };
            const std::pair own(std::ranges::any_of(bound.solutions, uses),
                                costs_[0][gate] * scale_[0] + costs_[1][gate] * scale_[1]);
            if (node.lower[gate] < node.upper[gate] && (dearest < 0 || own > most))
                std::tie(dearest, most) = std::pair(gate, own);
        }
        return dearest;
    }

    /// Returns what the open arcs have paid.
    Z load(const Subproblem& node) {
        const auto price = [this](int link, std::size_t k, double cost) {
            ScaledIntegers& costs = problem_.costs[k];
            costs.values[link] = static_cast<Int128>(std::floor(cost * scale_[k]));
            costs.largest = std::max({costs.largest, costs.values[link], -costs.values[link]});
        };
        for (int link = 0; link < problem_.linkCount(); ++link) {
            problem_.lower[link] = static_cast<Int128>(node.lower[link]);
            problem_.upper[link] = static_cast<Int128>(node.upper[link]);
            for (std::size_t k = 0; k < costs_.size(); ++k)
                price(link, k, costs_[k][link]);
        }
        Z paid{};
        // Rounding a cost down overstates what a negative flow earns.
        for (int link = 0; link < problem_.linkCount(); ++link)
            for (std::size_t k = 0; k < paid.size(); ++k)
                paid[k] += std::min(node.lower[link], 0.0) / scale_[k];
        int variable = problem_.linkCount();
        for (const WholeFlow::Gate& gate : flow_.gates) {
            const bool open = node.lower[variable] == 1;
            // A flow that leaves an open arc unused belongs to the branch in which it is closed.
            if (Int128& lower = problem_.lower[gate.links[0]]; open && gate.links.size() == 1 && lower == 0)
                lower = 1;
            for (const int link : gate.links) {
                if (node.upper[variable] == 0) {
                    problem_.lower[link] = std::max<Int128>(problem_.lower[link], 0);
                    problem_.upper[link] = std::min<Int128>(problem_.upper[link], 0);
                }
                for (std::size_t k = 0; k < costs_.size() && !open && problem_.lower[link] >= 0; ++k)
                    price(link, k, costs_[k][link] + costs_[k][variable] / gate.most);
            }
            for (std::size_t k = 0; k < costs_.size() && open; ++k)
                paid[k] += costs_[k][variable];
            ++variable;
        }
        return paid;
    }

    const IntegerTask& task_;
    Archive& archive_;
    const WholeFlow& flow_;
    Run& run_;
    FlowProblem problem_;
    const ChargeBounds chargeBounds_;
    std::array<std::vector<double>, 2> costs_;
    Z scale_{};
};

} // namespace

void branchOnArcs(Search& search) {
    Branching settings = search.branching;
    settings.paretoBranching = false;
    TreeSearch(search, settings, [&] { return search.corners(); }).run([&](Run& run) {
        return std::make_unique<FlowBounder>(search.task, search.archive, *search.flow, run);
    });
}

} // namespace paretoscope
