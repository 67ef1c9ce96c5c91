#pragma once

#include "ui/paint/picture.h"

#include <QCoreApplication>
#include <QPointF>

#include <array>
#include <optional>
#include <vector>

namespace paretoscope {

/// A piecewise linear function: a best value over a limit or a cost, or a further measure along a frontier.
struct ValuePlot {
    std::array<QString, 2> titles{};
    std::vector<QPointF> corners{};
    QStringList cornerLabels{};
    /// Of the horizontal axis, if that is wider than the function. `beyond` is written where it has no value.
    std::optional<std::array<double, 2>> span{};
    QString beyond{};
    std::optional<std::array<double, 2>> highlighted{};
    /// A place on the horizontal axis, with its name.
    std::optional<double> mark{};
    QString markLabel{};

    void operator()(QPainter& painter, const QRectF& frame, const Colours& colours) const;
};

} // namespace paretoscope
