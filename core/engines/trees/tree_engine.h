#pragma once

#include "core/engines/common/engine.h"
#include "core/engines/trees/archive.h"

namespace paretoscope {

/// What our own trees have in common as engines. They minimise a task's first objective under limits on both, and prove
/// nothing for other costs or bounds. They prune by the archive's points, and leave what they find there.
class TreeEngine : public Engine {
public:
    void setBounds(int variable, double lower, double upper) final;
    Outcome minimise(std::span<const double> costs, Effort effort) final;

protected:
    TreeEngine(const IntegerTask& task, Archive& archive, Run& run);

    /// Leaves the optimum under `secondLimit_`, if there is one, in the archive.
    virtual void search() = 0;

    const IntegerTask& task_;
    Archive& archive_;
    Run& run_;
    double secondLimit_ = infinity;

private:
    const std::vector<double> firstCosts_;
    bool hasOtherBounds_ = false;
};

} // namespace paretoscope
