#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace paretoscope {

/// A zone is given by the worst values that a new point in it could have. Each zone that holds the point gives way to
/// one for each objective in which the point could be beaten by a `step`, unless another zone, or one of the `empty`
/// ones, covers that.
inline void splitZones(std::vector<std::vector<double>>& zones, const std::vector<double>& z,
                       const std::vector<double>& steps, const std::vector<std::vector<double>>& empty = {}) {
    std::vector<std::vector<double>> parts;
    std::erase_if(zones, [&](const std::vector<double>& zone) {
        for (std::size_t k = 0; k < z.size(); ++k)
            if (z[k] > zone[k] + steps[k] / 2)
                return false;
        for (std::size_t k = 0; k < z.size(); ++k)
            parts.emplace_back(zone)[k] = z[k] - steps[k];
        return true;
    });
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        const auto holdsIt = [&](const std::vector<double>& other) {
            return std::ranges::equal(*part, other, std::less_equal<>());
        };
        if (std::none_of(part + 1, parts.end(), holdsIt) && std::ranges::none_of(zones, holdsIt) &&
            std::ranges::none_of(empty, holdsIt))
            zones.push_back(*part);
    }
}

} // namespace paretoscope
