#pragma once

#include "ui/paint/figure.h"

#include <string_view>

namespace paretoscope {

class MainWindow;

/// A picture of one view of a window that has finished solving: `frontier`, `network`, `steps` or `window`.
/// Throws Error if that view has nothing to show.
Figure figureOf(MainWindow& window, std::string_view view, bool markSelection, const FigureSettings& settings);

} // namespace paretoscope
