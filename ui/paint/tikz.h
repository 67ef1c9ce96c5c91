#pragma once

#include <QColor>
#include <QSize>
#include <QString>

#include <functional>

class QPainter;

namespace paretoscope {

/// Plain text, safe anywhere in a LaTeX document's body.
QString latexText(const QString& plain);
/// Such as `{rgb,255:red,0;green,114;blue,178}`.
QString tikzColour(const QColor& colour);

/// A tikzpicture of whatever is painted, at 96 pixels an inch. Text stays text, in the document's own font.
QString paintedInTikz(QSize size, const std::function<void(QPainter&)>& paint);

} // namespace paretoscope
