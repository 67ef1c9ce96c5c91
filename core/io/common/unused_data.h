#pragma once

#include "core/io/text/text_file.h"
#include "core/model/network.h"

#include <map>
#include <set>

namespace paretoscope {

class Reading;

/// The flags with which files close nodes. A network does not follow them.
class UnusedNodeData {
public:
    /// Whether a heading is such as "closed" or "active".
    bool isSwitch(std::string_view heading);
    void add(const std::string& file, int line, std::string_view heading, std::string_view value);
    /// A warning for each flag that closes some node.
    void report(std::vector<Message>& notes) const;

private:
    std::map<std::string, bool, std::less<>> areSwitches_;
    std::map<std::string, Place, std::less<>> closing_;
};

/// Whether an attribute of this name is an id, a coordinate or a matter of looks.
bool onlyIdentifiesOrDraws(std::string_view name);

/// Warns of each attribute that closes arcs or gives them a direction, where the arcs themselves say otherwise.
void warnOfUnusedFlags(const Network& network, std::vector<Message>& notes);

/// Whether a sheet that was passed over has numbers, beside the names of nodes or words such as capacity.
bool couldChangeAnswer(const TextFile& sheet, const Reading& reading);

} // namespace paretoscope
