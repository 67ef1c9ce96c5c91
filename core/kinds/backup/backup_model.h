#pragma once

#include "core/kinds/common/network_model.h"

namespace paretoscope {

/// Two units from the source to the target, with a binary variable for each direction of each arc. Nothing, with the
/// run finished, if there are no two such routes.
std::optional<NetworkModel> backupModel(const BackupTask& task, Run& run);

} // namespace paretoscope
