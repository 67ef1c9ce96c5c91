#pragma once

#include "core/methods/paths/radix_queue.h"

#include <algorithm>
#include <array>
#include <vector>

namespace paretoscope {

/// A route from the source to `node`, with the least costs at which it can still reach the target.
template <class Number>
struct Label {
    Number first = 0;
    Number second = 0;
    int node = 0;
    int slot = -1;   ///< of its last arc
    int parent = -1; ///< the kept label that it extends
};

/// Hands out labels in lexicographic order. A radix heap on the first cost, so it needs that no label is pushed
/// with a first cost below the last one popped, nor below zero. Labels tied in it wait in a binary heap.
template <class Number>
class LabelQueue {
public:
    explicit LabelQueue(const Run& run) : run_(run) {}

    void push(const Label<Number>& label) {
        const int bucket = bucketOf(label.first);
        checkRoomToGrow(buckets_[bucket], run_);
        buckets_[bucket].push_back(label);
        if (bucket == 0)
            std::ranges::push_heap(buckets_[0], later);
    }

    /// The next label for which `wanted` holds. Others are dropped as early as possible, before they are sorted.
    template <class Wanted>
    bool pop(Label<Number>& label, Wanted wanted) {
        std::vector<Label<Number>>& tied = buckets_[0];
        do {
            while (tied.empty())
                if (!spreadNextBucket(wanted))
                    return false;
            std::ranges::pop_heap(tied, later);
            label = tied.back();
            tied.pop_back();
        } while (!wanted(label));
        return true;
    }

private:
    static constexpr auto later = [](const Label<Number>& a, const Label<Number>& b) { return a.second > b.second; };

    int bucketOf(Number first) const { return bitWidthOf(first ^ current_); }

    template <class Wanted>
    bool spreadNextBucket(Wanted wanted) {
        const auto bucket = std::ranges::find_if(buckets_, [](const auto& labels) { return !labels.empty(); });
        if (bucket == buckets_.end())
            return false;
        std::erase_if(*bucket, [&](const Label<Number>& label) { return !wanted(label); });
        if (!bucket->empty())
            current_ = std::ranges::min(*bucket, {}, &Label<Number>::first).first;
        for (const Label<Number>& label : *bucket)
            push(label);
        bucket->clear();
        return true;
    }

    const Run& run_;
    std::array<std::vector<Label<Number>>, 8 * sizeof(Number)> buckets_;
    Number current_ = 0;
};

} // namespace paretoscope
