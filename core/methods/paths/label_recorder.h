#pragma once

#include "core/kinds/routes/route_graph.h"
#include "core/steps/steps.h"

namespace paretoscope {

/// Records what becomes of each label. A label is named by its node, its arc's slot and the step that made it.
class LabelRecorder {
public:
    struct Name {
        int node = 0;
        int slot = -1;
        int madeAt = -1;
    };

    LabelRecorder(const RouteGraph& graph, Run& run);

    /// `outlook` is what it could end with at best, as the search minimises it.
    void made(Name name, const std::vector<double>& outlook);
    /// `by` is the step in which the better label was kept.
    void dominated(Name name, int by, bool waited);
    int lastKeptAt(int node) const { return lastKept_[node]; }
    void kept(Name name);

private:
    int find(Name name) const;

    const RouteGraph& graph_;
    const std::vector<Objective>& objectives_;
    Steps& steps_;
    LabelRun& run_;
    std::vector<int> firstMade_; ///< by step
    std::vector<int> lastKept_;  ///< by node
};

} // namespace paretoscope
