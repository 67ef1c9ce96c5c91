#include "core/kinds/demands/path_trees.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace paretoscope {
namespace {

struct WayNumber {
    int way = 0;
};
using WayGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, WayNumber, boost::no_property,
                                                    unsigned, unsigned>;

struct LastWayRecorder : boost::default_dijkstra_visitor {
    void edge_relaxed(WayGraph::edge_descriptor edge, const WayGraph& graph) const {
        (*lastWays)[target(edge, graph)] = graph[edge].way;
    }

    std::vector<int>* lastWays = nullptr;
};

} // namespace

struct PathTrees::Graph {
    WayGraph ways;
};

PathTrees::PathTrees(const DemandProblem& problem) : problem_(problem), distances_(problem.network.nodes.size()) {
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<WayNumber> numbers;
    for (const DemandProblem::Way& way : problem.ways) {
        numbers.push_back({static_cast<int>(ends.size())});
        ends.emplace_back(way.tail, way.head);
    }
    graph_ = std::make_unique<Graph>(Graph{{boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                                            numbers.begin(), static_cast<unsigned>(distances_.size())}});
}

PathTrees::~PathTrees() = default;

void PathTrees::grow(int origin, std::span<const double> lengths) {
    using Distance = std::pair<double, int>;
    const WayGraph& graph = graph_->ways;
    const auto length =
        boost::make_function_property_map<WayGraph::edge_descriptor>([&](WayGraph::edge_descriptor edge) {
            const int tail = problem_.ways[graph[edge].way].tail;
            return Distance(
                tail == origin || problem_.network.nodes[tail].passable ? lengths[graph[edge].way] : infinity, 1);
        });
    const auto add = [](Distance a, Distance b) { return Distance(a.first + b.first, a.second + b.second); };
    lastWays_.assign(distances_.size(), -1);
    boost::dijkstra_shortest_paths_no_color_map(graph, origin, boost::dummy_property_map(), distances_.data(), length,
                                                get(boost::vertex_index, graph), std::less<Distance>(), add,
                                                Distance(infinity, 0), Distance(), LastWayRecorder{{}, &lastWays_});
}

std::vector<int> PathTrees::pathTo(int node) const {
    std::vector<int> path;
    for (; lastWays_[node] >= 0; node = problem_.ways[path.back()].tail)
        path.push_back(lastWays_[node]);
    return path;
}

} // namespace paretoscope
