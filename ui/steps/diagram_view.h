#pragma once

#include "ui/paint/diagram_painter.h"

#include <QAbstractScrollArea>

#include <optional>

namespace paretoscope {

/// A Diagram that scrolls to keep the present node in sight.
class DiagramView : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit DiagramView(QWidget* parent = nullptr);

    void present(DiagramState state);
    QPointF pixelOf(int node) const { return painter_->centreOf(node) - corner(); }
    QSize sizeHint() const override { return {340, 100}; }

signals:
    void pageChosen(int page);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    int legendHeight() const { return state_.diagram->legend.empty() ? 0 : fontMetrics().height() + 6; }
    /// The place in the diagram that the viewport starts at.
    QPointF corner() const;
    void fit();

    DiagramState state_;
    std::optional<DiagramPainter> painter_;
};

} // namespace paretoscope
