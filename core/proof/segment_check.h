#pragma once

#include "core/proof/checker.h"
#include "core/proof/limited_program.h"
#include "core/proof/limited_search.h"

namespace paretoscope {

/// Looks for solutions of an integer or mixed program that beat some points and segments by more than six digits can
/// hide. Unlike GapCheck it lets every objective depend on continuous variables, and a point lie anywhere.
class SegmentCheck {
public:
    using Vector = Checker::Vector;

    SegmentCheck(LimitedProgram& limited, Run& run);

    bool reaches(const Vector& corner);
    Checker::Search searchBelow(const std::vector<Vector>& points, std::span<const Segment> segments);

private:
    Vector stepsAt(const Vector& z) const;
    /// A solution within the corner whose weighted sum is below the level.
    std::optional<Vector> find(Vector corner, const Vector& weights, double level, double leeway);

    LimitedProgram& limited_;
    LimitedSearch search_;
};

} // namespace paretoscope
