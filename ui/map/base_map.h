#pragma once

#include "ui/common/colours.h"
#include "ui/map/camera.h"
#include "ui/map/projection.h"

#include <QCoreApplication>

class QPainter;

namespace paretoscope {

struct ScaleBar {
    double pixels = 0;
    QString label;
};

/// What lies under a network that has latitudes and longitudes.
struct BaseMap {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::BaseMap)

public:
    Projection projection;
    Camera camera;
    QRectF frame;
    Colours colours;

    /// The world's coasts and borders, which fade out where they would be too coarse. From there on, those of `own`
    /// stand in, if that is not null.
    void paint(QPainter& painter, const MapData* own) const;
    /// A round distance in the middle of the frame. It names its latitude where the scale differs across the frame.
    ScaleBar scaleBar() const;

private:
    double kmPerPixelAt(QPointF pixel) const { return projection.kmPerUnit(camera.toPage(pixel)) / camera.scale; }
    void paintWorld(QPainter& painter, float strength, bool withBorders) const;
    void paintOwnSea(QPainter& painter, const std::vector<Polyline>& coasts) const;
    QPolygonF pixelsOf(const Polyline& line) const;
    void paintLine(QPainter& painter, const QPolygonF& pixels, const QColor& colour, double width) const;
};

} // namespace paretoscope
