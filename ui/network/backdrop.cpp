#include "ui/network/backdrop.h"

#include <QApplication>
#include <QPainter>
#include <QWidget>

namespace paretoscope {

void Backdrop::forget() {
    job_.abandon();
    picture_ = {};
    isOutdated_ = true;
    isBusy_ = false;
}

void Backdrop::neverUseThread() {
    mayUseThread_ = false;
    forget();
}

void Backdrop::renew(const NetworkScene& scene, Camera camera) {
    isOutdated_ = false;
    const auto take = [scene, camera, frame = view_.rect(), ratio = view_.devicePixelRatio(),
                       colours = Colours::of(QApplication::palette())] {
        QImage picture(frame.size() * ratio, QImage::Format_RGB32);
        picture.setDevicePixelRatio(ratio);
        QPainter layer(&picture);
        NetworkPainter(scene, camera, frame, colours).paintBackground(layer);
        layer.end();
        return picture;
    };
    // Even right across the view, this many take less than a frame.
    constexpr int mostArcsAtOnce = 5000;
    // A street takes several strokes.
    const int strokesPerArc = scene.drawing->courses.empty() ? 1 : 4;
    if (!mayUseThread_ || scene.network().arcCount() <= mostArcsAtOnce / strokesPerArc) {
        picture_ = take();
        camera_ = camera;
        return;
    }
    isBusy_ = true;
    job_.start([this, take, camera](const std::stop_token&, const Job::Report& report) {
        report([this, picture = take(), camera] {
            picture_ = picture;
            camera_ = camera;
            isBusy_ = false;
            view_.update();
        });
    });
}

void Backdrop::paint(QPainter& canvas, const NetworkScene& scene, Camera camera) {
    // One that is under way is let finish, or a long drag would never show a new one.
    if (!isBusy_ && (isOutdated_ || picture_.devicePixelRatio() != view_.devicePixelRatio()))
        renew(scene, camera);
    if (isCurrent())
        return canvas.drawImage(0, 0, picture_);
    canvas.fillRect(view_.rect(), Colours::of(QApplication::palette()).paper);
    canvas.drawImage(
        QRectF(camera.toPixel(camera_.toPage({})), picture_.deviceIndependentSize() * camera.scale / camera_.scale),
        picture_);
}

} // namespace paretoscope
