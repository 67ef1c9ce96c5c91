#pragma once

#include "core/sensitivity/prices.h"
#include "core/sensitivity/variation.h"

#include <iosfwd>

namespace paretoscope {

/// The object under a point's "prices"; null if it has none.
std::string pricesAsJson(const Problem& problem, const Result& result, const std::optional<Prices>& prices);
/// The object under a result's "variation".
std::string variationAsJson(const Variation& variation, const ValueCurve& curve);

/// For people at a terminal: the prices and the variation, as far as the request asks for them.
void writeSensitivityTables(std::ostream& out, const Problem& problem, const Result& result, const Request& request);

} // namespace paretoscope
