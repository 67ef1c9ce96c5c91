#include "core/kinds/demands/demand_flows.h"

#include "core/engines/simplex/linear_task.h"
#include "core/model/adjacency.h"
#include "core/model/limits.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <map>

namespace paretoscope {
namespace {

/// Takes one origin's flow apart. A direction is twice its arc, plus one if it runs backwards.
class FlowSplitter {
public:
    explicit FlowSplitter(const Network& network)
        : network_(network), placeOnWalk_(network.nodes.size(), -1), inwards_(network.nodeCount(), [&](auto add) {
              for (int arc = 0; arc < network.arcCount(); ++arc) {
                  add(network.arcs[arc].head, 2 * arc);
                  add(network.arcs[arc].tail, 2 * arc + 1);
              }
          }) {}

    std::vector<double> rest; ///< by direction

    std::vector<DemandPath> take(const Demand& demand) {
        std::vector<DemandPath> paths;
        const double amount = demand.amount.toDouble();
        for (double needed = amount; needed > tolerance::feasibility * amount;) {
            const std::vector<int> walk = walkBack(demand);
            if (walk.empty())
                break;
            const double sent = lower(walk, needed);
            needed -= sent;
            if (sent <= tolerance::feasibility * amount)
                continue;
            DemandPath& path = paths.emplace_back(DemandPath{tidied(sent, amount)});
            for (const int direction : walk)
                path.steps.push_back({direction / 2, direction % 2 == 0 ? 1.0 : -1.0});
            std::ranges::reverse(path.steps);
        }
        if (paths.size() == 1 && amount - paths[0].amount <= tolerance::verified * amount)
            paths[0].amount = amount;
        return paths;
    }

private:
    int tailOf(int direction) const {
        const Arc& arc = network_.arcs[direction / 2];
        return direction % 2 == 0 ? arc.tail : arc.head;
    }

    /// Takes as much off the directions as all have, up to `most`, and returns that.
    double lower(std::span<const int> directions, double most) {
        for (const int direction : directions)
            most = std::min(most, rest[direction]);
        for (const int direction : directions)
            rest[direction] -= most;
        return most;
    }

    /// From the destination to the origin, each time along the most that comes in. Empty if the flow runs out.
    std::vector<int> walkBack(const Demand& demand) {
        std::vector<int> walk;
        std::vector<int> nodes{demand.destination};
        const auto cutTo = [&](std::size_t length) {
            for (; nodes.size() > length; nodes.pop_back())
                placeOnWalk_[nodes.back()] = -1;
        };
        for (placeOnWalk_[demand.destination] = 0; nodes.back() != demand.origin;) {
            const std::span<const int> ways = inwards_[nodes.back()];
            const auto widest = std::ranges::max_element(ways, {}, [this](int direction) { return rest[direction]; });
            if (widest == ways.end() || rest[*widest] <= 0) {
                if (walk.empty())
                    break;
                // Only rounding leaves a flow that comes from nowhere.
                rest[walk.back()] = 0;
                walk.pop_back();
                cutTo(walk.size() + 1);
                continue;
            }
            walk.push_back(*widest);
            if (const int place = placeOnWalk_[tailOf(*widest)]; place >= 0) {
                lower(std::span(walk).subspan(place), infinity);
                walk.resize(place);
                cutTo(place + 1);
            } else {
                placeOnWalk_[nodes.emplace_back(tailOf(*widest))] = static_cast<int>(walk.size());
            }
        }
        cutTo(0);
        return walk;
    }

    const Network& network_;
    std::vector<int> placeOnWalk_;
    const Adjacency<int> inwards_;
};

} // namespace

DemandFlows::DemandFlows(const Network& network) : network_(network) {
    std::map<int, std::size_t> ranks;
    for (int index = 0; index < std::ssize(network.demands); ++index) {
        if (!counts(network, network.demands[index]))
            continue;
        const std::size_t rank = ranks.try_emplace(network.demands[index].origin, ranks.size()).first->second;
        byOrigin_.resize(ranks.size());
        byOrigin_[rank].push_back(index);
    }
    if ((1 + 2 * std::ssize(byOrigin_)) * network.arcCount() > limits::arcsOrNonZeros)
        fail(Code::limit, {}, Core::tr("%1 origins on %2 arcs are more than the limit allows"), byOrigin_.size(),
             network.arcCount());
}

bool DemandFlows::counts(const Network& network, const Demand& demand) {
    return demand.amount.mantissa > 0 && demand.origin != demand.destination && network.nodes[demand.origin].enabled &&
           network.nodes[demand.destination].enabled;
}

std::vector<std::vector<DemandPath>> DemandFlows::pathsIn(std::span<const double> stored) const {
    std::vector<std::vector<DemandPath>> paths(network_.demands.size());
    FlowSplitter splitter(network_);
    for (int rank = 0; rank < std::ssize(byOrigin_); ++rank) {
        splitter.rest.assign(stored.begin() + indexOf(rank, 0, false), stored.begin() + indexOf(rank + 1, 0, false));
        for (const int demand : byOrigin_[rank])
            paths[demand] = splitter.take(network_.demands[demand]);
    }
    return paths;
}

std::vector<double> DemandFlows::stored(const std::vector<std::vector<DemandPath>>& paths) const {
    std::vector<double> flows(size());
    for (int rank = 0; rank < std::ssize(byOrigin_); ++rank) {
        for (const int demand : byOrigin_[rank]) {
            for (const DemandPath& path : paths[demand]) {
                for (const auto& [arc, direction] : path.steps) {
                    flows[arc] += path.amount;
                    flows[indexOf(rank, arc, direction < 0)] += path.amount;
                }
            }
        }
    }
    for (double& flow : std::span(flows).first(network_.arcCount()))
        flow = tidied(flow, flow);
    return flows;
}

} // namespace paretoscope
