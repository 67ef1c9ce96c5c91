#pragma once

#include "core/engines/network/near_links.h"
#include "core/engines/network/patches.h"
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
/// The heap holds just the links that are cheaper than a horizon, which moves on when they run out. Only links that
/// nearly break even at the horizon are watched, for as long as no two potentials have drifted so far apart there that
/// another could. Of the watched links that cross a pivot's cut, those that get cheaper are looked at at once; that the
/// others get dearer is noticed when they come up. Doubles sort out the clear cases, and integers decide the rest.
template <class Number>
class CandidateHeap {
public:
    struct Candidate {
        Costs<Number> reduced;
        int link = 0;
        int place = 0;    ///< among the watched links
        double price = 0; ///< for each unit of the second objective, rounded
    };

    /// The basis is pivoted only through this from now on.
    explicit CandidateHeap(FlowBasis<Number>& basis)
        : basis_(basis), patches_(basis), near_(basis.problem().nodeCount(), basis.linkCount()),
          firstLevels_(basis.problem().nodeCount() + 1) {}

    std::optional<Candidate> pop() {
        while (!heap_.empty() || refill()) {
            std::ranges::pop_heap(heap_, later);
            const Candidate candidate = heap_.back();
            heap_.pop_back();
            if (queued_[candidate.place] != candidate.reduced)
                continue;
            queued_[candidate.place] = notQueued;
            if (reducedCosts(candidate.link) == candidate.reduced)
                return candidate;
            offer(candidate.place);
        }
        return std::nullopt;
    }

    void pivot(const typename FlowBasis<Number>::Cycle& cycle, const Costs<Number>& reduced) {
        const int leaving = basis_.leavingOf(cycle);
        const int oldParent = cycle.blocker < 0 ? -1 : basis_.tree()[cycle.blocker].parent;
        basis_.exchange(cycle);
        if (cycle.blocker >= 0) {
            const auto change = patches_.follow(cycle.blocker, oldParent, cycle.hook(), cycle.shiftFor(reduced));
            drifts_.resize(patches_.count(), drifts_[patches_.patchOf(oldParent)]);
            if (change.shiftsPatches)
                notePatchLevels();
            for (const int node : change.moved)
                noteNode(node, !change.shiftsPatches);
            // The entering link's reduced cost rose to zero, so the side that it leads from rose against the other.
            if (change.shiftsPatches)
                offerAcrossCut(cycle.blockerIsAboveFrom);
        }
        watch(cycle.entering);
        if (leaving < basis_.linkCount())
            watch(leaving);
        const bool hasDrifted = highest_ - lowest_ + rounding_ >= margin_;
        nearCount_ *= hasDrifted ? 1.3 : 1;
        // With mostly outdated entries, starting afresh is cheaper than carrying them.
        if (hasDrifted || patches_.mayOverflow() || std::ssize(heap_) > 2 * basis_.linkCount() + 64 ||
            patches_.count() > basis_.problem().nodeCount() + 64)
            heap_.clear();
    }

private:
    static constexpr Costs<Number> notQueued{1, 0}; // dearer than everything

    static constexpr auto later = [](const Candidate& a, const Candidate& b) {
        return std::abs(a.price - b.price) > tolerance::roundedInteger * a.price ? a.price > b.price
                                                                                 : isCheaper(b.reduced, a.reduced);
    };

    static Candidate candidateOf(int link, int place, const Costs<Number>& reduced) {
        return {reduced, link, place, static_cast<double>(reduced.first) / -static_cast<double>(reduced.second)};
    }

    Costs<Number> reducedCosts(int link) const {
        const auto [tail, head] = basis_.ends(link);
        return (basis_.cost(link) + patches_.potential(tail) - patches_.potential(head)) * basis_.freedom(link);
    }

    /// The weighted sum at the horizon's λ, which is negative for whatever is cheaper.
    double atHorizon(const Costs<Number>& costs) const {
        return weights_[0] * static_cast<double>(costs.first) + weights_[1] * static_cast<double>(costs.second);
    }

    int watch(int link) {
        const auto [tail, head] = basis_.ends(link);
        const int place = near_.placeOf(link, tail, head);
        if (place == std::ssize(queued_))
            queued_.push_back(notQueued);
        const int freedom = basis_.freedom(link);
        const double cost =
            atHorizon(basis_.cost(link)) + atHorizon(patches_.ownPart(tail)) - atHorizon(patches_.ownPart(head));
        near_.set(place, {freedom == 0 ? infinity : freedom * cost, patches_.patchOf(freedom > 0 ? tail : head),
                          patches_.patchOf(freedom > 0 ? head : tail)});
        return place;
    }

    bool mayBeCheap(const NearLinks::Watch& link) const {
        return link.cost + levels_[link.fromPatch] - levels_[link.toPatch] < rounding_;
    }

    void noteNode(int node, bool hasShifted) {
        const int patch = patches_.patchOf(node);
        const double drift = atHorizon(patches_.ownPart(node)) - firstLevels_[node];
        drifts_[patch] = {std::min(drifts_[patch][0], drift), std::max(drifts_[patch][1], drift)};
        lowest_ = std::min(lowest_, levels_[patch] + drift);
        highest_ = std::max(highest_, levels_[patch] + drift);
        near_.forEachAt(node, [&](int place) {
            if (watch(near_.linkAt(place)); hasShifted && mayBeCheap(near_[place]))
                offer(place);
        });
    }

    void notePatchLevels() {
        levels_.resize(patches_.count());
        lowest_ = highest_ = 0;
        for (int patch = 0; patch < patches_.count(); ++patch) {
            levels_[patch] = atHorizon(patches_.sharedPart(patch));
            lowest_ = std::min(lowest_, levels_[patch] + drifts_[patch][0]);
            highest_ = std::max(highest_, levels_[patch] + drifts_[patch][1]);
        }
    }

    void offerAcrossCut(bool shiftedRose) {
        const auto [lowest, highest] = std::ranges::minmax(levels_);
        if (constexpr double room = 1.15; highest - lowest + rounding_ >= near_.reach())
            near_.reachTo(room * (highest - lowest) + 2 * rounding_);
        const std::span<const NearLinks::Watch> watches = near_.nearest();
        cheap_.resize(std::max(cheap_.size(), watches.size()));
        int* last = cheap_.data();
        // Without branches, which would often be mispredicted.
        for (int rank = 0; rank < std::ssize(watches); ++rank) {
            *last = rank;
            last += mayBeCheap(watches[rank]) ? 1 : 0;
        }
        for (const int rank : std::span(cheap_.data(), last))
            if (patches_.wasShifted(watches[rank].toPatch) == shiftedRose &&
                patches_.wasShifted(watches[rank].fromPatch) != shiftedRose)
                offer(near_.placeAt(rank));
    }

    void offer(int place) {
        // The basis is optimal for the present λ, so a link that is cheaper than the horizon does lower z2.
        const int link = near_.linkAt(place);
        const Costs<Number> reduced = reducedCosts(link);
        if (!isCheaper(reduced, queued_[place]) || !isCheaper(reduced, horizon_))
            return;
        queued_[place] = reduced;
        heap_.push_back(candidateOf(link, place, reduced));
        std::ranges::push_heap(heap_, later);
    }

    /// By a sample of the links, so that the cheapest few lie before it, and all that tie with them.
    void moveHorizon() {
        // More would be offered again and again; fewer would need more refills.
        const double wanted = 16 + 1.2 * std::sqrt(basis_.linkCount());
        constexpr int wantedInSample = 32;
        const int stride = std::max(1, static_cast<int>(wanted / wantedInSample));
        std::vector<Candidate> sample;
        std::vector<Costs<Number>> all;
        for (int link = 0; link < basis_.linkCount(); link += stride) {
            if (basis_.freedom(link) != 0 && all.emplace_back(reducedCosts(link)).second < 0)
                sample.push_back(candidateOf(link, 0, all.back()));
        }
        horizon_ = notQueued;
        if (const auto rank = static_cast<std::ptrdiff_t>(wanted / stride); std::ssize(sample) > rank) {
            std::ranges::nth_element(sample, sample.begin() + rank,
                                     [](const Candidate& a, const Candidate& b) { return later(b, a); });
            const auto beyond =
                std::partition(sample.begin() + rank, sample.end(),
                               [last = sample[rank]](const Candidate& candidate) { return !later(candidate, last); });
            if (beyond != sample.end())
                horizon_ = std::max_element(beyond, sample.end(), later)->reduced;
        }
        weights_ = {-static_cast<double>(horizon_.second), static_cast<double>(horizon_.first)};
        rounding_ = 4 * tolerance::roundedInteger * atHorizon({basis_.mostPotential(), basis_.mostPotential()});

        nearCount_ = std::max(0.97 * nearCount_, 4.0);
        std::vector<double> costs(all.size());
        std::ranges::transform(all, costs.begin(), [this](const Costs<Number>& reduced) { return atHorizon(reduced); });
        const double rank = nearCount_ * wanted / stride;
        margin_ = infinity;
        if (rank < static_cast<double>(costs.size()) / 2) {
            std::ranges::nth_element(costs, costs.begin() + static_cast<std::ptrdiff_t>(rank));
            margin_ = std::max(costs[static_cast<std::size_t>(rank)], 2 * rounding_);
        }
    }

    bool refill() {
        patches_.cut();
        moveHorizon();
        levels_.assign(patches_.count(), 0);
        drifts_.assign(patches_.count(), {});
        lowest_ = highest_ = 0;
        for (int node = 0; node < std::ssize(firstLevels_); ++node)
            firstLevels_[node] = atHorizon(patches_.ownPart(node));
        near_.clear();
        queued_.clear();
        for (int link = 0; link < basis_.linkCount(); ++link) {
            const auto [tail, head] = basis_.ends(link);
            const int freedom = basis_.freedom(link);
            const double cost = freedom * (atHorizon(basis_.cost(link)) + firstLevels_[tail] - firstLevels_[head]);
            if (cost + (freedom == 0 ? infinity : 0) >= margin_)
                continue;
            if (const int place = watch(link); cost < rounding_)
                offer(place);
        }
        return !heap_.empty();
    }

    FlowBasis<Number>& basis_;
    Patches<Number> patches_;
    NearLinks near_;
    /// By place, its cheapest entry in the heap. Its other entries are outdated.
    std::vector<Costs<Number>> queued_;
    std::vector<Candidate> heap_;
    std::vector<int> cheap_;
    Costs<Number> horizon_;
    std::array<double, 2> weights_{};
    double rounding_ = 0;

    // All at the horizon.
    double margin_ = 0;                         ///< that any link which is not watched had at the last refill
    double nearCount_ = 8;                      ///< watched for each one in the heap
    std::vector<double> firstLevels_;           ///< by node, the potential at the last refill
    std::vector<double> levels_;                ///< by patch, the shared part
    std::vector<std::array<double, 2>> drifts_; ///< by patch, the least and the most that an own part has changed
    double lowest_ = 0;                         ///< the same for all potentials
    double highest_ = 0;
};

} // namespace paretoscope
