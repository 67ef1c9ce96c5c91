#pragma once

#include "core/model/network.h"
#include "core/model/notebook.h"
#include "core/model/program.h"

#include <array>
#include <variant>

namespace paretoscope {

using Problem = std::variant<Network, Program>;

/// What to do with an arc that lacks an objective's value.
enum class Missing { refuse, skip, fill };

/// Which variable enters in the first two stages of a run in fractions: the largest gain, or the first.
enum class PivotRule { dantzig, bland };

/// The settings of the branching methods.
struct Branching {
    enum class Order { depth, breadth, random };
    enum class WeightRule { dichotomic, even, chordal };

    Order order = Order::depth;
    bool paretoBranching = true;
    /// For `branch-and-cut`, which takes cover cuts if neither is asked for.
    bool coverCuts = false;
    bool solverCuts = false;
    /// Below the root a node tries only this many weights; 0 for its whole frontier.
    int weights = 0;
    WeightRule weightRule = WeightRule::dichotomic;

    static constexpr std::array<std::string_view, 3> orderNames{"depth", "breadth", "random"};
    static constexpr std::array<std::string_view, 3> weightRuleNames{"dichotomic", "even", "chordal"};
    static constexpr int mostWeights = 1000;

    bool operator==(const Branching&) const = default;
};

/// One of the parts of a discrete frontier with two objectives, which can be solved apart and merged.
struct Part {
    static constexpr int most = 100'000;

    int index = 1; ///< from 1, at the end where the first objective is best
    int count = 1;

    bool operator==(const Part&) const = default;
};

/// What is asked of a problem, in the user's own words.
struct Question {
    std::string from{};
    std::string to{};
    std::optional<Decimal> amount{};
    /// Each `[min:|max:]NAME`. Empty for the problem's own.
    std::vector<std::string> objectives{};
    Missing missing = Missing::refuse;
    Decimal fillValue{};
    bool undirected = false;
    bool relax = false;
    std::string method = "auto";
    /// In a first drawing, until the user settles the question, the ends are guessed anew with each arc. Never saved.
    bool endsFollowEdits = false;
    PivotRule pivotRule = PivotRule::dantzig;
    bool whole = false; ///< flows in whole units
    bool allSolutions = false;
    Branching branching{};
    /// For Benders: names of variables, with * and ? as wildcards. Empty for a suggested split.
    std::vector<std::string> master{};
    /// False leaves out Benders' weighted cuts, to show what goes wrong. Never saved.
    bool weightedCuts = true;
    /// A further linear measure to optimise over the efficient solutions, as in `max: 2 x - y`; or empty.
    std::string best{};

    std::optional<double> timeLimit{}; ///< seconds
    /// In bytes, beyond what the process holds when the run starts. Without one, a share of the machine's memory.
    std::optional<std::size_t> memoryLimit{};
    int threads = 0; ///< at most; 0 for all cores
    bool keepSolutions = true;
    bool recordSteps = false;
    std::optional<Part> part{};

    bool operator==(const Question&) const = default;
};

/// Everything that a saved file holds.
struct Project {
    Problem problem{};
    Question question{};
    std::string title{};
    std::string description{};
    Notebook notebook{};
};

enum class Kind { routes, flow, program };

enum class Measure { sum, hops, km, product, bottleneck, fixed, flow, linear };

/// An objective of the question, found in the problem.
struct Objective {
    std::string name{};
    Sense sense = Sense::minimise;
    std::string unit{};
    Measure measure = Measure::sum;
    int index = -1; ///< of the network's column or the program's objective

    /// In a flow, it counts once for each arc in use, however much that carries.
    bool isCharge() const { return measure == Measure::fixed || measure == Measure::product; }
    /// How a Question spells it.
    std::string spelling() const { return (sense == Sense::maximise ? "max:" : "min:") + name; }
    bool operator==(const Objective&) const = default;
};

Objective objectiveOnColumn(const Network& network, int column, Measure measure);
/// For `hops`, `km` and `flow`.
Objective builtInObjective(Measure measure);

/// Fails, listing what there is, if the problem has no such objective.
Objective resolveObjective(const Problem& problem, std::string_view spelling);
std::optional<Objective> findObjective(const Problem& problem, std::string_view spelling);
std::vector<Objective> resolveObjectives(const Problem& problem, const Question& question);

/// What may vary in a flow or a program: any amounts, whole numbers, or also which arcs are open at all.
enum class Domain { continuous, integer, charges };
Domain domainOf(const Problem& problem, const Question& question, Kind kind, const std::vector<Objective>& objectives);

/// What decides which methods can answer a question.
struct ProblemClass {
    Kind kind = Kind::program;
    Domain domain = Domain::continuous;
    bool many = false; ///< three or more objectives
    bool allSolutions = false;

    /// For a flow or a program in any amounts.
    bool isLinear() const { return kind != Kind::routes && domain == Domain::continuous; }
    /// Its frontier's vertices, in two objectives, are all that is wanted.
    bool isSweepable() const { return isLinear() && !many && !allSolutions; }
};
ProblemClass problemClassOf(const Problem& problem, const Question& question, const std::vector<Objective>& objectives);

/// Fails if the question does not fit the problem.
Kind kindOf(const Problem& problem, const Question& question, const std::vector<Objective>& objectives);

} // namespace paretoscope
