#include "core/decide/usage.h"

#include <cmath>
#include <utility>

namespace paretoscope {

Usage::Usage(const Solutions& solutions) : counts(solutions.itemCount()) {
    // An item's count grows by whole stretches, so the work is in proportion to the changes.
    std::vector<int> usedSince(counts.size(), -1);
    const auto endStretch = [&](int item) {
        counts[item] += usedSince[item] < 0 ? 0 : solutionCount - std::exchange(usedSince[item], -1);
    };
    solutions.replay([&](int point, const std::vector<double>& values, std::span<const int> changed) {
        for (const int item : changed) {
            endStretch(item);
            usedSince[item] = values[item] != 0 ? solutionCount : -1;
        }
        solutionCount += point >= 0 ? 1 : 0;
    });
    for (int item = 0; item < std::ssize(counts); ++item)
        endStretch(item);
}

std::vector<std::vector<double>> valuesByPoint(const Solutions& solutions, int pointCount, std::span<const int> items) {
    std::vector<std::vector<double>> found(items.size(), std::vector<double>(pointCount));
    solutions.replay([&](int point, const std::vector<double>& values, std::span<const int>) {
        for (std::size_t rank = 0; rank < items.size() && point >= 0; ++rank)
            if (double& kept = found[rank][point]; std::abs(values[items[rank]]) > std::abs(kept))
                kept = values[items[rank]];
    });
    return found;
}

} // namespace paretoscope
