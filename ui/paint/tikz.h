#pragma once

#include <QColor>
#include <QSize>
#include <QString>

#include <functional>

class QPainter;
class QPen;
class QPointF;

namespace paretoscope {

/// Plain text, safe anywhere in a LaTeX document's body.
QString latexText(const QString& plain);
/// Such as `{rgb,255:red,0;green,114;blue,178}`.
QString tikzColour(const QColor& colour);

/// The pen's dashes as an option that follows others; empty for a solid line. `pixel` is the size of one in points.
QString tikzDashes(const QPen& pen, double pixel);

/// A tikzpicture of whatever is painted, at 96 pixels an inch. Text stays text, in one of the document's own families,
/// which is the sans-serif one unless another is named.
QString paintedInTikz(QSize size, const std::function<void(QPainter&)>& paint, const QString& family = {});
/// If the painter makes a tikzpicture, sets the LaTeX on a baseline that starts or has its middle there.
bool writeLatexOn(QPainter& painter, QPointF at, bool isCentred, const std::function<QString()>& latex);

} // namespace paretoscope
