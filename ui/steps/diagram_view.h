#pragma once

#include "ui/steps/diagram.h"

#include <QAbstractScrollArea>

#include <memory>

namespace paretoscope {

/// A Diagram that scrolls to keep the present node in sight. Nodes of later pages are faint.
class DiagramView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit DiagramView(QWidget* parent = nullptr);

    /// The present node is the last whose page is not after `page`, or none.
    void present(std::shared_ptr<const Diagram> diagram, int page, bool hasPresentNode);
    QPointF pixelOf(int node) const;
    QSize sizeHint() const override { return {300, 100}; }

signals:
    void pageChosen(int page);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    int legendHeight() const { return fontMetrics().height() + 6; }
    void fit();

    std::shared_ptr<const Diagram> diagram_;
    int page_ = 0;
    int present_ = -1;
    QPointF extent_;
    QPointF pitch_;
    QPointF origin_;
};

} // namespace paretoscope
