#pragma once

#include "core/model/notebook.h"

#include <QSize>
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

inline constexpr int screenDpi = 96;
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

} // namespace paretoscope
