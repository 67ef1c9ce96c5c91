#pragma once

// The dichotomic search of Aneja and Nair, "Bicriteria Transportation Problem": between two known points, minimise
// the weighted sum whose level line joins them. It finds the vertices and rays of a continuous frontier from
// single-objective solves alone, which makes it the check on the parametric methods.

#include "core/frontier/run.h"
#include "core/model/patience.h"

#include <array>

namespace paretoscope {

template <class Number>
using Pair = std::array<Number, 2>;

/// What minimising a weighted sum gives: a best solution, or a direction in which the sum falls without end.
template <class Number, class Solution>
struct WeightedOptimum {
    bool isRay = false;
    Pair<Number> z{};
    Solution solution{};
};

/// An Oracle, over a problem known to be feasible, has
///   Optimum minimise(weights)
///   bool better(weights, a, b)    whether a's weighted sum is really less than b's
///   void record(optimum)          adds a vertex to the run
///   Pair<double> inUnits(z)       a direction in the objectives' own units
/// The search throws NumericalTrouble where the oracle contradicts itself.
template <class Oracle>
class Dichotomy {
public:
    using Number = typename Oracle::Number;
    using Optimum = typename Oracle::Optimum;

    Dichotomy(Oracle& oracle, Run& run) : oracle_(oracle), run_(run) {}

    void search() {
        std::optional<End> last = findEnd(1);
        std::optional<End> first = last ? findEnd(0) : std::nullopt;
        if (!first)
            return run_.finishUnbounded();
        if (first->ray)
            run_.setRayBefore((*first->ray)[0], (*first->ray)[1]);

        // Nearest point first, so that the frontier grows from one end and each solve starts near its answer.
        Optimum current = std::move(first->optimum);
        Pair<Number> incoming = first->weights;
        const Optimum& goal = last->optimum;
        std::vector<Optimum> ahead{goal};
        const double start = oracle_.inUnits(current.z)[1];
        while (!ahead.empty() && oracle_.better(last->weights, goal, current)) {
            const Pair<Number> weights{current.z[1] - ahead.back().z[1], ahead.back().z[0] - current.z[0]};
            if (weights[0] > 0 && weights[1] > 0) {
                Optimum found = solve(weights);
                // Between two weightings that have an optimum there is no ray. Such a solve failed, and proves no edge.
                if (found.isRay)
                    throw NumericalTrouble{};
                if (oracle_.better(weights, found, current) && oracle_.better(weights, found, ahead.back())) {
                    // A point that is better but lies behind shows that an earlier solve was wrong.
                    if (found.z[1] >= current.z[1])
                        throw NumericalTrouble{};
                    ahead.push_back(std::move(found));
                    continue;
                }
            }
            // The edge to the next point is proven. If it only prolongs the last edge, `current` is no vertex.
            if (weights[0] > 0) {
                if (oracle_.better(incoming, current, ahead.back())) {
                    oracle_.record(current);
                    incoming = weights;
                }
                current = std::move(ahead.back());
                run_.setProgress((start - oracle_.inUnits(current.z)[1]) / (start - oracle_.inUnits(goal.z)[1]));
            }
            ahead.pop_back();
        }
        oracle_.record(current);
        if (last->ray)
            run_.setRayAfter((*last->ray)[0], (*last->ray)[1]);
        run_.finishComplete();
    }

private:
    struct End {
        Pair<Number> weights{};
        Optimum optimum{};
        std::optional<Pair<double>> ray{};
    };

    Optimum solve(const Pair<Number>& weights) {
        run_.checkpoint();
        ++run_.stats().solverCalls;
        return oracle_.minimise(weights);
    }

    /// Minimises one objective, or if that has no end, the nearest weighting that has one.
    std::optional<End> findEnd(int objective) {
        const int other = 1 - objective;
        End end;
        end.weights[objective] = 1;
        for (Patience patience(0); (end.optimum = solve(end.weights)).isRay; patience.spend()) {
            const Pair<Number>& ray = end.optimum.z;
            if (ray[other] <= 0)
                return std::nullopt;
            end.weights[objective] = ray[other];
            end.weights[other] = -ray[objective];
            end.ray = oracle_.inUnits(ray);
        }
        return end;
    }

    Oracle& oracle_;
    Run& run_;
};

} // namespace paretoscope
