#include "core/geometry/polytope.h"

#include "core/model/tolerances.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using Vector = Eigen::Vector3d;

/// normal · x ≤ limit
struct Plane {
    int row = 0;
    Vector normal;
    double limit = 0;

    double excess(const Vector& point) const {
        const double value = normal.dot(point) - limit;
        return std::abs(value) <= tolerance::binding * (normal.norm() * point.norm() + std::abs(limit)) ? 0 : value;
    }
};

Point3 plain(const Vector& vector) {
    return {vector[0], vector[1], vector[2]};
}

void addPlanes(std::vector<Plane>& planes, int row, const Vector& normal, double lower, double upper) {
    if (upper < infinity)
        planes.push_back({row, normal, upper});
    if (lower > -infinity)
        planes.push_back({row, -normal, -lower});
}

Eigen::AlignedBox3d boxRound(const std::vector<Vector>& points) {
    Eigen::AlignedBox3d box;
    for (const Vector& point : points)
        box.extend(point);
    return box;
}

std::vector<Vector> cornersOf(const std::vector<Plane>& planes) {
    std::vector<Vector> corners;
    const auto tryCrossing = [&](const Plane& a, const Plane& b, const Plane& c) {
        const double volume = a.normal.dot(b.normal.cross(c.normal));
        if (std::abs(volume) <= tolerance::objective * a.normal.norm() * b.normal.norm() * c.normal.norm())
            return;
        const Vector point = (a.limit * b.normal.cross(c.normal) + b.limit * c.normal.cross(a.normal) +
                              c.limit * a.normal.cross(b.normal)) /
                             volume;
        if (std::ranges::all_of(planes, [&](const Plane& plane) { return plane.excess(point) <= 0; }) &&
            std::ranges::none_of(corners,
                                 [&](const Vector& known) { return known.isApprox(point, tolerance::binding); }))
            corners.push_back(point);
    };
    for (std::size_t i = 0; i < planes.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            for (std::size_t k = 0; k < j; ++k)
                tryCrossing(planes[i], planes[j], planes[k]);
    return corners;
}

Polytope::Face faceOn(const Plane& plane, std::vector<Vector> corners) {
    Polytope::Face face{plane.row, plain(plane.normal)};
    std::erase_if(corners, [&](const Vector& corner) { return plane.normal.isZero(0) || plane.excess(corner) != 0; });
    if (corners.empty())
        return face;
    Vector middle = Vector::Zero();
    for (const Vector& corner : corners)
        middle += corner / static_cast<double>(corners.size());
    const Vector across = plane.normal.unitOrthogonal();
    const Vector up = plane.normal.normalized().cross(across);
    std::ranges::sort(corners, {}, [&](const Vector& corner) {
        return std::atan2(up.dot(corner - middle), across.dot(corner - middle));
    });
    std::ranges::transform(corners, std::back_inserter(face.corners), plain);
    return face;
}

} // namespace

std::optional<Polytope> polytopeOf(const Program& program) {
    constexpr int mostRows = 30;
    if (program.variableCount() != 3 || program.rowCount() > mostRows)
        return std::nullopt;
    std::vector<Plane> planes;
    for (int row = 0; row < program.rowCount(); ++row) {
        Vector normal = Vector::Zero();
        for (const Term& term : program.rows[row].terms)
            normal[term.variable] = term.coefficient;
        addPlanes(planes, row, normal, program.rows[row].lower, program.rows[row].upper);
    }
    for (int axis = 0; axis < 3; ++axis)
        addPlanes(planes, Polytope::bound, Vector::Unit(axis), program.variables[axis].lower,
                  program.variables[axis].upper);

    std::vector<Vector> corners = cornersOf(planes);
    const Eigen::AlignedBox3d real = boxRound(corners.empty() ? std::vector<Vector>{Vector::Zero()} : corners);
    for (int axis = 0; axis < 3; ++axis) {
        const double margin =
            0.4 * (real.sizes()[axis] > 0 ? real.sizes()[axis] : std::max(real.sizes().maxCoeff(), 10.0));
        addPlanes(planes, Polytope::cutOff, Vector::Unit(axis), real.min()[axis] - margin, real.max()[axis] + margin);
    }
    corners = cornersOf(planes);
    if (corners.empty())
        return std::nullopt;
    Polytope polytope{{}, plain(boxRound(corners).min()), plain(boxRound(corners).max())};
    for (const Plane& plane : planes)
        if (Polytope::Face face = faceOn(plane, corners); face.corners.size() >= 3)
            polytope.faces.push_back(std::move(face));
    return polytope;
}

} // namespace paretoscope
