#pragma once

#include "ui/common/colours.h"
#include "ui/document/answer.h"
#include "ui/document/step_overlay.h"
#include "ui/paint/plot_frame.h"

class QPainter;

namespace paretoscope {

class LabelPlacer;

/// The feasible region of a program in two variables, with its constraints, its efficient edges and one plan.
class RegionPainter : public PlotFrame {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::RegionPainter)

public:
    /// Nothing unless the problem can be drawn.
    static std::optional<RegionPainter> of(std::shared_ptr<const Problem> problem);

    /// Null unless it is for this program.
    std::shared_ptr<const Answer> answer;
    std::optional<Position> plan;
    /// In place of the plan and the efficient edges.
    std::shared_ptr<const StepOverlay> step;
    Colours colours = Colours::light();

    /// With axes and labels, which decide on the area.
    void paint(QPainter& painter, const QRectF& frame);
    /// Into the area as it is, without any text.
    void paintShapes(QPainter& painter) const;

    const Program& program() const { return std::get<Program>(*problem_); }
    std::optional<Location> locationNear(QPointF pixel, double reach) const;

private:
    RegionPainter(std::shared_ptr<const Problem> problem, PlaneRegion region);

    std::optional<QLineF> lineOf(const HalfPlane& plane) const;
    QColor colourOf(int row) const;
    QPointF pixelOfPoint(int point) const;

    void paintEfficient(QPainter& painter) const;
    /// The feasible plans in whole numbers, if they are few enough to tell apart.
    void paintLattice(QPainter& painter) const;
    void paintStep(QPainter& painter) const;
    /// What branching has left of the region, and the strip that it takes out next.
    void paintBranching(QPainter& painter) const;
    void labelLine(LabelPlacer& labels, const HalfPlane& plane, const QString& label, const QColor& ink) const;
    void paintLabels(QPainter& painter) const;

    std::shared_ptr<const Problem> problem_;
    PlaneRegion region_;
};

} // namespace paretoscope
