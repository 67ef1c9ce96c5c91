#pragma once

#include "ui/network/network_painter.h"
#include "ui/paint/figure.h"

namespace paretoscope {

/// Fits the network into a figure, above its legend. Of a street map it shows the part that solutions use.
Camera cameraForFigure(const NetworkScene& scene, const QRectF& frame, const QFont& font);

/// The network with the selected solution, in colours for print.
FigureSource networkSource(NetworkScene scene);

} // namespace paretoscope
