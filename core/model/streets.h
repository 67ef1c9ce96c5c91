#pragma once

#include "core/model/network.h"

// What a network's MapData says of its arcs and nodes.
namespace paretoscope {

/// Whether the arc has a shape that still ends at its nodes. Moving a node straightens its arcs.
bool hasShape(const Network& network, int arc);
/// From tail to head, along its shape if it has one. Empty unless both ends have a position.
Polyline courseOf(const Network& network, int arc);

/// The column that names the streets of a map, or -1.
int streetColumnOf(const Network& network);
/// By node, what people would call it: its label, the town at it, the streets that meet there as in "Mill Lane / Ring
/// Road", or else its id. Empty if the network has no streets.
std::vector<std::string> junctionNames(const Network& network);
/// The same for one node of any network.
std::string junctionName(const Network& network, int node);
bool isMainRoad(std::string_view highway);
/// What has to be said wherever the network is shown; mostly nothing.
std::string_view creditOf(const Network& network);

/// Among the nodes that are switched on and have a position; -1 if there is none.
int nearestNode(const Network& network, Position position);
/// Where `@LAT,LON` or the name of one of the map's towns lies.
std::optional<Position> locationNamed(const Network& network, std::string_view name);
/// Throws Error if the name is that of a street, or a part of that of a town, and says what to write instead.
void refuseVaguePlace(const Network& network, std::string_view name);

} // namespace paretoscope
