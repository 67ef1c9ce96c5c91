#pragma once

#include "core/model/problem.h"
#include "core/question/question.h"

#include <algorithm>
#include <span>

namespace paretoscope {

/// A `mixture` adds up several of the others.
enum class Measure { sum, hops, km, product, bottleneck, fixed, flow, linear, worst, load, mixture };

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
    int nodeIndex = -1; ///< of the nodes' column with the same name
    /// What each arc contributes, where that is a formula and not a column; of `load`, its factor.
    std::string expression{};
    std::vector<Objective> parts{}; ///< of a mixture

    /// A mixture's parts, or else itself.
    std::span<const Objective> measures() const { return parts.empty() ? std::span(this, 1) : std::span(parts); }
    /// Whether it is measured in this way, or some part of it is.
    bool has(Measure wanted) const { return std::ranges::count(measures(), wanted, &Objective::measure) > 0; }
    /// It grows in proportion to what flows.
    bool countsEachUnit() const {
        return measure == Measure::sum || measure == Measure::hops || measure == Measure::km;
    }

    /// In a flow, it counts once for each arc in use, however much that carries.
    bool isCharge() const { return measure == Measure::fixed || measure == Measure::product; }
    /// How a Question spells it.
    std::string spelling() const {
        return (sense == Sense::maximise ? "max:" : "min:") + name +
               (formula.empty() || formula == name ? "" : "=" + formula);
    }
    bool operator==(const Objective&) const = default;
};

/// With each mixture replaced by its parts.
std::vector<Objective> measuresOf(std::span<const Objective> objectives);
bool anyHas(std::span<const Objective> objectives, Measure measure);

Objective objectiveOnColumn(const Network& network, int column, Measure measure);
/// A sum or a charge that only the nodes have.
Objective objectiveOnNodeColumn(const Network& network, int column, Measure measure);
/// The measure that takes a column, by the name of its function.
std::optional<Measure> measureCalled(std::string_view name);
Sense usualSenseOf(Measure measure);
/// For `hops`, `km`, `flow` and `load`.
Objective builtInObjective(Measure measure);

/// The objective's sum in the program that it was found in, with the objective's name and sense.
LinearObjective sumOf(const Program& program, const Objective& objective);

/// Fails, listing what there is, if the problem has no such objective.
Objective resolveObjective(const Problem& problem, std::string_view spelling);
std::optional<Objective> findObjective(const Problem& problem, std::string_view spelling);
std::vector<Objective> resolveObjectives(const Problem& problem, const Question& question);

} // namespace paretoscope
