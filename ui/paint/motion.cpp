#include "ui/paint/motion.h"

#include "ui/common/geometry.h"
#include "ui/paint/pens.h"

#include <QPainter>

namespace paretoscope {

void paintMotion(QPainter& painter, const QRectF& area, QPointF from, std::optional<QPointF> to, bool isRay,
                 const Colours& colours) {
    const QPointF heading = to ? unitVector(*to - from) : QPointF();
    const QPointF end = isRay ? from + heading * (lengthOf(from - area.center()) + area.width() + area.height())
                              : to.value_or(from) - heading * 5;
    if (const std::optional<QLineF> part =
            to && (isRay || lengthOf(*to - from) > 14) ? clipped({from, end}, area) : std::nullopt) {
        painter.setPen(roundPen(colours.accent, 2.2, Qt::DashLine));
        painter.drawLine(part->p1(), part->p2() - heading * 8);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.accent);
        painter.drawPolygon(arrowhead(part->p2(), heading, 11).data(), 3);
    }
    painter.setPen(QPen(colours.accent, 1.5));
    painter.setBrush(colours.paper);
    if (to && !isRay && area.contains(*to))
        painter.drawEllipse(*to, 4.5, 4.5);
    painter.setPen(QPen(colours.paper, 1.5));
    painter.setBrush(colours.accent);
    if (area.contains(from))
        painter.drawEllipse(from, 7, 7);
}

} // namespace paretoscope
