#pragma once

#include "core/model/problem.h"
#include "core/question/question.h"

namespace paretoscope {

enum class Measure { sum, hops, km, product, bottleneck, fixed, flow, linear };

/// An objective of the question, found in the problem.
struct Objective {
    std::string name{};
    Sense sense = Sense::minimise;
    std::string unit{};
    Measure measure = Measure::sum;
    int index = -1; ///< of the network's column or the program's objective
    /// For a program's variable, row or formula, which have no index: the sum, and the formula as it was typed.
    std::vector<Term> terms{};
    double constant = 0;
    std::string formula{};

    /// In a flow, it counts once for each arc in use, however much that carries.
    bool isCharge() const { return measure == Measure::fixed || measure == Measure::product; }
    /// How a Question spells it.
    std::string spelling() const {
        return (sense == Sense::maximise ? "max:" : "min:") + name +
               (formula.empty() || formula == name ? "" : "=" + formula);
    }
    bool operator==(const Objective&) const = default;
};

Objective objectiveOnColumn(const Network& network, int column, Measure measure);
/// For `hops`, `km` and `flow`.
Objective builtInObjective(Measure measure);

/// The objective's sum in the program that it was found in, with the objective's name and sense.
LinearObjective sumOf(const Program& program, const Objective& objective);

/// Fails, listing what there is, if the problem has no such objective.
Objective resolveObjective(const Problem& problem, std::string_view spelling);
std::optional<Objective> findObjective(const Problem& problem, std::string_view spelling);
std::vector<Objective> resolveObjectives(const Problem& problem, const Question& question);

} // namespace paretoscope
