#pragma once

#include "ui/paint/ticks.h"

namespace paretoscope {

/// The numbers by which pgfplots is told places along an axis. TeX computes with some five digits, so a range that is
/// narrow for its distance from zero, huge or tiny is shifted and scaled. The labels of the ticks keep the true values.
class TexAxis {
public:
    explicit TexAxis(Range range);

    QString coordinateOf(double value) const;
    /// Whether pgfplots itself takes the logarithms.
    bool isLog() const { return range_.isLog && !isRescaled_; }
    /// How to get a value back from the coordinate of this name; empty where they are the same.
    QString formula(const QString& name) const;

private:
    double position(double value) const { return range_.isLog ? std::log10(value / range_.low) : value; }

    Range range_;
    bool isRescaled_ = false;
    double origin_ = 0;
    double unit_ = 1;
};

} // namespace paretoscope
