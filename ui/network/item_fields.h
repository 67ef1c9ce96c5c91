#pragma once

#include "ui/common/field_popup.h"
#include "ui/network/network_view.h"

namespace paretoscope {

enum class NodeFields { name, supply, both };

/// Edit the picked nodes or arcs in place, all at once. A name is offered only for a single node.
FieldPopup* editNodes(NetworkView& view, NodeFields wanted);
FieldPopup* editArcs(NetworkView& view);
/// The picked nodes' capacity, their cost for each unit, and their cost of opening. It adds those attributes as needed.
FieldPopup* editSites(NetworkView& view);

/// The attributes that editing in place offers: those of the objectives, and for a flow the capacity.
std::vector<int> columnsInPlay(const NetworkView& view);

} // namespace paretoscope
