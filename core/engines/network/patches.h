#pragma once

#include "core/engines/network/flow_basis.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// The potentials of a sweep, with the tree cut into connected patches of nodes. A node's potential is its own part
/// plus its patch's. A pivot that changes the flow typically shifts a sixth of all nodes, and does so patch by patch.
template <class Number>
class Patches {
public:
    /// The basis's own potentials are not kept up from here on.
    explicit Patches(FlowBasis<Number>& basis)
        : tree_(basis.tree()), own_(basis.problem().nodeCount() + 1), patchOf_(own_.size()), patches_(1),
          usualSize_(2 + static_cast<int>(std::sqrt(own_.size())) / 3), mostShared_(basis.mostPotential() / 3) {
        for (int node = 0; node < std::ssize(own_); ++node)
            own_[node] = basis.potential(node) - basis.potential(tree_.root());
    }

    int count() const { return static_cast<int>(patches_.size()); }
    int patchOf(int node) const { return patchOf_[node]; }
    const Costs<Number>& ownPart(int node) const { return own_[node]; }
    const Costs<Number>& sharedPart(int patch) const { return patches_[patch].shared; }
    Costs<Number> potential(int node) const { return own_[node] + patches_[patchOf_[node]].shared; }
    /// Whether a shared part has grown so large that it is time to cut anew.
    bool mayOverflow() const { return mayOverflow_; }

    /// Cuts the tree anew, into patches whose shared parts are zero.
    void cut() {
        for (int node = 0; node < std::ssize(own_); ++node)
            own_[node] = potential(node);
        patches_.assign(1, {{}, tree_.root()});
        mayOverflow_ = false;
        const std::span<const int> nodes = tree_.collect(tree_.root());
        // First the number of nodes that each would bring into its parent's patch.
        std::ranges::fill(patchOf_, 1);
        for (auto node = nodes.rbegin(); *node != tree_.root(); ++node)
            patchOf_[tree_[*node].parent] += patchOf_[*node] < usualSize_ ? patchOf_[*node] : 0;
        patchOf_[tree_.root()] = 0;
        for (const int node : nodes.subspan(1))
            patchOf_[node] = patchOf_[node] < usualSize_ ? patchOf_[tree_[node].parent] : addPatch({}, node);
    }

    struct Change {
        std::span<const int> moved; ///< the nodes that have another patch or own part
        bool shiftsPatches = false;
    };
    /// Follows an exchange that has hung the subtree that was under `top` from its node `hook`.
    Change follow(int top, int oldParent, int hook, Costs<Number> shift) {
        if (tree_[hook].size <= usualSize_)
            return {joinParent(hook, shift)};
        const int cutPatch = patchOf_[top];
        int highest = top;
        for (int node = top; node != tree_[hook].parent; node = tree_[node].parent) {
            highest = patchOf_[node] == cutPatch ? node : highest;
            if (patchOf_[node] != cutPatch)
                patches_[patchOf_[node]].top = node;
        }
        std::span<const int> moved;
        if (patchOf_[oldParent] == cutPatch) {
            moved = tree_.collectWhile(highest, [&](int node) { return patchOf_[node] == cutPatch; });
            const int patch = addPatch(patches_[cutPatch].shared, highest);
            for (const int node : moved)
                patchOf_[node] = patch;
        } else {
            patches_[cutPatch].top = highest;
        }
        shiftUnder(patchOf_[hook], shift);
        return {moved, true};
    }

    /// By the last exchange that shifted any patches.
    bool wasShifted(int patch) const { return sides_[patch] == Side::shifted; }

private:
    struct Patch {
        Costs<Number> shared{};
        int top = 0; ///< no longer its own once all its nodes have moved away
    };
    enum class Side : unsigned char { unknown, still, shifted };

    int addPatch(Costs<Number> shared, int top) {
        patches_.push_back({shared, top});
        return count() - 1;
    }

    std::span<const int> joinParent(int hook, Costs<Number> shift) {
        const int patch = patchOf_[tree_[hook].parent];
        const std::span<const int> nodes = tree_.collect(hook);
        for (const int node : nodes) {
            own_[node] = potential(node) + shift - patches_[patch].shared;
            patchOf_[node] = patch;
        }
        return nodes;
    }

    void shiftUnder(int first, Costs<Number> shift) {
        sides_.assign(patches_.size(), Side::unknown);
        sides_[0] = Side::still;
        sides_[first] = Side::shifted;
        for (int patch = 0; patch < count(); ++patch) {
            if (patchOf_[patches_[patch].top] != patch)
                continue;
            int above = patch;
            for (way_.clear(); sides_[above] == Side::unknown; above = patchOf_[tree_[patches_[above].top].parent])
                way_.push_back(above);
            for (const int passed : way_)
                sides_[passed] = sides_[above];
            if (sides_[patch] != Side::shifted)
                continue;
            const auto [one, other] = patches_[patch].shared = patches_[patch].shared + shift;
            mayOverflow_ = mayOverflow_ || std::max({one, -one, other, -other}) > mostShared_;
        }
    }

    SpanningTree& tree_;
    std::vector<Costs<Number>> own_;
    std::vector<int> patchOf_;
    std::vector<Patch> patches_; ///< the root's first
    const int usualSize_;
    const Number mostShared_;
    bool mayOverflow_ = false;
    std::vector<Side> sides_;
    std::vector<int> way_;
};

} // namespace paretoscope
