#include "ui/paint/ticks.h"

#include "ui/common/percentage.h"
#include "ui/common/wording.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace paretoscope {

namespace {

std::vector<Tick> ticksOfAtLeast(double leastStep, Range range, int most) {
    // Within a narrow range, a logarithmic axis has ordinary ticks.
    if (const double decades = std::log10(range.high / range.low); range.isLog && decades >= 1) {
        const int stride = static_cast<int>(std::ceil(decades / std::max(most, 2)));
        std::vector<Tick> ticks;
        for (int power = static_cast<int>(std::floor(std::log10(range.low) / stride)) * stride;
             power <= std::log10(range.high); power += stride)
            for (const int multiple : {1, 2, 5})
                if (const double value = multiple * std::pow(10.0, power); value >= std::max(range.low, leastStep) &&
                                                                           value <= range.high &&
                                                                           (multiple == 1 || 3 * decades <= most + 1))
                    ticks.push_back({value, formatNumber(value)});
        return ticks;
    }
    const double rough = std::max(range.span() / std::max(most, 2), leastStep);
    int exponent = static_cast<int>(std::floor(std::log10(rough)));
    const double leading = rough / std::pow(10.0, exponent);
    const int multiple = leading <= 1 || leading > 5 ? 1 : leading <= 2 ? 2 : 5;
    exponent += leading > 5 ? 1 : 0;
    const double step = multiple * std::pow(10.0, exponent);

    const int magnitude = static_cast<int>(std::floor(std::log10(std::max(std::abs(range.low), std::abs(range.high)))));
    const bool plain = magnitude >= -5 && (magnitude < 10 || exponent < 6);
    std::vector<Tick> ticks;
    const double first = std::ceil(range.low / step);
    for (int index = 0; index <= most + 2 && (first + index) * step <= range.high; ++index) {
        const double value = (first + index) * step;
        const QString label =
            plain ? formatFixed(value, std::max(0, -exponent))
                  : QLocale().toString(value + 0.0, 'g', magnitude - exponent + 1).toLower().replace(u'-', u'−');
        ticks.push_back({value, label});
    }
    return ticks;
}

std::vector<Tick> percentageTicks(Range range, int most) {
    std::vector<Tick> ticks = ticksOfAtLeast(0, {100 * range.low, 100 * range.high, range.isLog}, most);
    std::erase_if(ticks, [](const Tick& tick) { return tick.value < 0 || tick.value > 100 + 1e-12; });
    const double step = ticks.size() > 1 ? ticks[1].value - ticks[0].value : 100 * range.span() / std::max(most, 2);
    const bool isEven = !range.isLog || range.high < 10 * range.low;
    for (Tick& tick : ticks) {
        const int decimals = -static_cast<int>(std::floor(std::log10(isEven ? step : tick.value) + 0.01));
        tick.value /= 100;
        tick.label = formatPercentage(tick.value, std::max(0, decimals));
    }
    return ticks;
}

} // namespace

std::vector<Tick> roundTicks(Range range, int most, Numbers numbers) {
    if (numbers == Numbers::probabilities)
        return percentageTicks(range, most);
    const bool holdsWhole =
        numbers != Numbers::any && std::ceil(range.low) + (numbers == Numbers::whole ? 0 : 2) <= range.high;
    return ticksOfAtLeast(holdsWhole ? 1 : 0, range, most);
}

double widestLabel(const std::vector<Tick>& ticks, const QFontMetricsF& metrics) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    return widest;
}

Range paddedRange(double low, double high, bool isLog) {
    if (isLog) {
        if (low <= 0)
            fail(Code::badQuestion, {}, Core::tr("a logarithmic axis needs values above zero"));
        const double factor = high > low ? std::pow(high / low, 0.06) : 2;
        return {low / factor, high * factor, true};
    }
    const double size = std::max(std::abs(low), std::abs(high));
    const double margin = high > low ? std::max(0.06 * (high - low), 1e-14 * size) : size > 0 ? 0.25 * size : 1;
    return {low - margin, high + margin};
}

} // namespace paretoscope
