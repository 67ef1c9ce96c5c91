#pragma once

#include "ui/document/exploration.h"
#include "ui/frontier/chart.h"

#include <QGraphicsView>

namespace paretoscope {

/// The frontier's chart under the mouse and the keys: pick, slide along, hover, zoom, pan, and drag limits.
class ChartView : public QGraphicsView {
    Q_OBJECT

public:
    ChartView(Exploration& exploration, Choosing& choosing, QWidget* parent = nullptr);
    ~ChartView() override;

    const Plot& plot() const { return chart_.plot(); }
    /// The viewport if the user has zoomed.
    const std::optional<Viewport>& zoom() const { return zoom_; }
    void zoomBy(double factor);
    void fit();

signals:
    void zoomChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { none, pressed, sliding, panning, limiting };

    void showAnswer();
    void showSelection();
    void setZoom(std::optional<Viewport> zoom);
    void zoomAt(QPointF pixel, double factor);
    void hover(const std::optional<Location>& location);
    /// The objective whose limit a drag from here sets: on its line, or on its axis.
    std::optional<int> limitAt(QPointF pixel) const;
    std::vector<double> valuesAt(QPointF pixel) const;

    Exploration& exploration_;
    Choosing& choosing_;
    QGraphicsScene scene_;
    Chart chart_;
    std::optional<Viewport> zoom_;
    Drag drag_ = Drag::none;
    QPointF dragFrom_;
    int limited_ = 0;
};

} // namespace paretoscope
