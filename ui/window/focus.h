#pragma once

#include <QWidget>

namespace paretoscope {

/// What Tab can reach within `root` now, in the order in which it is laid out. Qt's own order is that of creation.
QList<QWidget*> tabStops(QWidget& root);

/// Frames a picture or a table that the keyboard has moved to, since those show no focus of their own.
class FocusRing : public QWidget {
    Q_OBJECT

public:
    explicit FocusRing(QWidget& window);

    /// Gives the focus, and frames it if need be.
    void moveTo(QWidget& widget, Qt::FocusReason reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void surround(const QWidget& widget);
};

} // namespace paretoscope
