#pragma once

#include "ui/paint/legend.h"

namespace paretoscope {

/// The chart's pens and markers as options of TikZ, in the sizes that they are painted in.
class PgfStyles {
public:
    /// `pixel` is the size of one in points.
    PgfStyles(double pixel, const Colours& colours) : pixel_(pixel), colours_(colours) {}

    QString length(double pixels) const;
    static QString area(const QColor& fill);
    QString line(const QPen& pen) const;
    QString circle(double radius, const QColor& outline, const QColor& fill) const;
    QString point(Marker marker, double radius) const;
    QString mark(const ChartLayer& layer);
    /// Commands that draw it round the origin.
    QString swatch(const LegendRow& row, double width);
    /// Of the markers that have been asked for, and that TikZ lacks.
    const QString& declarations() const { return declarations_; }

private:
    double pixel_;
    Colours colours_;
    QString declarations_;
};

} // namespace paretoscope
