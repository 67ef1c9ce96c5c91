#pragma once

// Taking over data that have been revised elsewhere.

#include "core/editing/network_editor.h"

namespace paretoscope {

/// For each node, arc and demand of a revised network, the same one in the present network, or -1. Arcs are the same if
/// their ends are, and where those have several arcs, the text that tells them apart.
struct Matching {
    Matching(const Network& present, const Network& revised);

    std::vector<int> nodes;
    std::vector<int> arcs;
    std::vector<int> demands;
};

/// What the rows of a pasted table are: its arcs, or failing those its demands, or else its nodes.
struct RowCounts {
    RowCounts(const Network& present, const Network& part);

    std::ptrdiff_t all = 0;
    std::ptrdiff_t known = 0;
};

/// Gives the rows that are known the part's values, and adds the others. Returns what has changed or is new.
Items updateRows(NetworkEditor& edit, Network part);

/// Replaces the network by the one that its files now hold. What only the project has stays: formulas, other attributes
/// and demands that the files lack, positions unless they are a map's, and what is switched off. Returns a message that
/// sums up the changes, and notes that list them.
std::vector<Message> reloadNetwork(NetworkEditor& edit, Network revised);

} // namespace paretoscope
