#pragma once

#include "core/kinds/common/kind_traits.h"

namespace paretoscope {

const KindTraits& backupTraits();

} // namespace paretoscope
