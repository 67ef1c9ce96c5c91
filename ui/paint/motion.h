#pragma once

#include "ui/common/colours.h"

#include <QRectF>

#include <optional>

class QPainter;

namespace paretoscope {

/// The point that a step is at, and a dashed arrow to where it goes. Only what lies in `area` is drawn.
void paintMotion(QPainter& painter, const QRectF& area, QPointF from, std::optional<QPointF> to, bool isRay,
                 const Colours& colours);

} // namespace paretoscope
