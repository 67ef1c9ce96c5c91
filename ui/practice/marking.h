#pragma once

#include "ui/paint/sheet.h"

#include <stop_token>

namespace paretoscope {

/// The projects among the paths, and in those that are folders, by name. Throws Error if there are none.
QStringList projectsIn(const QStringList& paths);

/// A row for each file, in their order. The score is not read from a file, but found by replaying its moves. A file
/// that cannot be marked has the reason in its row.
Sheet markAttempts(const QStringList& files, const std::stop_token& stop = {});

} // namespace paretoscope
