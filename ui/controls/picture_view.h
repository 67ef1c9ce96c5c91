#pragma once

#include "ui/common/colours.h"
#include "ui/paint/picture.h"

#include <QApplication>
#include <QPainter>
#include <QWidget>

namespace paretoscope {

class PictureView : public QWidget {
public:
    explicit PictureView(QWidget* parent = nullptr) : QWidget(parent) {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    /// An empty one leaves it blank.
    void present(Picture picture) {
        picture_ = std::move(picture);
        update();
    }
    const Picture& picture() const { return picture_; }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        if (picture_)
            picture_(painter, rect(), Colours::of(QApplication::palette()));
    }

private:
    Picture picture_;
};

} // namespace paretoscope
