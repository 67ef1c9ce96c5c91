#pragma once

#include "core/model/message.h"
#include "ui/paint/figure.h"

#include <QImage>

namespace paretoscope {

QImage figureAsImage(const Figure& figure);
QByteArray figureAsSvg(const Figure& figure);

/// For each label that is meant as LaTeX, but would stop it and is therefore written as text.
std::vector<Message> notesOnLatex(const FigureSettings& settings);

/// Throws Error unless the extension is that of a format that figures can be saved in.
void checkFigurePath(const QString& path);
/// Writes PNG, SVG, PDF or LaTeX by the extension, whole or not at all. Throws Error.
void saveFigure(const Figure& figure, const QString& path);

} // namespace paretoscope
