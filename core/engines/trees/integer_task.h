#pragma once

#include "core/frontier/curve.h"
#include "core/frontier/run.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace paretoscope {

/// An integer problem, prepared for exact comparisons. An objective on integer variables is counted in its
/// coefficients' greatest common divisor, without its constant, so its values are whole numbers one apart.
struct IntegerTask {
    /// Takes the objectives as they are to be minimised. At most one may depend on continuous variables.
    IntegerTask(const Program& source, std::array<LinearObjective, 2> minimised);

    /// Its rows on integer variables have whole coefficients. Its last two rows are the objectives, without limits.
    Program program;
    /// The order is turned round if only the first objective is whole, since ε-constraint bounds the second.
    bool turned = false;
    std::array<bool, 2> isWhole{};
    bool isMixed = false;
    /// Floating point cannot be trusted with its numbers, so each bound has to come from a Prover.
    bool needsProofs = false;
    /// The least gain that counts: `step`, or `relativeStep` of the value if that is more.
    Z step{1, 1};
    Z relativeStep{};
    /// How far a bound may be off.
    Z margin{};

    /// Variables to branch on before all others; empty if none is special.
    std::vector<bool> branchFirst;
    /// For the record of steps; see TreeRun.
    std::vector<int> gatedArcs;
    /// For a task that stands for another problem. The first sets variables that follow from the others.
    std::function<void(std::vector<double>&)> complete;
    std::function<std::vector<double>(std::span<const double>)> reportedAs;
    /// By the user's objective: it is the negative logarithm of a product that is to be maximised.
    std::array<bool, 2> isLogarithm{};

    int objectiveRow(int k) const { return program.rowCount() - 2 + k; }
    double stepAt(std::size_t k, double value) const {
        return std::isfinite(value) ? std::max(step[k], relativeStep[k] * std::abs(value)) : step[k];
    }
    /// The worst value that counts as better than this.
    double before(std::size_t k, double value) const { return value - stepAt(k, value); }
    /// What a relaxation's row for the objective is held to, so that rounding cannot shut out this value.
    double limitFor(std::size_t k, double value) const {
        return value + (margin[k] > 0.1 || !isWhole[k] ? margin[k] : 0);
    }
    Z valuesOf(std::span<const double> solution) const;
    /// By column.
    std::vector<double> weightedCosts(Z weights) const;
    /// Exact for rows on integer variables; `slack` is for the others.
    bool isFeasible(std::span<const double> solution, double slack) const;
    /// In the user's order and units, still minimised.
    Z inUserUnits(Z z) const;
    /// Sets the steps and margins from some values of the objectives, and whether it needs proofs.
    void measure(const std::vector<Z>& typical);
    /// Sets them for bounds that are proven and solutions that are exact.
    void insistOnProofs();
    /// Whether `isFeasible` and `valuesOf` are as good as exact.
    bool isPlainToCheck() const;
    /// In the rows on integer variables, the objectives among them.
    bool hasSmallWholeNumbers() const;
    /// Whether its numbers are small enough for a general engine's tolerances to tell one unit.
    bool hasModestNumbers() const;

private:
    struct Units;
    std::shared_ptr<const Units> units_;
    bool hasWholeRows_ = true;
};

/// The program of some tasks that each hold one objective, with a row for every objective at its end.
Program combined(const std::vector<IntegerTask>& tasks);

/// Calls `search` with the program in tame numbers and the run's objectives, minimised. If it finds no solution, the
/// reason is given for the program as it was written.
void searchTightened(const Program& program, bool keepsAll, Run& run,
                     const std::function<void(const Program&, const std::vector<LinearObjective>&)>& search);
/// Why there is no solution, though the relaxation has some.
Message noWholeSolution();

} // namespace paretoscope
