#pragma once

#include "core/question/course.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace paretoscope {

/// The method's name that leaves the choice to the solver.
inline constexpr std::string_view automaticMethod = "auto";

/// Which variable enters in the first two stages of a run in fractions: the largest gain, or the first.
enum class PivotRule { dantzig, bland };

/// Who solves the problems with one objective that a method hands out.
enum class EngineChoice { automatic, highs, glpk };

/// The options of the branching methods.
struct Branching {
    enum class Order { depth, breadth, random };
    enum class WeightRule { dichotomic, even, chordal };
    /// For `branch-and-cut`, which takes cover cuts if neither is asked for.
    struct Cuts {
        bool cover = false;
        bool solver = false;

        bool any() const { return cover || solver; }
        bool operator==(const Cuts&) const = default;
    };
    static constexpr int mostWeights = 1000;

    Order order = Order::depth;
    bool paretoBranching = true;
    Cuts cuts{};
    /// Below the root a node tries only this many weights; 0 for its whole frontier.
    int weights = 0;
    WeightRule weightRule = WeightRule::dichotomic;

    bool operator==(const Branching&) const = default;
};

/// One of the parts of a discrete frontier with two objectives, which can be solved apart and merged.
struct Part {
    static constexpr int most = 100'000;

    int index = 1; ///< from 1, at the end where the first objective is best
    int count = 1;

    bool operator==(const Part&) const = default;
};

/// How a question is solved: the method, its options, and the run's limits. None changes what the answer is.
/// Each member that is saved or has a flag is declared in declarations.cpp.
struct Settings {
    std::string method{automaticMethod};
    PivotRule pivotRule = PivotRule::dantzig;
    Branching branching{};
    /// For Benders: names of variables, with * and ? as wildcards. Empty for a suggested split.
    std::vector<std::string> master{};
    /// False leaves out Benders' weighted cuts, to show what goes wrong. Never saved.
    bool weightedCuts = true;

    std::optional<double> timeLimit{}; ///< seconds
    /// In bytes, beyond what the process holds when the run starts. Without one, a share of the machine's memory.
    std::optional<std::size_t> memoryLimit{};
    int threads = 0; ///< at most; 0 for all cores
    bool keepSolutions = true;
    bool recordSteps = false;
    std::optional<Part> part{};
    EngineChoice engine = EngineChoice::automatic;
    /// The variables that written solutions list, with * and ? as wildcards. Empty for all.
    std::vector<std::string> variables{};
    Course course{};
    /// Steps go the textbooks' way wherever the course leaves it open. The window sets it. Never saved.
    bool byTheBook = false;
    /// Written results give each point's shadow prices, reduced costs and ranges.
    bool prices = false;
    /// `NAME=LOW:HIGH`: a row's limit or a variable's cost, over which an objective's best value is traced; or empty.
    std::string vary{};
    std::string varyFor{}; ///< that objective; empty for the first

    /// Written results single out the few routes that really differ, and the window lists only those.
    bool distinct = false;
    bool operator==(const Settings&) const = default;
};

} // namespace paretoscope
