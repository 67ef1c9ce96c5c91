#pragma once

#include "core/frontier/result.h"
#include "core/kinds/common/solutions.h"
#include "core/question/arc_values.h"

#include <memory>

namespace paretoscope {

struct PlanRow {
    /// A `site` is a node with a capacity or costs of its own. The `rest` is what the totals hold beyond the other
    /// rows: an objective's constant, say.
    enum class Subject { arc, site, variable, rest };

    Subject subject = Subject::arc;
    /// The arc, the node or the variable.
    int item = -1;
    /// Of arcs, in the direction of use; see paths.h. A route has a row for each street, with all its arcs there.
    std::vector<Entry> steps{};
    bool isBackup = false;
    double amount = 0;
    std::optional<double> capacity{};
    /// By objective: its share of a sum, or its own value where the largest, the smallest or the product counts.
    std::vector<std::optional<double>> values{};

    std::optional<double> useOfCapacity() const {
        return capacity > 0 ? std::optional(amount / *capacity) : std::nullopt;
    }
};

/// One solution, item by item. A route's rows are in its order.
struct Plan {
    std::vector<PlanRow> rows;
    std::vector<double> totals;
    std::vector<bool> addsUp; ///< by objective: whether its total is the sum of the rows
};

/// Lays out the solutions of one result, which must outlive it with its problem.
class Planner {
public:
    Planner(const Problem& problem, const Question& question, const Result& result);

    /// Arcs that carry nothing have no rows, but each variable has one.
    Plan at(const Location& location) const;

private:
    void addVariables(Plan& plan, const Location& location) const;
    void addRoute(Plan& plan, std::span<const Entry> steps, bool isBackup) const;
    void addFlows(Plan& plan, const Location& location) const;
    /// Counts an arc or a site in a row. `valueOf` is given a measure's number, and gives what one unit counts there.
    void count(PlanRow& row, const std::function<std::optional<Decimal>(std::size_t)>& valueOf) const;
    std::optional<std::size_t> slotOf(int arc) const;

    const Problem& problem_;
    const Network* network_;
    const Result& result_;
    std::unique_ptr<Solutions> solutions_;
    std::vector<Objective> measures_;
    ArcValues usable_;
};

} // namespace paretoscope
