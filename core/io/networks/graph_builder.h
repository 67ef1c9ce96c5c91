#pragma once

#include "core/io/networks/node_data.h"

#include <map>

namespace paretoscope {

/// Where arcs of both kinds are written, the two edges of a two-way arc have the same number under this name.
constexpr std::string_view twinAttribute = "two_way_pair";
/// Starts the description of a GraphML key whose name must stay without its unit.
constexpr std::string_view unitDescription = "unit: ";

/// Makes a network of the nodes and edges of GraphML or GML, which may come in any order.
class GraphBuilder {
public:
    using Attributes = std::vector<std::pair<std::string, std::string>>;

    GraphBuilder(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), network_(reading.beginNetworkFile(file)), firstArc_(network_.arcCount()) {}

    /// Of attributes with the same meaning, the last counts.
    void addNode(const std::string& id, const Attributes& attributes, int line);
    /// Without a direction of its own, it takes the graph's at the end.
    void addEdge(const std::string& source, const std::string& target, std::optional<bool> directed,
                 const Attributes& attributes, int line);
    /// Of the graph as a whole.
    void addAttribute(std::string_view name, std::string_view value);
    void finish(bool directed);
    /// For a file whose edges may name other files' nodes, in place of `finish`.
    void finishNodes() { zones_.apply(network_, reading_, file_.name, Code::note); }
    Network& network() { return network_; }

private:
    void addNodeAttribute(int node, const std::string& heading, std::string_view value, int line);
    int columnFor(const std::string& heading);
    /// Makes an earlier arc two-way if this edge was written as its way back.
    bool joinsItsTwin(int tail, int head, const Attributes& attributes);

    const TextFile& file_;
    Reading& reading_;
    Network& network_;
    const int firstArc_;
    std::vector<bool> declared_;
    std::vector<int> undecided_;
    std::vector<std::pair<int, Position>> onPage_;
    NameIndex headings_;
    std::vector<int> columns_;
    ZoneMarks zones_;
    bool saysDegrees_ = false;
    bool saysOsmnx_ = false;
    /// The edges that wait for their twin, by their value of `twinAttribute`.
    std::map<std::string, std::pair<int, Attributes>> twins_;
};

} // namespace paretoscope
