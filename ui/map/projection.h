#pragma once

#include "core/model/network.h"

#include <QPointF>

namespace paretoscope {

/// From positions to the page, on which y grows downwards. A map is in Mercator's projection, which keeps north up and
/// street corners square, with a degree of longitude as its unit.
struct Projection {
    static constexpr double turn = 360;

    bool isMap = false;
    double centre = 0; ///< the meridian in the middle; the map is cut opposite it

    /// Cuts a map where the fewest arcs cross, which for a network round the Pacific is not at the date line.
    static Projection fitting(const Network& network);
    static double pageYOf(double latitude);

    QPointF toPage(Position position) const;
    Position toPosition(QPointF point) const;
    /// Of a map, at this place on it.
    double kmPerUnit(QPointF point) const;
};

} // namespace paretoscope
