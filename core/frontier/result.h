#pragma once

#include "core/frontier/frontier.h"
#include "core/frontier/vector_store.h"
#include "core/question/settings.h"
#include "core/question/task.h"

#include <any>
#include <cstdint>
#include <memory>

namespace paretoscope {

struct Steps;

/// A `partial` run was stopped. An `approximate` one has come as near as was asked.
enum class Status { complete, partial, infeasible, unbounded, approximate };

/// Whether there may be efficient points that such a result lacks.
inline bool lacksPoints(Status status) {
    return status == Status::partial || status == Status::approximate;
}

/// No solution beats the frontier by more than `share` of the range in every objective at once.
struct Gap {
    double share = 0;
    /// By objective. With two, neither is more than the true frontier's. With one, it is the size of the best value.
    std::vector<double> ranges{};
};

struct Stats {
    double seconds = 0;
    std::int64_t pivots = 0;
    std::int64_t labels = 0;
    std::int64_t solverCalls = 0;
    std::int64_t nodes = 0;
    std::int64_t paretoBranchings = 0;
    std::int64_t multiPointCuts = 0;
    std::int64_t optimalityCuts = 0;
    std::int64_t feasibilityCuts = 0;
};

/// The solutions behind the points, in whichever store their kind keeps them. To read them whatever the kind, use
/// `solutionsOf`.
class StoredSolutions {
public:
    bool areKept = true;
    /// By variable: whether written solutions list it. Empty for all.
    std::vector<bool> listed;

    /// The first use decides the store. Asking for another afterwards throws.
    template <class Store>
    Store& as() {
        return store_.has_value() ? std::any_cast<Store&>(store_) : store_.emplace<Store>();
    }
    template <class Store>
    const Store& as() const {
        static const Store empty;
        return store_.has_value() ? std::any_cast<const Store&>(store_) : empty;
    }
    /// The store of the methods for programs.
    VectorStore& vectors() { return as<VectorStore>(); }
    const VectorStore& vectors() const { return as<VectorStore>(); }

    void clear() { store_.reset(); }

private:
    std::any store_;
};

/// The best efficient solution by a further measure.
struct Best {
    std::string name{};
    Sense sense = Sense::maximise;
    double value = 0;
    std::vector<double> values{};   ///< of the objectives
    std::vector<double> solution{}; ///< on a continuous frontier, where it need not be a point's own
    Location location{};            ///< the nearest place
    /// For two objectives: the first, and the best that the measure can be there. It runs straight between these on a
    /// continuous frontier.
    std::vector<std::array<double, 2>> profile{};
};

/// What a run for one Part has covered. The result's status stays `partial`, unless it is the only part.
struct PartCoverage {
    Part part{};
    bool isComplete = false;
    /// The range that was cut up, in the method's own units. Parts fit together only if they agree on it.
    std::array<double, 2> span{};
};

/// What is to blame where there is no solution, or where a method was made to go wrong.
struct Diagnosis {
    /// By node: how far a route or the supply gets.
    std::vector<bool> stuckNodes;
    std::vector<int> cutArcs; ///< those that are too narrow
    /// Rows, and variables with their bounds, that cannot all hold.
    std::vector<int> conflictRows;
    std::vector<int> conflictVariables;
    /// Benders without its weighted cuts claims these, though no solution has them. The outer bound is all that it
    /// claims.
    std::vector<std::array<double, 2>> falsePoints;
};

/// The answer to a question: a frontier, how far it can be relied on, and what stands behind it.
struct Result {
    Status status = Status::partial;
    Kind kind = Kind::plan;
    Domain domain = Domain::continuous;
    std::string method;
    int source = -1; ///< the question's ends, if it has them
    int target = -1;

    Frontier frontier;
    StoredSolutions solutions;
    std::optional<Best> best;
    std::optional<PartCoverage> coverage;

    Diagnosis diagnosis;
    /// Notes, and the reason for any status but `complete`.
    std::vector<Message> messages;
    Stats stats;
    /// Null unless the settings ask for them and the method has some to report.
    std::shared_ptr<const Steps> steps;
    std::optional<Gap> gap;
    std::string engine; ///< the outside solver that ran, if one did
    /// The frontier is only the part within these.
    Limits limits;
    /// It is only the one point that is best in each objective in turn.
    bool isLexicographic = false;
    /// It is only the point of `best`.
    bool isBestOnly = false;

    bool isOneChosenPoint() const { return isLexicographic || isBestOnly; }
};

/// With its kind, domain and objectives, and no points yet.
Result emptyResultFor(const ResolvedQuestion& question);

std::vector<double> valuesAt(const Result& result, const Location& location);
/// For a kind that stores vectors: the variables or flows at a location.
std::vector<double> vectorAt(const Result& result, const Location& location);

} // namespace paretoscope
