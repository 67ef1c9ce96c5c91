#pragma once

#include "core/engines/trees/dense_branching.h"
#include "core/engines/trees/tree_engine.h"

namespace paretoscope {

/// Dense branching as an engine, for the first objective under a limit on the second.
class DenseTree : public TreeEngine, private DenseBranching {
public:
    using TreeEngine::minimise;

    static bool suits(const IntegerTask& task);

    DenseTree(const IntegerTask& task, Archive& archive, Run& run)
        : TreeEngine(task, archive, run), DenseBranching(task.program, task.objectiveRow(0), run) {}

private:
    void search() override;
    double worstOfUse() const override;
    bool keep(const std::vector<double>& solution, double value) override;
};

} // namespace paretoscope
