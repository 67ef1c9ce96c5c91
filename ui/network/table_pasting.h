#pragma once

// Tables with headings that come into an open network, from the clipboard or from a file.

#include "core/io/text/text_file.h"
#include "ui/document/document.h"

namespace paretoscope {

/// Reads what was copied, with the user's decimal mark. Throws Error unless it is a network or a part of one.
Network copiedNetwork(std::vector<TextFile> files, const std::string& demands = {});

/// Whether the first row names the columns of arcs, of nodes or of demands.
bool hasHeadings(const QString& table);

/// Adds its rows; known names are the same nodes. Where the network has some of them already, it asks whether to update
/// those. With `areDemands` the table is taken for that whatever its headings say, and may be in any format.
void takeTable(Document& document, const TextFile& table, bool areDemands);
void pasteTable(Document& document, const QString& table, bool areDemands = false);

} // namespace paretoscope
