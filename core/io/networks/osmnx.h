#pragma once

#include "core/io/common/reading.h"

namespace paretoscope {

/// Where OSMnx has merged several ways into one edge, it writes their values as a Python list. Such a cell becomes the
/// smallest of its numbers, or its texts joined. Signed speeds become numbers in km/h.
void tidyOsmnxValues(Network& network, int firstArc, Reading& reading);

} // namespace paretoscope
