#pragma once

#include "core/model/notebook.h"

#include <QImage>
#include <QString>

#include <functional>

class QPainter;

namespace paretoscope {

/// A picture that any thread may paint, at 96 pixels an inch.
struct Figure {
    QSize size;
    std::function<void(QPainter&)> paint;
    /// Its own LaTeX. Without it, what it paints is written out in TikZ.
    std::function<QString()> latex{};
    double dpi = 192;
    QSize pixels{}; ///< of an image of it, if that is not just its size at that resolution
};

inline constexpr QSize exportSize{800, 560};
/// Figures are laid out for this font, and then scaled as a whole to the one that is wanted.
inline constexpr int figureFontPixels = 15;

/// Something that can be drawn to any settings.
struct FigureSource {
    QString name;
    /// The painter comes with the font set. Call it on the window's thread. It may throw Error.
    std::function<Figure(const FigureSettings&, QSize)> make;
    bool hasAxes = false;
    bool hasPoints = false;
};

/// With the size, the font and the title of the settings. Throws Error if they cannot be met.
Figure styledFigure(const FigureSource& source, const FigureSettings& settings);

QImage figureAsImage(const Figure& figure);
QByteArray figureAsSvg(const Figure& figure);

/// Throws Error unless the extension is that of a format that figures can be saved in.
void checkFigurePath(const QString& path);
/// Writes PNG, SVG, PDF or LaTeX by the extension, whole or not at all. Throws Error.
void saveFigure(const Figure& figure, const QString& path);
/// The same for any contents.
void saveBytes(const QByteArray& bytes, const QString& path);

} // namespace paretoscope
