#pragma once

#include "core/engines/network/flow_basis.h"
#include "core/engines/network/residual_lists.h"
#include "core/model/big_integer.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// For two moves that lower the second objective: whether `a` pays less of the first for each unit than `b` does,
/// which is to say that its critical λ is larger. Exact.
template <class Number>
bool isCheaper(const Costs<Number>& a, const Costs<Number>& b) {
    return isProductGreater(a.first, b.second, b.first, a.second);
}

/// The links that may enter during the sweep, largest critical λ first.
///
/// The heap holds just the links that are cheaper than a horizon, which moves on when they run out. A pivot changes
/// only the links that cross one cut: those in one direction get cheaper, and are looked at at once; the others get
/// dearer, which is noticed when they come up. Doubles sort out the clear cases, and integers decide the rest.
template <class Number>
class CandidateHeap {
public:
    struct Candidate {
        Costs<Number> reduced;
        int link = 0;
        double price = 0; ///< for each unit of the second objective, rounded
    };

    explicit CandidateHeap(const FlowBasis<Number>& basis)
        : basis_(basis), residual_(basis.problem().nodeCount() + 1, basis.problem().links),
          levels_(basis.problem().nodeCount() + 1), queued_(basis.linkCount()) {}

    std::optional<Candidate> pop() {
        while (!heap_.empty() || refill()) {
            std::ranges::pop_heap(heap_, later);
            const Candidate candidate = heap_.back();
            heap_.pop_back();
            if (queued_[candidate.link] != candidate.reduced)
                continue;
            queued_[candidate.link] = notQueued;
            if (basis_.reducedCosts(candidate.link) == candidate.reduced)
                return candidate;
            offer(candidate.link);
        }
        return std::nullopt;
    }

    /// Call after each pivot, with the nodes whose potentials it shifted.
    void reprice(const typename FlowBasis<Number>::Cycle& cycle, int leaving, std::span<const int> shifted) {
        residual_.remove(cycle.entering, cycle.from, cycle.to);
        if (leaving < basis_.linkCount())
            addResidual(leaving);
        // The entering link's reduced cost rose to zero, so the side that it leads from rose against the other.
        bool rose = false;
        for (const int node : shifted) {
            levels_[node] = atHorizon(basis_.potential(node));
            rose |= node == cycle.from;
        }
        const double side = rose ? 1 : -1;
        const auto cheapened = [&](int node) { return rose ? residual_.arriving(node) : residual_.leaving(node); };
        for (std::size_t rank = 0; rank < shifted.size(); ++rank) {
            // The lists of a large network are far apart, and waiting for memory would take half the time.
            constexpr std::size_t lookAhead = 4;
            const std::span<const ResidualLists::Item> soon =
                cheapened(shifted[std::min(rank + lookAhead, shifted.size() - 1)]);
            __builtin_prefetch(soon.data());
            __builtin_prefetch(soon.data() + soon.size() / 2);
            __builtin_prefetch(soon.data() + soon.size());
            const double limit = side * levels_[shifted[rank]] + rounding_;
            for (const ResidualLists::Item& near : cheapened(shifted[rank]))
                if (near.cost + side * levels_[near.other] < limit)
                    offer(near.link);
        }
        // Mostly outdated entries: starting afresh is cheaper than carrying them.
        if (std::ssize(heap_) > 2 * basis_.linkCount() + 64)
            heap_.clear();
    }

private:
    static constexpr Costs<Number> notQueued{1, 0}; // dearer than everything

    static constexpr auto later = [](const Candidate& a, const Candidate& b) {
        return std::abs(a.price - b.price) > tolerance::roundedInteger * a.price ? a.price > b.price
                                                                                 : isCheaper(b.reduced, a.reduced);
    };

    static Candidate candidateOf(int link, const Costs<Number>& reduced) {
        return {reduced, link, static_cast<double>(reduced.first) / -static_cast<double>(reduced.second)};
    }

    /// The weighted sum at the horizon's λ, which is negative for whatever is cheaper.
    double atHorizon(const Costs<Number>& costs) const {
        return weights_[0] * static_cast<double>(costs.first) + weights_[1] * static_cast<double>(costs.second);
    }

    void addResidual(int link) {
        const FlowLink& ends = basis_.problem().links[link];
        if (basis_.freedom(link) > 0)
            residual_.add(link, ends.tail, ends.head, atHorizon(basis_.cost(link)));
        else if (basis_.freedom(link) < 0)
            residual_.add(link, ends.head, ends.tail, -atHorizon(basis_.cost(link)));
    }

    void offer(int link) {
        // The basis is optimal for the present λ, so a link that is cheaper than the horizon does lower z2.
        const Costs<Number> reduced = basis_.reducedCosts(link);
        if (!isCheaper(reduced, queued_[link]) || !isCheaper(reduced, horizon_))
            return;
        queued_[link] = reduced;
        heap_.push_back(candidateOf(link, reduced));
        std::ranges::push_heap(heap_, later);
    }

    /// Leaves in the heap the cheapest few and all that tie with them.
    void moveHorizon() {
        horizon_ = notQueued;
        // More would be offered again and again; fewer would need more refills.
        const auto wanted = static_cast<std::ptrdiff_t>(16 + 1.5 * std::sqrt(basis_.linkCount()));
        if (std::ssize(heap_) <= wanted)
            return;
        std::ranges::nth_element(heap_, heap_.begin() + wanted,
                                 [](const Candidate& a, const Candidate& b) { return later(b, a); });
        const Candidate last = heap_[wanted];
        const auto beyond = std::partition(heap_.begin() + wanted, heap_.end(),
                                           [&](const Candidate& candidate) { return !later(candidate, last); });
        if (beyond != heap_.end())
            horizon_ = std::max_element(beyond, heap_.end(), later)->reduced;
        heap_.erase(beyond, heap_.end());
    }

    bool refill() {
        for (int link = 0; link < basis_.linkCount(); ++link)
            if (const Costs<Number> reduced = basis_.reducedCosts(link); reduced.second < 0)
                heap_.push_back(candidateOf(link, reduced));
        moveHorizon();
        std::ranges::make_heap(heap_, later);
        std::ranges::fill(queued_, notQueued);
        for (const Candidate& candidate : heap_)
            queued_[candidate.link] = candidate.reduced;

        weights_ = {-static_cast<double>(horizon_.second), static_cast<double>(horizon_.first)};
        rounding_ = tolerance::roundedInteger * atHorizon({basis_.mostPotential(), basis_.mostPotential()});
        for (int node = 0; node < std::ssize(levels_); ++node)
            levels_[node] = atHorizon(basis_.potential(node));
        residual_.clear();
        for (int link = 0; link < basis_.linkCount(); ++link)
            addResidual(link);
        return !heap_.empty();
    }

    const FlowBasis<Number>& basis_;
    ResidualLists residual_;
    std::vector<double> levels_; ///< by node, the potential at the horizon
    /// By link, its cheapest entry in the heap. Its other entries are outdated.
    std::vector<Costs<Number>> queued_;
    std::vector<Candidate> heap_;
    Costs<Number> horizon_;
    std::array<double, 2> weights_{};
    double rounding_ = 0;
};

} // namespace paretoscope
