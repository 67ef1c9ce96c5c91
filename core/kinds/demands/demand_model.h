#pragma once

#include "core/kinds/common/network_model.h"

namespace paretoscope {

/// One flow for each origin. Nothing, with the run finished, if the demands cannot all be carried.
std::optional<NetworkModel> demandModel(const DemandsTask& task, Run& run);

} // namespace paretoscope
