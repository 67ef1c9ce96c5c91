#pragma once

#include "core/engines/simplex/linear_task.h"
#include "core/engines/trees/integer_task.h"

namespace paretoscope {

/// An integer or mixed problem as the searches in objective space see it. Objectives are minimised and have no
/// constants, and one on integer variables counts in whole steps. A single objective has an empty second beside it.
class IntegerModel {
public:
    /// Each task holds one objective.
    explicit IntegerModel(std::vector<IntegerTask> tasks);
    IntegerModel(const IntegerModel&) = delete;
    IntegerModel& operator=(const IntegerModel&) = delete;

    /// Minimises each objective over the relaxation. False, with the run finished, if that has no solution. Fails if an
    /// objective has no end.
    bool measure(Run& run);

    std::size_t objectiveCount() const { return tasks_.size(); }
    bool isWhole(std::size_t k) const { return tasks_[k].isWhole[0]; }
    bool hasAmounts() const { return tasks_[0].isMixed; }
    /// The objective's row, numbered after the columns.
    int objectiveVariable(std::size_t k) const {
        return program.variableCount() + tasks_[0].objectiveRow(0) + static_cast<int>(k);
    }
    /// How much better than this value a solution has to be, to count as better at all.
    double stepAt(std::size_t k, double value) const;

    /// The nearest whole numbers, and whatever follows from them.
    std::vector<double> rounded(std::span<const double> values) const;
    bool isFeasible(std::span<const double> solution) const;
    double inUserUnits(std::size_t k, double value) const { return tasks_[k].inUserUnits({value, 0})[0]; }
    /// Adds the solution to the run's, as the user's problem has it, and returns its number.
    int store(std::span<const double> solution, Run& run) const;

    /// Its last rows are the objectives, without limits.
    const Program program;
    const LinearTask linear;
    std::vector<int> integers;
    /// Floating point cannot be trusted with its numbers, so each bound has to come from a Prover.
    bool needsProofs = false;
    /// Whether the bounds of an outside solver may be relied on.
    bool trustsEngine = false;
    /// By objective: what no solution beats, and a first guess at the range.
    std::vector<double> ideal;
    std::vector<double> spans;

private:
    std::vector<IntegerTask> tasks_;
    std::vector<double> leastSizes_;
};

} // namespace paretoscope
