#pragma once

#include "ui/document/exploration.h"
#include "ui/frontier/many_picture.h"

#include <QWidget>

namespace paretoscope {

/// A ManyPicture under the mouse and the keys: hover, pick, and turn the space.
class ManyView : public QWidget {
    Q_OBJECT

public:
    ManyView(Exploration& exploration, Choosing& choosing, QWidget* parent = nullptr);

    const ManyPicture& picture() const { return picture_; }
    void change(const std::function<void(ManyPicture&)>& edit);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();
    void turnBy(QPointF angles);

    Exploration& exploration_;
    Choosing& choosing_;
    ManyPicture picture_;
    std::optional<QPointF> turningFrom_;
    std::optional<int> limited_; ///< the objective whose limit is being dragged
};

} // namespace paretoscope
