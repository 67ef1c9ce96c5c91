#pragma once

#include "core/engines/simplex/solution_cleaner.h"
#include "core/model/tolerances.h"

#include <array>

namespace paretoscope {

/// The nearest number of six decimals, if only the rounding of terms of this size tells them apart.
double tidied(double value, double size);

/// A program, read as continuous, with the objectives to trade.
struct LinearTask {
    LinearTask(const Program& constraints, std::span<const LinearObjective> chosen);

    const Program& program;
    /// All to be minimised. An empty second one stands in where only one was chosen.
    std::vector<LinearObjective> objectives;
    /// For a program that stands for another problem: that problem's solution, from the variables.
    std::function<std::vector<double>(std::span<const double>)> reportedAs;
    /// Whether its solutions are for the user, and so have to hold in the user's units.
    bool cleansSolutions = false;

    /// By column, without what cancellation leaves.
    std::vector<double> weightedCosts(std::span<const double> weights) const;
    /// Each objective, with its constant, at a solution; or without, along a ray.
    std::vector<Activity> valuesOf(std::span<const double> solution, bool isRay = false) const;
    /// As it is to be shown, and rid of rounding noise.
    std::vector<double> reported(std::vector<double> solution) const;
    /// Adds that to the run's solutions, and returns its number.
    int store(std::vector<double> solution, Run& run) const;
};

/// Takes the run's objectives from the program.
LinearTask prepareLinearTask(const Program& program, Run& run);

/// Adds floating-point vertices to a run in order, leaving out those that only rounding tells from their neighbours
/// or from the edge between them.
class VertexRecorder {
public:
    /// `accuracy` is that of the objectives' values, relative to the size of their terms.
    VertexRecorder(const LinearTask& task, Run& run, double accuracy = tolerance::objective)
        : task_(task), run_(run), accuracy_(accuracy), cleaner_(task.program, run) {}

    void record(std::vector<double> values);
    /// Where the objectives are known already. Unless the run keeps solutions, `values` may be empty.
    void record(const std::vector<Activity>& at, std::vector<double> values);

private:
    const LinearTask& task_;
    Run& run_;
    const double accuracy_;
    SolutionCleaner cleaner_;
    std::vector<std::array<double, 2>> recorded_;
};

} // namespace paretoscope
