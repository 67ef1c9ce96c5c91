#pragma once

#include "core/engines/common/engine.h"
#include "core/engines/rational/integer_completion.h"
#include "core/proof/checker.h"
#include "core/proof/limited_program.h"

namespace paretoscope {

/// Looks for solutions of an integer program within limits on its objectives: by the general engine where the numbers
/// are safe for it, and otherwise by a plain tree with proven bounds. What either finds is worked out again in
/// fractions.
class GapCheck {
public:
    using Vector = Checker::Vector;

    GapCheck(LimitedProgram& limited, Run& run);

    struct Finding {
        std::optional<Vector> z{};
        bool isCertain = true; ///< that there is none
    };
    /// A solution that is best in the first objective among those within the corner, or nearly so.
    Finding findWithin(const Vector& corner);
    /// Searches each zone that none of the points covers.
    Checker::Search searchGaps(const std::vector<Vector>& points);

private:
    bool suitsEngine(const Vector& corner) const;
    Finding askEngine(const Vector& corner);
    void branch(const Vector& corner, int depth, Finding& finding);
    std::optional<Vector> completedWithin(const Vector& solution, const Vector& corner);

    LimitedProgram& limited_;
    Run& run_;
    IntegerCompletion completion_;
    std::vector<Variable> variables_; ///< with the bounds of the present node
    Vector units_;                    ///< by objective: the distance between its values, or zero
    bool trustsEngine_;
    std::unique_ptr<Engine> engine_;
    int nodesLeft_ = 0;
    bool metInexact_ = false; ///< a solution that holds only up to rounding, and so shows nothing either way
};

} // namespace paretoscope
