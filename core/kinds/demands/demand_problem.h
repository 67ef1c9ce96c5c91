#pragma once

#include "core/frontier/run.h"
#include "core/kinds/demands/demand_flows.h"

namespace paretoscope {

/// A question about demands, with its objectives as costs on the directions of arcs.
struct DemandProblem {
    /// An arc or a node whose capacity the demands share.
    struct Resource {
        double capacity = 0;
        int arc = -1;
        int node = -1;
    };
    struct Way {
        int tail = 0;
        int head = 0;
        int arc = 0;
        bool backward = false;
        int slot = 0; ///< in `usable`
        std::vector<int> resources{};
    };

    /// Fails if the network or the objectives do not suit demands.
    DemandProblem(const DemandsTask& task, std::span<const Objective> objectives, std::vector<Message>& notes);

    /// Whether floating point alone can be trusted with its numbers.
    bool hasSafeNumbers() const;

    const Network& network;
    DemandFlows flows;
    ArcValues usable; ///< for `measuresOf` the objectives
    std::vector<Way> ways;
    std::vector<Resource> resources;
    /// By objective, at least two: what a unit costs on each way, and what the load is multiplied by.
    std::vector<std::vector<double>> costs;
    std::vector<double> loadFactors;
    bool hasLoad = false; ///< capacities are then no limits
};

} // namespace paretoscope
