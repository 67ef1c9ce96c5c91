#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace paretoscope {

/// For each node, the links outside the tree along which flow could leave it, and those along which it could arrive.
/// The two lists grow towards each other in one stretch of an array.
class ResidualLists {
public:
    struct Item {
        double cost = 0; ///< in the direction in which the flow could change
        int other = 0;
        int link = 0;
    };

    template <class Links>
    ResidualLists(int nodeCount, const Links& links) : stretches_(nodeCount), items_(2 * links.size()) {
        for (const auto& link : links) {
            ++stretches_[link.tail].end;
            ++stretches_[link.head].end;
        }
        int begin = 0;
        for (Stretch& stretch : stretches_) {
            stretch = {begin, begin, begin + stretch.end, begin + stretch.end};
            begin = stretch.end;
        }
    }

    std::span<Item> leaving(int node) {
        return {items_.data() + stretches_[node].begin, items_.data() + stretches_[node].leavingEnd};
    }
    std::span<Item> arriving(int node) {
        return {items_.data() + stretches_[node].arrivingBegin, items_.data() + stretches_[node].end};
    }

    void add(int link, int from, int to, double cost) {
        items_[stretches_[from].leavingEnd++] = {cost, to, link};
        items_[--stretches_[to].arrivingBegin] = {cost, from, link};
    }
    void remove(int link, int from, int to) {
        Item& out = *std::ranges::find(leaving(from), link, &Item::link);
        out = items_[--stretches_[from].leavingEnd];
        Item& in = *std::ranges::find(arriving(to), link, &Item::link);
        in = items_[stretches_[to].arrivingBegin++];
    }
    void clear() {
        for (Stretch& stretch : stretches_)
            stretch = {stretch.begin, stretch.begin, stretch.end, stretch.end};
    }

private:
    struct Stretch {
        int begin = 0;
        int leavingEnd = 0;
        int arrivingBegin = 0;
        int end = 0;
    };

    std::vector<Stretch> stretches_;
    std::vector<Item> items_;
};

} // namespace paretoscope
