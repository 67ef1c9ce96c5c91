#pragma once

#include "ui/document/document.h"
#include "ui/paint/figure.h"
#include "ui/program/polytope_painter.h"
#include "ui/program/region_painter.h"

#include <QVariantAnimation>
#include <QWidget>

namespace paretoscope {

/// The feasible region in two or three variables, on whose efficient edges a plan can be picked. Dragging elsewhere
/// turns a polytope. It hides itself while there is nothing to draw.
class RegionView : public QWidget {
    Q_OBJECT

public:
    explicit RegionView(Document& document, QWidget* parent = nullptr);

    const std::optional<RegionPainter>& region() const { return region_; }
    const std::optional<PolytopePainter>& polytope() const { return polytope_; }
    bool hasFigure() const { return shownProgram() && shownProgram() == document_.program(); }
    /// As it is on show, in colours for print.
    FigureSource figureSource() const;
    QSize minimumSizeHint() const override { return {180, 120}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void turnBy(QPointF angles);
    void showProgram();
    void showAnswer();
    void showStep();
    const Program* shownProgram() const;
    std::optional<Location> locationNear(QPointF pixel, double reach) const;

    Document& document_;
    std::optional<RegionPainter> region_;
    std::optional<PolytopePainter> polytope_;
    std::shared_ptr<const StepOverlay> step_;
    std::shared_ptr<const StepOverlay> stepBefore_;
    std::optional<QPointF> turningFrom_;
    QTimer hiding_;
    QVariantAnimation glide_;
};

} // namespace paretoscope
