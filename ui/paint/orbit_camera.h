#pragma once

#include <QPointF>

#include <array>

namespace paretoscope {

/// Looks at the origin of a space whose third axis is upright, in parallel projection. Angles are in radians.
struct OrbitCamera {
    /// A point or a direction as the camera sees it, in the units of the space.
    struct Projection {
        QPointF offset; ///< right and down from the origin
        double nearness = 0;
    };

    double azimuth = 0;   ///< more of it moves the near side to the right
    double elevation = 0; ///< above the plane of the first two axes
    double leastElevation = -1.5;
    double greatestElevation = 1.5;

    Projection project(const std::array<double, 3>& point) const;
    /// By x in azimuth, and by y in elevation as far as its limits allow.
    void turnBy(QPointF angles);

    bool operator==(const OrbitCamera&) const = default;
};

} // namespace paretoscope
