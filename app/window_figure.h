#pragma once

#include "app/options.h"

namespace paretoscope {

class Document;

/// The project's figure settings with what the flags change and add. It needs the answer, and may solve other
/// problems. Throws Error.
FigureSettings figureSettingsFor(Document& document, const WindowOptions& options);

/// The same for the drawing, which needs only the problem.
DrawingSettings drawingSettingsFor(Document& document, const WindowOptions& options);

} // namespace paretoscope
