#pragma once

// The gap of points that do not blend, in any number of objectives. All values are minimised.

#include "core/model/program.h"

#include <algorithm>

namespace paretoscope {

/// By what share of the ranges `z` would have to improve, to be as good as `other` in every objective. Endless values
/// of `other` ask nothing.
inline double lagBehind(std::span<const double> z, std::span<const double> other, std::span<const double> ranges) {
    double lag = -infinity;
    for (std::size_t k = 0; k < ranges.size(); ++k)
        if (other[k] < infinity)
            lag = std::max(lag, (z[k] - other[k]) / ranges[k]);
    return lag;
}

/// Adds the item in the order of the values, unless another is as good, and drops those that it beats.
template <class Item>
bool keepUndominated(std::vector<Item>& items, Item next) {
    const auto isAsGood = [](const Item& a, const Item& b) {
        return std::ranges::equal(a.z, b.z, std::less_equal<>());
    };
    if (std::ranges::any_of(items, [&](const Item& known) { return isAsGood(known, next); }))
        return false;
    std::erase_if(items, [&](const Item& known) { return isAsGood(next, known); });
    const auto place = std::ranges::upper_bound(items, next.z, {}, &Item::z);
    items.insert(place, std::move(next));
    return true;
}

} // namespace paretoscope
