#pragma once

#include <QString>

#include <array>
#include <optional>

namespace paretoscope {

/// Whether the text, such as 7/2, 3.5, 0,33 or 2M − 1/2, is this number with this multiple of M. A decimal may be
/// rounded to two places or more. Nothing if it cannot be read.
std::optional<bool> isFigure(QString typed, const std::array<double, 2>& figure);

} // namespace paretoscope
