#pragma once

#include <QWidget>

namespace paretoscope {

/// What Tab can reach within `root` now, in the order in which it is laid out. Qt's own order is that of creation.
QList<QWidget*> tabStops(QWidget& root);

/// Moves the focus for the keyboard, and frames a picture or a table that gets it, since those show no focus of their
/// own.
class FocusRing : public QWidget {
    Q_OBJECT

public:
    struct Area {
        QWidget* whole = nullptr;
        QWidget* main = nullptr; ///< the part to land in
    };

    explicit FocusRing(QWidget& window);

    void moveTo(QWidget& widget, Qt::FocusReason reason);
    /// By a step of 1 or −1, round and round. False if the focus is on no stop within `root`, but in an editor, say.
    bool moveToNextStop(QWidget& root, int step);
    void moveToNextArea(const QList<Area>& areas, int step);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void surround(const QWidget& widget);
};

} // namespace paretoscope
