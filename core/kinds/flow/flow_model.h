#pragma once

#include "core/kinds/common/network_model.h"

namespace paretoscope {

/// Whether the objectives ask for more than the methods for flows know: charges at nodes or beside two amounts, sums of
/// measures, a worst value or the load.
bool flowNeedsModel(const Network& network, std::span<const Objective> objectives, bool whole);

/// Nothing, with the run finished, if there is no flow.
std::optional<NetworkModel> flowModel(const FlowTask& task, Run& run);

} // namespace paretoscope
