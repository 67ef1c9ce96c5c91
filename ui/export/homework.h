#pragma once

#include "core/question/project.h"

#include <QString>

namespace paretoscope {

/// Solves each project, and writes all their worksheets to the path and all their keys beside it, with "-keys" after
/// its name. Any thread may call it. Throws Error.
void saveHomework(const std::vector<Project>& projects, const QString& path);

} // namespace paretoscope
