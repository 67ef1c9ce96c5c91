#pragma once

#include <QColor>
#include <QFontMetricsF>
#include <QLineF>
#include <QRectF>

#include <vector>

class QPainter;

namespace paretoscope {

/// Draws labels in order of importance, each only if there is still room for it.
class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const QRectF& frame, const QColor& paper);

    void reserve(const QRectF& box);
    bool isFree(const QRectF& box) const;
    /// A quick test that spares making the text for a place that is hopeless.
    bool hasRoomNear(QPointF point) const;

    /// Makes labels beside nodes keep off this line if they can, the more so the greater its `weight`.
    void spare(const QLineF& line, int weight);

    bool placeBeside(QPointF node, double radius, const QString& label, const QColor& ink);
    bool placeOn(QPointF centre, const QString& label, const QColor& ink);

private:
    double widest() const { return 13 * metrics_.height(); }
    QSizeF sizeOf(const QString& label) const;
    bool place(const QRectF& box, const QString& label, const QColor& ink);
    QRect cellsOf(const QRectF& box) const;

    QPainter& painter_;
    QFontMetricsF metrics_;
    QRectF frame_;
    QColor paper_;
    int columns_;
    std::vector<char> taken_;
    std::vector<unsigned char> spared_;
};

} // namespace paretoscope
