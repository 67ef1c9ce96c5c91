#pragma once

#include "core/model/notebook.h"
#include "ui/paint/figure_font.h"
#include "ui/paint/point_labels.h"

#include <QSize>
#include <QString>

#include <functional>

class QPainter;

namespace paretoscope {

/// The labels of a figure's points, for a preview in which they are moved.
struct FigureLabels {
    std::vector<PlacedLabel> all{};
    QRectF frame{}; ///< that they stay in
    double fontSize = figureFontPixels;
};

/// A picture that any thread may paint, at 96 pixels an inch.
struct Figure {
    QSize size;
    std::function<void(QPainter&)> paint;
    /// Its own LaTeX. Without it, what it paints is written out in TikZ.
    std::function<QString()> latex{};
    double dpi = 192;
    QSize pixels{}; ///< of an image of it, if that is not just its size at that resolution
    FigureLabels labels{};
    bool showsOtherFrontiers = false;
    QString latexFamily{}; ///< for TikZ
};

inline constexpr int screenDpi = 96;
inline constexpr QSize exportSize{800, 560};

/// Something that can be drawn to any settings.
struct FigureSource {
    QString name;
    /// The painter comes with the font set. Call it on the window's thread. It may throw Error.
    std::function<Figure(const FigureSettings&, QSize)> make;
    bool hasAxes = false;
    bool hasPoints = false;
};

/// How a figure to some settings is divided, in the pixels of its layout.
struct FigurePage {
    explicit FigurePage(const FigureSettings& settings);

    QSizeF inches;
    double scale; ///< from those pixels to the figure's
    int titleHeight;
    QSize picture; ///< what is left below the title
};

/// With the size, the font and the title of the settings. Throws Error if they cannot be met.
Figure styledFigure(const FigureSource& source, const FigureSettings& settings);

} // namespace paretoscope
