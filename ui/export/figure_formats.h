#pragma once

#include "ui/paint/figure.h"

#include <QImage>

namespace paretoscope {

QImage figureAsImage(const Figure& figure);
QByteArray figureAsSvg(const Figure& figure);

/// Throws Error unless the extension is that of a format that figures can be saved in.
void checkFigurePath(const QString& path);
/// Writes PNG, SVG, PDF or LaTeX by the extension, whole or not at all. Throws Error.
void saveFigure(const Figure& figure, const QString& path);

} // namespace paretoscope
