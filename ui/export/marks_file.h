#pragma once

#include "ui/paint/sheet.h"

namespace paretoscope {

/// Throws Error unless the name ends in .csv, .tex or .md.
void checkMarksPath(const QString& path);
void saveMarks(const Sheet& marks, const QString& path);

} // namespace paretoscope
