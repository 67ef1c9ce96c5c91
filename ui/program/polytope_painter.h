#pragma once

#include "core/geometry/polytope.h"
#include "ui/common/colours.h"
#include "ui/document/answer.h"
#include "ui/document/step_overlay.h"
#include "ui/paint/orbit_camera.h"

#include <QPolygonF>
#include <QRectF>

class QPainter;

namespace paretoscope {

/// The feasible region of a program in three variables, seen from any side, with the efficient path and one plan.
class PolytopePainter {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::PolytopePainter)

public:
    /// Nothing unless the problem can be drawn.
    static std::optional<PolytopePainter> of(std::shared_ptr<const Problem> problem);

    /// Null unless it is for this program.
    std::shared_ptr<const Answer> answer;
    std::vector<double> plan;
    std::shared_ptr<const StepOverlay> step;
    Colours colours = Colours::light();
    OrbitCamera camera{.azimuth = -2.1, .elevation = 0.42};

    void paint(QPainter& painter, const QRectF& frame);

    const Program& program() const { return std::get<Program>(*problem_); }
    /// As it was last painted.
    std::optional<Location> locationNear(QPointF pixel, double reach) const;

private:
    PolytopePainter(std::shared_ptr<const Problem> problem, Polytope solid)
        : problem_(std::move(problem)), solid_(std::move(solid)) {}

    double extent(int axis) const;
    QPointF pixelOf(std::span<const double> point) const;
    QPolygonF outlineOf(const Polytope::Face& face) const;
    bool facesViewer(const Polytope::Face& face) const;
    /// Those that face the viewer; but where no constraint does, the region is seen from inside.
    bool isShaded(const Polytope::Face& face) const;
    void paintEfficient(QPainter& painter) const;
    void paintLevelPlane(QPainter& painter) const;
    void paintLabels(QPainter& painter) const;
    /// Round values along an axis, and where they lie.
    std::vector<std::pair<QPointF, QString>> ticksOf(int axis) const;

    std::shared_ptr<const Problem> problem_;
    Polytope solid_;
    QRectF frame_;
    double captionHeight_ = 0;
};

} // namespace paretoscope
