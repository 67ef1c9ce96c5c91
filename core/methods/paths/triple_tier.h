#pragma once

#include "core/methods/paths/kept_labels.h"
#include "core/methods/paths/radix_queue.h"
#include "core/methods/paths/staircase.h"
#include "core/model/adjacency.h"

#include <tuple>

namespace paretoscope {

/// A route graph in three objectives, with what each link gives away.
template <class Number>
struct TripleGraph {
    struct Move {
        std::array<Number, 3> losses{};
        int head = 0;
        int slot = 0;
    };

    const RouteGraph& routes;
    Adjacency<Move> moves{};
    std::array<Number, 3> most{}; ///< no route that loses more is wanted
};

template <class Number>
struct TripleLabel {
    Number key = 0; ///< the first loss
    Number second = 0;
    Number third = 0;
    int node = 0;
    int slot = -1;
    int parent = -1;

    bool operator<(const TripleLabel& other) const {
        return std::tie(key, second, third) < std::tie(other.key, other.second, other.third);
    }
};

/// Label setting for the labels whose second loss is at least `floor` and below `ceiling`. Losses only grow along a
/// route, so a tier needs nothing from those above it, and can run ahead of them on another thread.
template <class Number>
class TripleTier {
public:
    using Label = TripleLabel<Number>;
    /// In place of a slot. The label has been kept, and has its own number in place of its parent's.
    static constexpr int keptAlready = -2;

    TripleTier(const TripleGraph<Number>& graph, Number floor, Number ceiling, Run& run)
        : kept(graph.routes, run), graph_(graph), floor_(floor), ceiling_(ceiling), run_(run), queue_(run),
          places_(graph.routes.nodeCount) {
        for (int node = 0; node < graph.routes.nodeCount; ++node)
            made_.resize(std::max(made_.size(), graph.moves[node].size()));
        for (std::size_t k = 0; k < takesWorst_.size(); ++k)
            takesWorst_[k] = graph.routes.costs[k].takesWorst;
    }

    /// A label for this tier, or one that a lower tier has kept.
    void push(const Label& label) { queue_.push(label); }
    /// Makes `advance` come to this first loss, whether or not a label has it.
    void stopAt(Number key) { queue_.push({.key = key, .slot = keptAlready}); }
    Number lastKey() const { return queue_.lastKey(); }

    /// Takes the labels with the least first loss. False if there are none.
    bool advance() {
        if (!queue_.takeLeast(ties_))
            return false;
        if (sortsTies_)
            std::ranges::make_heap(ties_, later);
        while (!ties_.empty()) {
            if (sortsTies_)
                std::ranges::pop_heap(ties_, later);
            const Label label = ties_.back();
            ties_.pop_back();
            if (label.slot == keptAlready)
                heed(label);
            else if (isKept(label))
                extend(label);
        }
        return true;
    }

    KeptLabels kept;
    /// For the taking: the labels kept at the target, those above the ceiling, and those that may dominate some there.
    std::vector<Label> handed;

private:
    struct Place {
        TabledStaircase<Number> rivals; ///< by the second loss above the floor, and the third
        std::array<Number, 3> latest{-1, 0, 0};
    };

    static constexpr auto later = [](const Label& a, const Label& b) { return b < a; };

    void heed(const Label& label) {
        if (label.parent < 0)
            return;
        places_[label.node].rivals.add(0, label.third);
        if (label.node == graph_.routes.target)
            handed.push_back(label);
    }

    bool isKept(const Label& label) {
        Place& place = places_[label.node];
        if (places_[graph_.routes.target].rivals.covers(label.second - floor_, label.third))
            return false;
        isLowest_ = hasCeiling() && !place.rivals.covers(ceiling_, label.third);
        if (!place.rivals.add(label.second - floor_, label.third))
            return false;
        const auto [first, second, third] = std::exchange(place.latest, {label.key, label.second, label.third});
        regrets_ += static_cast<int>(first == label.key) & static_cast<int>(second >= label.second) &
                    static_cast<int>(third >= label.third);
        return true;
    }

    bool hasCeiling() const { return ceiling_ < std::numeric_limits<Number>::max(); }

    void extend(const Label& label) {
        const int index = kept.keep(label.parent, label.slot);
        if (constexpr int labelsBetweenPauses = 1024; ++keptCount_ % labelsBetweenPauses == 0)
            pause();
        const bool hasArrived = label.node == graph_.routes.target;
        if (hasArrived || isLowest_)
            handed.push_back({label.key, label.second, label.third, label.node, keptAlready, index});
        if (hasArrived)
            return;
        // Without a branch on each test, the processor waits for the memory of all at once.
        Label* last = made_.data();
        for (const auto& move : graph_.moves[label.node]) {
            const auto after = [&](std::size_t k, Number loss) {
                return takesWorst_[k] ? std::max(loss, move.losses[k]) : loss + move.losses[k];
            };
            *last = {after(0, label.key), after(1, label.second), after(2, label.third), move.head, move.slot, index};
            last += places_[move.head].rivals.covers(last->second - floor_, last->third) ? 0 : 1;
        }
        for (const Label& next : std::span(made_.data(), last))
            if (next.key <= graph_.most[0] && next.second <= graph_.most[1] && next.third <= graph_.most[2])
                place(next);
    }

    void place(const Label& label) {
        if (label.second >= ceiling_)
            return handed.push_back(label);
        if (!sortsTies_ || label.key != queue_.lastKey())
            return queue_.push(label);
        checkRoomToGrow(ties_, run_);
        ties_.push_back(label);
        std::ranges::push_heap(ties_, later);
    }

    /// Labels that tie in the first loss go in any order, unless that keeps too many that the next one dominates.
    void pause() {
        run_.checkpoint();
        constexpr int labelsForEachRegret = 16;
        if (!sortsTies_ && regrets_ > keptCount_ / labelsForEachRegret) {
            sortsTies_ = true;
            std::ranges::make_heap(ties_, later);
        }
    }

    const TripleGraph<Number>& graph_;
    const Number floor_;
    const Number ceiling_;
    Run& run_;
    std::array<bool, 3> takesWorst_{};

    RadixQueue<Label> queue_;
    std::vector<Label> ties_;
    std::vector<Label> made_; ///< room for the labels that one leads to
    std::vector<Place> places_;
    bool isLowest_ = false; ///< the label just kept is its node's best in the third objective
    bool sortsTies_ = false;
    std::int64_t keptCount_ = 0;
    std::int64_t regrets_ = 0;
};

} // namespace paretoscope
