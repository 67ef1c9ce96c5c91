#pragma once

#include <QFontMetricsF>
#include <QString>

#include <algorithm>
#include <cmath>
#include <vector>

namespace paretoscope {

struct Range {
    double low = 0;
    double high = 1;

    bool isLog = false;

    double span() const { return high - low; }
    double shareOf(double value) const {
        return isLog ? std::log(std::max(value / low, 1e-300)) / std::log(high / low) : (value - low) / span();
    }
    double at(double share) const {
        return isLog ? low * std::pow(high / low, std::clamp(share, -10.0, 10.0)) : low + share * span();
    }
    bool operator==(const Range&) const = default;
};

struct Tick {
    double value = 0;
    QString label;

    bool operator==(const Tick&) const = default;
};

/// What kind of values an axis has. Between `wholeCorners` lie edges, with all the fractions.
enum class Numbers { any, whole, wholeCorners, probabilities };

/// At most about `most` ticks, at multiples of 1, 2 or 5 times a power of ten, with distinct labels.
/// Whole numbers get whole ticks while one is in the range, whole corners while three are, and probabilities get
/// percentages from 0 to 100.
std::vector<Tick> roundTicks(Range range, int most, Numbers numbers = Numbers::any);
double widestLabel(const std::vector<Tick>& ticks, const QFontMetricsF& metrics);

/// With a margin on both sides, and some width even if the two are the same.
Range paddedRange(double low, double high, bool isLog = false);

} // namespace paretoscope
