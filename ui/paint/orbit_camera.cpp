#include "ui/paint/orbit_camera.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

OrbitCamera::Projection OrbitCamera::project(const std::array<double, 3>& point) const {
    const double right = point[0] * std::cos(azimuth) - point[1] * std::sin(azimuth);
    const double away = point[0] * std::sin(azimuth) + point[1] * std::cos(azimuth);
    const double up = point[2] * std::cos(elevation) + away * std::sin(elevation);
    return {{right, -up}, point[2] * std::sin(elevation) - away * std::cos(elevation)};
}

void OrbitCamera::turnBy(QPointF angles) {
    azimuth += angles.x();
    elevation = std::clamp(elevation + angles.y(), leastElevation, greatestElevation);
}

} // namespace paretoscope
