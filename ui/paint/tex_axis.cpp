#include "ui/paint/tex_axis.h"

#include <QLocale>

namespace paretoscope {

TexAxis::TexAxis(Range range) : range_(range) {
    // Beyond these, pgfplots misplaces points by more than a line's width, or stops.
    constexpr double mostSpansFromZero = 100;
    constexpr double leastSize = 1e-4;
    constexpr double greatestSize = 1e9;
    constexpr double leastLogRatio = 2;
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    const bool isNarrow =
        range.isLog ? range.high < leastLogRatio * range.low : size > mostSpansFromZero * range.span();
    isRescaled_ = isNarrow || size > greatestSize || (range.isLog ? range.low : size) < leastSize;
    if (!isRescaled_)
        return;
    unit_ = std::pow(10.0, std::floor(std::log10(position(range.high) - position(range.low))));
    if (isNarrow && !range.isLog)
        origin_ = std::round(range.low / (10 * unit_)) * (10 * unit_);
}

QString TexAxis::coordinateOf(double value) const {
    return isRescaled_ ? QString::number((position(value) - origin_) / unit_, 'g', 8) : QString::number(value, 'g', 12);
}

QString TexAxis::formula(const QString& name) const {
    if (!isRescaled_)
        return {};
    const QString scaled = QStringLiteral("%1 * %2").arg(QString::number(unit_, 'g', 1), name);
    const QString start = QString::number(range_.isLog ? range_.low : origin_, 'g', QLocale::FloatingPointShortest);
    return (range_.isLog ? QStringLiteral("%1 * 10^(%2)") : QStringLiteral("%1 + %2")).arg(start, scaled);
}

} // namespace paretoscope
