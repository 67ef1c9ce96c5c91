#pragma once

#include "ui/document/document.h"
#include "ui/export/slide.h"

#include <QVariantAnimation>
#include <QWidget>

namespace paretoscope {

class StepsPanel;

/// The step on show as a slide that fills its room. The next one fades in while its point moves.
class LectureView : public QWidget {
    Q_OBJECT
public:
    LectureView(Document& document, StepsPanel& steps, QWidget* parent = nullptr);

    /// Null while it is hidden.
    const Slide* slide() const { return slide_ ? &*slide_ : nullptr; }
    bool isMoving() const { return move_.state() == QAbstractAnimation::Running; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent*) override { follow(false); }
    void resizeEvent(QResizeEvent*) override { follow(false); }
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void follow(bool mayMove);
    double slideWidth() const;
    /// From the slide's units to pixels.
    QTransform placement() const;

    Document& document_;
    StepsPanel& steps_;
    std::optional<Slide> slide_;
    std::optional<Slide> before_;
    Slide::Format format_;
    QVariantAnimation move_;
};

} // namespace paretoscope
