#pragma once

#include "core/model/network.h"
#include "core/model/program.h"

#include <variant>

namespace paretoscope {

using Problem = std::variant<Network, Program>;

} // namespace paretoscope
