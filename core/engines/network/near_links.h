#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

namespace paretoscope {

/// The links that a sweep watches: by node, and in one array with the cheapest at its front. Each keeps its place.
class NearLinks {
public:
    struct Watch {
        double cost = 0; ///< with the own parts of both ends, in the direction in which the flow could change
        int fromPatch = 0;
        int toPatch = 0;
    };

    NearLinks(int nodeCount, int linkCount) : firstAt_(nodeCount, none), placeOf_(linkCount, none) {}

    const Watch& operator[](int place) const { return watches_[entries_[place].rank]; }
    void set(int place, const Watch& watch) {
        const int rank = entries_[place].rank;
        watches_[rank] = watch;
        if (watch.cost < reach_ && rank >= nearestCount_)
            promote(rank);
    }

    /// All that cost less than the reach, and some that did.
    std::span<const Watch> nearest() const { return std::span(watches_).first(nearestCount_); }
    int placeAt(int rank) const { return places_[rank]; }
    double reach() const { return reach_; }
    void reachTo(double cost) {
        reach_ = cost;
        for (int rank = nearestCount_; rank < std::ssize(watches_); ++rank)
            if (watches_[rank].cost < reach_)
                promote(rank);
    }

    int linkAt(int place) const { return entries_[place].link; }

    /// Adds it if it is new.
    int placeOf(int link, int tail, int head) {
        if (placeOf_[link] == none) {
            const int place = placeOf_[link] = static_cast<int>(watches_.size());
            watches_.emplace_back();
            places_.push_back(place);
            entries_.push_back(
                {link,
                 place,
                 {std::exchange(firstAt_[tail], 2 * place), std::exchange(firstAt_[head], 2 * place + 1)}});
        }
        return placeOf_[link];
    }

    /// Calls `visit` with the place of each link at the node.
    template <class Visit>
    void forEachAt(int node, Visit visit) const {
        for (int end = firstAt_[node]; end != none; end = entries_[end / 2].next[end % 2])
            visit(end / 2);
    }

    void clear() {
        for (const Entry& entry : entries_)
            placeOf_[entry.link] = none;
        std::ranges::fill(firstAt_, none);
        entries_.clear();
        watches_.clear();
        places_.clear();
        reach_ = nearestCount_ = 0;
    }

private:
    static constexpr int none = -1;

    /// An end is twice a place, plus one for the head.
    struct Entry {
        int link = 0;
        int rank = 0;              ///< of its watch
        std::array<int, 2> next{}; ///< the ends that follow its own at their nodes
    };

    void promote(int rank) {
        std::swap(watches_[rank], watches_[nearestCount_]);
        std::swap(places_[rank], places_[nearestCount_]);
        entries_[places_[rank]].rank = rank;
        entries_[places_[nearestCount_]].rank = nearestCount_;
        ++nearestCount_;
    }

    std::vector<Watch> watches_;
    std::vector<int> places_; ///< by rank
    int nearestCount_ = 0;
    double reach_ = 0;
    std::vector<Entry> entries_;
    std::vector<int> firstAt_;
    std::vector<int> placeOf_;
};

} // namespace paretoscope
