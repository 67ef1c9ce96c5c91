#pragma once

#include <QPen>

namespace paretoscope {

/// A pen for strokes with round ends and joins.
inline QPen roundPen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) {
    return {colour, width, style, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace paretoscope
