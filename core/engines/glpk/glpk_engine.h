#pragma once

#include "core/engines/common/engine.h"

struct glp_prob;

namespace paretoscope {

/// The only door to GLPK. Its state belongs to a thread, so a failure inside it spends every GlpkEngine of that thread.
class GlpkEngine : public Engine {
public:
    /// A program whose integers are kept goes unscaled: scaling makes GLPK miss rows by a unit.
    GlpkEngine(const Program& program, Integrality integrality, Run& run);
    ~GlpkEngine() override;
    GlpkEngine(const GlpkEngine&) = delete;
    GlpkEngine& operator=(const GlpkEngine&) = delete;

    void setBounds(int variable, double lower, double upper) override;
    Outcome minimise(std::span<const double> costs, Effort effort) override;

private:
    /// Returns the bound.
    double solveRelaxation(std::span<const double> costs);
    Outcome branch(Effort effort, Advice advice);
    std::vector<BasisStatus> basis() const;

    Run& run_;
    glp_prob* problem_ = nullptr;
    int environment_ = 0;
    int rowCount_ = 0;
    int columnCount_ = 0;
    const bool hasUnlikeTerms_;
};

} // namespace paretoscope
