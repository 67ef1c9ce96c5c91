#pragma once

#include "core/model/message.h"

#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace paretoscope {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

enum class Sense { minimise, maximise };

/// What turns an objective into one to minimise, and back.
constexpr int signOf(Sense sense) {
    return sense == Sense::maximise ? -1 : 1;
}

struct Term {
    int variable = 0;
    double coefficient = 0;
    bool operator==(const Term&) const = default;
};

/// Where something is written in Program::text, or in the text of its model, in bytes. Empty if it is not.
struct TextSpan {
    int begin = 0;
    int end = 0;

    bool empty() const { return begin == end; }
};

struct Variable {
    std::string name{};
    double lower = 0;
    double upper = infinity;
    bool integer = false;
    TextSpan span{}; ///< the last statement that sets its bounds and no other variable's
};

/// lower ≤ sum of terms ≤ upper. No variable has two terms.
struct Row {
    std::string name{};
    std::vector<Term> terms{};
    double lower = -infinity;
    double upper = infinity;
    TextSpan span{}; ///< the whole statement, name included
};

/// What CPLEX and Gurobi keep with each of several objectives, to pick one solution by.
struct ObjectiveRank {
    double priority = 0; ///< the highest counts first, and equals are blended by their weights
    double weight = 1;   ///< its sign has gone into the objective's sense
    /// By how much it may worsen for the sake of later ones: the larger of the two.
    double absoluteTolerance = 0;
    double relativeTolerance = 0;

    bool operator==(const ObjectiveRank&) const = default;
};

struct LinearObjective {
    std::string name{};
    Sense sense = Sense::minimise;
    std::vector<Term> terms{};
    double constant = 0;
    TextSpan span{}; ///< its sum; an empty one still says where that would go
    ObjectiveRank rank{};
};

struct IndexedModel;

struct Program {
    std::vector<Variable> variables;
    std::vector<Row> rows;
    std::vector<LinearObjective> objectives;
    /// The program in the LP language as it was typed; empty if it came from another format.
    std::string text;
    /// Why the text cannot be read. Unfinished work is kept and saved like this, with nothing but its text.
    std::optional<Message> flaw;
    /// Where the text has its End, or else ends.
    int textEnd = 0;
    /// The MathProg that it was translated from, which then stands in the place of `text`. Otherwise null.
    std::shared_ptr<const IndexedModel> model{};

    int variableCount() const { return static_cast<int>(variables.size()); }
    int rowCount() const { return static_cast<int>(rows.size()); }
};

/// A sum of terms, with the size of its parts, which says how large its rounding error may be.
struct Activity {
    double value = 0;
    double size = 0;
};

Activity evaluate(std::span<const Term> terms, std::span<const double> values);

/// Adds up the terms of each variable, drops zeros and sorts by variable.
void mergeTerms(std::vector<Term>& terms);

/// By variable, whether a pattern matches its name; see `matchesPattern`. Fails on a pattern that matches nothing.
std::vector<bool> variablesNamed(const Program& program, const std::vector<std::string>& patterns);

/// Whether the row holds with equality at `values`, up to rounding.
bool isBinding(const Row& row, std::span<const double> values);

} // namespace paretoscope
