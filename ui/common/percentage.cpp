#include "ui/common/percentage.h"

#include "ui/common/wording.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

bool isProbability(const Frontier& frontier, int objective) {
    return frontier.objectives[objective].measure == Measure::product &&
           std::ranges::all_of(frontier.points, [=](const Point& point) {
               return point.values[objective] >= 0 && point.values[objective] <= 1;
           });
}

QString formatPercentage(double share, int decimals) {
    constexpr int mostDecimals = 12;
    const double percent = 100 * share;
    const double toAnEnd = std::min(std::abs(percent), std::abs(100 - percent));
    while (toAnEnd > 1e-13 && decimals < mostDecimals && toAnEnd < 0.51 * std::pow(10.0, -decimals))
        ++decimals;
    const bool isTiny = percent != 0 && std::abs(percent) < 1e-6;
    return (isTiny ? formatNumber(percent) : formatFixed(percent, decimals)) + QStringLiteral(" %");
}

} // namespace paretoscope
