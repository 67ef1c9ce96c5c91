#pragma once

#include "core/editing/network_editor.h"

namespace paretoscope {

/// Replaces a street map by the same extract as read for another traveller, who has other ways and other junctions.
/// `unedited` is the extract as read for the present one. Streets that have been deleted or switched off stay closed.
/// Returns warnings of the edits that are lost, and of the ends of the question that have had to move.
std::vector<Message> changeTraveller(NetworkEditor& edit, const Network& unedited, Network revised);

} // namespace paretoscope
