#pragma once

#include "core/methods/paths/room.h"
#include "core/model/decimal.h"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace paretoscope {

template <class Number>
int bitWidthOf(Number value) {
    if constexpr (sizeof(Number) > sizeof(std::uint64_t))
        if (const auto high = static_cast<std::uint64_t>(value >> 64))
            return 64 + static_cast<int>(std::bit_width(high));
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(value)));
}

/// Hands out items by their member `key`, a whole number, all ties at once. No key may be pushed that is below the
/// last one taken, or below zero. An item waits under the highest digit in which its key differs from that one, so it
/// is moved once for each digit at most.
template <class Item>
class RadixQueue {
public:
    using Key = decltype(Item::key);

    explicit RadixQueue(const Run& run) : run_(run) {}

    Key lastKey() const { return last_; }

    void push(const Item& item) {
        const int level = (bitWidthOf((item.key ^ last_) | 1) - 1) / digitBits;
        const auto digit = static_cast<int>((item.key >> (level * digitBits)) & (digits - 1));
        std::vector<Item>& bucket = buckets_[level][digit];
        checkRoomToGrow(bucket, run_);
        bucket.push_back(item);
        filled_[level] |= std::uint64_t{1} << digit;
    }

    /// Replaces `ties` by the items with the least key. False if there are none.
    bool takeLeast(std::vector<Item>& ties) {
        for (int level = 0; level < levels; ++level) {
            if (filled_[level] == 0)
                continue;
            std::vector<Item>& bucket = buckets_[level][std::countr_zero(filled_[level])];
            filled_[level] &= filled_[level] - 1;
            ties.clear();
            if (level == 0) {
                ties.swap(bucket);
                last_ = ties[0].key;
                return true;
            }
            last_ = std::ranges::min(bucket, {}, &Item::key).key;
            for (const Item& item : bucket)
                item.key == last_ ? ties.push_back(item) : push(item);
            bucket.clear();
            return true;
        }
        return false;
    }

    /// Keeps its memory.
    void clear() {
        for (int level = 0; level < levels; ++level)
            for (; filled_[level] != 0; filled_[level] &= filled_[level] - 1)
                buckets_[level][std::countr_zero(filled_[level])].clear();
        last_ = 0;
    }

private:
    static constexpr int digitBits = 6;
    static constexpr int digits = 1 << digitBits;
    static constexpr int levels = (8 * sizeof(Key) + digitBits - 1) / digitBits;

    const Run& run_;
    std::array<std::array<std::vector<Item>, digits>, levels> buckets_;
    std::array<std::uint64_t, levels> filled_{}; ///< a bit for each bucket
    Key last_ = 0;
};

} // namespace paretoscope
