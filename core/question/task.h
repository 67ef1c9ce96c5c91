#pragma once

// The kinds of question. What each does is in its folder under core/kinds.

#include "core/question/arc_values.h"
#include "core/question/objective.h"
#include "core/question/objective_limits.h"

#include <memory>

namespace paretoscope {

enum class Kind { routes, flow, plan, demands, backup };

/// Single paths between two nodes.
struct RoutesTask {
    static constexpr Kind kind = Kind::routes;

    const Network& network;
    std::string from;
    std::string to;
    ArcRules rules;
    std::vector<std::string> via{};
};

/// A flow between two nodes; or without ends, from the nodes' supplies to their demands.
struct FlowTask {
    static constexpr Kind kind = Kind::flow;

    const Network& network;
    std::string from;
    std::string to;
    ArcRules rules;
    std::optional<Decimal> amount;
    bool whole = false;
    bool spare = false;
};

/// Amounts between many origins and destinations, which share the capacities.
struct DemandsTask {
    static constexpr Kind kind = Kind::demands;
    const Network& network;
    ArcRules rules;
    bool whole = false;
};

/// Two disjoint paths between two nodes.
struct BackupTask {
    static constexpr Kind kind = Kind::backup;
    const Network& network;
    std::string from;
    std::string to;
    ArcRules rules;
    bool sharesNoNode = false;
};

/// Values for the variables of a program.
struct PlanTask {
    static constexpr Kind kind = Kind::plan;

    const Program& program;
};

using Task = std::variant<RoutesTask, FlowTask, PlanTask, DemandsTask, BackupTask>;

/// In the order of Task's alternatives.
std::span<const Kind> allKinds();
Kind kindOf(const Task& task);
/// What the question is meant as, also where it is unfinished or does not fit the problem.
Kind kindOf(const Problem& problem, const Question& question);
/// Whether it fixes the amount between its ends, or trades that amount.
bool sendsAnAmount(const Problem& problem, const Question& question);
/// Whether ends that it lacks are to be guessed. A question that has no use for any must be given none.
bool wantsEnds(const Network& network, const Question& question);

/// What may vary: a choice that is no program's, such as which path; any amounts; whole numbers; also which arcs are
/// open at all; or whole numbers beside amounts on which two or more objectives depend.
enum class Domain { discrete, continuous, integer, charges, mixed };

inline bool isInteger(Domain domain) {
    return domain == Domain::integer || domain == Domain::charges || domain == Domain::mixed;
}

/// How near the frontier an answer has to come. With neither member set, it has to be the frontier.
struct Accuracy {
    std::optional<double> gap{};
    int points = 0;

    bool isExact() const { return !gap && points == 0; }
};

/// What decides which methods can answer a question.
struct ProblemClass {
    Kind kind = Kind::plan;
    Domain domain = Domain::continuous;
    bool many = false; ///< three or more objectives
    bool allSolutions = false;
    bool approximate = false; ///< a gap or a number of points is asked for
    bool limited = false;     ///< only the part within limits is
    bool modelled = false;    ///< see ResolvedQuestion::isModelled

    /// Whether the methods for programs know how to write this kind as one.
    bool isProgram() const;
    bool isLinear() const { return isProgram() && domain == Domain::continuous; }
    bool isInteger() const { return isProgram() && paretoscope::isInteger(domain); }
    /// Its frontier's vertices, in two objectives, are all that is wanted.
    bool isSweepable() const { return isLinear() && !many && !allSolutions; }
};

/// A question as found in its problem, which must outlive it.
struct ResolvedQuestion {
    const Problem& problem;
    Task task;
    std::vector<Objective> objectives;
    Domain domain; ///< with no default, so that each kind has to say it
    bool allSolutions = false;

    Limits limits{};
    Accuracy accuracy{};
    /// What a PlanTask refers to, if that is not the problem's own program but one with rows for the limits.
    std::shared_ptr<const Program> limitedProgram{};
    /// The methods for programs solve it as its kind's `model`, and those for spanning trees cannot.
    bool isModelled = false;
    /// False where the methods work on nodes or variables that the user's network does not have.
    bool hasSteps = true;

    ProblemClass problemClass() const {
        return {kindOf(task),           domain,    objectives.size() > 2, allSolutions, !accuracy.isExact(),
                limitsAnything(limits), isModelled};
    }
};

} // namespace paretoscope
