#pragma once

#include "ui/controls/action_set.h"

namespace paretoscope {

class NetworkCanvas;

/// What the drawing shows: the arcs' labels, a flow's unused arcs, the coasts, and a picture behind it.
class DrawingMenu : public ActionSet {
    Q_OBJECT

public:
    DrawingMenu(NetworkCanvas& canvas, QWidget* parent);
    QMenu& menu() const { return *menu_; }

signals:
    void drawingWanted();

private:
    const DrawingSettings& settings() const { return document().notebook().drawing; }
    void change(const std::function<void(DrawingSettings&)>& edit);
    void addLabelChoices();
    void addPictureActions();
    void choosePicture();
    void startMovingPicture();

    NetworkCanvas& canvas_;
    QMenu* menu_;
};

} // namespace paretoscope
