#pragma once

#include "ui/document/exploration.h"
#include "ui/paint/plot_frame.h"

#include <QWidget>

namespace paretoscope {

/// Some quantities along a frontier of two objectives, against the first. A click selects that place.
class ProfileChart : public QWidget {
    Q_OBJECT

public:
    struct Series {
        QString name;
        std::vector<std::array<double, 2>> points;
    };

    explicit ProfileChart(Exploration& exploration, QWidget* parent = nullptr);

    void present(QString title, std::vector<Series> series);
    const std::vector<Series>& series() const { return series_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Exploration& exploration_;
    QString title_;
    std::vector<Series> series_;
    PlotFrame frame_;
};

} // namespace paretoscope
