#pragma once

#include "core/model/notebook.h"

#include <QFont>
#include <QStringList>

namespace paretoscope {

/// Figures are laid out for this size of font, and then scaled as a whole to the one that is wanted.
inline constexpr int figureFontPixels = 15;

/// The installed families that can set a figure's words.
QStringList figureFontFamilies();
/// Throws Error if the font is not installed, where Qt would quietly take another.
void checkFigureFont(const FigureSettings& settings);
QFont figureFont(const FigureSettings& settings);
/// `\rmfamily`, `\sffamily` or `\ttfamily`, whichever is most like the chosen font. Empty if none is chosen.
QString latexFamily(const FigureSettings& settings);

} // namespace paretoscope
