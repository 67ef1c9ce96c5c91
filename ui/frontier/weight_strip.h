#pragma once

#include "ui/document/exploration.h"

#include <QWidget>

namespace paretoscope {

/// Which point is best for which λ, filled in as the steps reach the points. A click picks one.
class WeightStrip : public QWidget {
    Q_OBJECT

public:
    explicit WeightStrip(Exploration& exploration, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {200, 2 * fontMetrics().height() + 10}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Stretch {
        int point = -1; ///< -1 for all that is still to come
        WeightRange lambda;
        QRectF box;
    };

    std::vector<Stretch> stretches() const;

    Exploration& exploration_;
};

} // namespace paretoscope
