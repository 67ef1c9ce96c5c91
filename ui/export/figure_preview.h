#pragma once

#include "ui/paint/figure.h"

#include <QLabel>

namespace paretoscope {

/// A figure as it will be written, in which the labels of points are picked and moved by the mouse and the keys.
class FigurePreview : public QLabel {
    Q_OBJECT

public:
    /// Moving a label changes the settings.
    explicit FigurePreview(FigureSettings& settings);

    void showFigure(Figure figure);
    void showFault(const QString& reason);

    /// In the pixels of the figure, which `toWidget` converts.
    const std::vector<PlacedLabel>& labels() const { return labels_.all; }
    QTransform toWidget() const;
    /// Among the labels; −1 for none.
    int picked() const { return picked_; }
    void pick(int label);
    void resetPicked();

signals:
    void pickedChanged();
    void labelMoved();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The label there, or else that of the point there.
    int labelAt(QPointF pixel) const;
    void movePickedTo(QPointF middle);
    void setPickedOffset(std::optional<std::array<double, 2>> offset);

    FigureSettings& settings_;
    FigureLabels labels_;
    QSize figureSize_;
    int picked_ = -1;
    /// While a button is down: where it went down, and where the label's middle was then.
    std::optional<std::pair<QPointF, QPointF>> grip_;
    bool isDragging_ = false;
};

} // namespace paretoscope
