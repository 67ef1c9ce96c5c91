#pragma once

#include "core/kinds/common/kind_traits.h"

namespace paretoscope {

const KindTraits& planTraits();

} // namespace paretoscope
