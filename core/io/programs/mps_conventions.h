#pragma once

#include "core/model/program.h"

namespace paretoscope {

/// What MPS leaves open and each writer settles in its own way. The writer's comments tell which one it was.
class MpsConventions {
public:
    void readComment(std::string_view line);

    /// `stated` is what OBJSENSE says, if the file has that.
    Sense sense(std::optional<Sense> stated) const;
    /// The constant of an objective with this right-hand side.
    double constant(double rightHandSide, Sense sense) const;
    /// A column without coefficients may then appear only under BOUNDS.
    bool omitsEmptyColumns() const { return writer_ == Writer::lpSolve; }
    bool unboundedIntegersAreBinary() const { return writer_ != Writer::lpSolve; }

    /// Says which reading was taken, where another solver would take another.
    void explain(const Program& program, std::optional<Sense> stated, const Place& place,
                 std::vector<Message>& notes) const;

private:
    enum class Writer { other, glpk, lpSolve };

    Writer writer_ = Writer::other;
    bool namesProblem_ = false;
    bool maximisesByComment_ = false;
    bool wasMaximised_ = false;
};

} // namespace paretoscope
