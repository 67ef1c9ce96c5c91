#pragma once

#include "core/frontier/result.h"
#include "core/question/request.h"

#include <stop_token>

namespace paretoscope {

/// What small changes to the data would do at one solution, at a basis that is optimal for `weights`. All is in the
/// user's signs and units. For a flow, the rows are the nodes and the variables are the arcs.
struct Prices {
    struct Range {
        double low = -infinity;
        double high = infinity;
    };
    struct Item {
        int index = 0; ///< in the problem
        double value = 0;
        /// By objective. For a row, the change for a unit rise of its limit; for a node, of sending it one more unit
        /// from the largest supplier; for a variable or an arc, its reduced cost.
        std::vector<double> rates{};
        double weighted = 0;
        /// A row's nearer limit, or a full arc's capacity, and how far that may move before the basis changes.
        std::optional<double> limit{};
        Range limitRange{};
        /// A variable's cost in each objective and then in their weighted sum, and the same for each of those.
        std::vector<double> costs{};
        std::vector<Range> costRanges{};

        /// Its limit's range ends where the limit stands, so the rates hold on one side at most.
        bool isOneSided() const { return limit && (limitRange.low == *limit || limitRange.high == *limit); }
        bool isFull() const { return limit && !costs.empty(); }
    };

    /// The weighted sum has the first objective's sense, so one of the other sense has a negative weight.
    std::vector<double> weights;
    std::vector<Item> rows;
    std::vector<Item> variables;
    bool isDegenerate = false;
    bool holdsIntegersFixed = false;
    /// The point lies inside an edge or a face, which has no basis. These are the figures of one of its corners.
    bool isOfCorner = false;
};

/// Works out prices one point at a time, each from the basis of the last. The problem and the result must outlive it.
class Pricer {
public:
    /// Fails for routes, and for a result without its solutions.
    Pricer(const Problem& problem, const Request& request, const Result& result, std::stop_token stop = {});
    ~Pricer();

    /// On an edge, those of the vertex at which it starts, for the edge's weights. Nothing if no weights make the
    /// solution optimal, or if rounding errors spoil its basis.
    std::optional<Prices> at(const Location& location);

private:
    class Work;
    std::unique_ptr<Work> work_;
};

/// Fails where `Pricer` would.
void checkPricesFor(const Problem& problem, const Question& question, bool keepsSolutions);

} // namespace paretoscope
