#pragma once

#include "core/model/network.h"

// Arcs' shapes as a column of well-known text, as OSMnx, GeoPandas and QGIS write them.
namespace paretoscope {

class Reading;

/// Turns such a column into shapes, if each of its lines runs between the positions of its arc's ends.
void takeShapeColumn(Network& network, Reading& reading);
/// The other way round, for a format that has only columns.
void addShapeColumn(Network& network);

} // namespace paretoscope
