#pragma once

#include "core/io/text/text_file.h"
#include "core/model/network.h"

#include <set>

namespace paretoscope {

class Reading;

/// What files say about nodes and a network cannot hold.
class UnusedNodeData {
public:
    void add(const std::string& file, int line, std::string_view heading, std::string_view value);
    /// A warning for what could change the answer, and a note for other numbers.
    void report(const Network& network, std::vector<Message>& notes) const;

private:
    struct Source {
        Place place;
        std::vector<std::string> headings{};
    };

    std::vector<Source> sources_;
    std::set<std::string, std::less<>> listed_; ///< for the last source
    std::set<std::string, std::less<>> switches_;
    std::set<std::string, std::less<>> others_;
};

/// Warns of each attribute that closes arcs or gives them a direction, where the arcs themselves say otherwise.
void warnOfUnusedFlags(const Network& network, std::vector<Message>& notes);

/// Whether a sheet that was passed over has numbers, beside the names of nodes or words such as capacity.
bool couldChangeAnswer(const TextFile& sheet, const Reading& reading);

} // namespace paretoscope
