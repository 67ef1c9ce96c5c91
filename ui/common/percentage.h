#pragma once

#include "core/frontier/frontier.h"

#include <QString>

namespace paretoscope {

/// Whether the objective is a product whose values all lie from 0 to 1.
bool isProbability(const Frontier& frontier, int objective);

/// 0.9995 as "99.95 %", in the user's locale. It takes more decimals where these would round to 0 % or 100 % what is
/// neither.
QString formatPercentage(double share, int decimals = 2);

} // namespace paretoscope
