#include "core/engines/simplex/conflict.h"

#include "core/engines/simplex/weighted_simplex.h"

#include <algorithm>
#include <utility>

namespace paretoscope {
namespace {

struct Conflict {
    std::vector<int> rows;
    std::vector<int> variables;
    std::vector<std::string> bounds;
};

/// The deletion filter: drop each limit in turn, and put it back only if that lets a solution through.
Conflict reduce(const Program& program, const std::vector<int>& suspects, Run& run) {
    // The filter works on the suspects alone, and on the variables that they mention.
    Program part;
    std::vector<int> original;
    std::vector<int> local(program.variables.size(), -1);
    for (const int row : suspects) {
        for (Term& term : part.rows.emplace_back(program.rows[row]).terms) {
            if (local[term.variable] < 0) {
                local[term.variable] = part.variableCount();
                part.variables.push_back(program.variables[term.variable]);
                original.push_back(term.variable);
            }
            term.variable = local[term.variable];
        }
        mergeTerms(part.rows.back().terms);
    }
    SimplexBasis basis(LinearTask(part, {}));
    const auto infeasible = [&] {
        return minimiseWeighted(basis, {1, 0}, run).kind == WeightedOutcome::Kind::infeasible;
    };
    if (!infeasible())
        return {suspects, {}, {}};

    Conflict conflict;
    for (int row = 0; row < part.rowCount(); ++row) {
        basis.setBounds(part.variableCount() + row, -infinity, infinity);
        if (!infeasible()) {
            basis.setBounds(part.variableCount() + row, part.rows[row].lower, part.rows[row].upper);
            conflict.rows.push_back(suspects[row]);
        }
    }
    constexpr int mostBoundsTried = 1000;
    for (int column = 0; column < part.variableCount() && part.variableCount() <= mostBoundsTried; ++column) {
        Variable& variable = part.variables[column];
        for (double* bound : {&variable.lower, &variable.upper}) {
            const double kept = std::exchange(*bound, bound == &variable.lower ? -infinity : infinity);
            basis.setBounds(column, variable.lower, variable.upper);
            if (kept == *bound || infeasible())
                continue;
            *bound = kept;
            basis.setBounds(column, variable.lower, variable.upper);
            conflict.variables.push_back(original[column]);
            conflict.bounds.push_back(variable.name + (bound == &variable.lower ? " ≥ " : " ≤ ") + toArgument(kept));
        }
    }
    return conflict;
}

} // namespace

bool reportCrossedBounds(const Program& program, Run& run) {
    const auto report = [&](const auto& items, std::vector<int>& blamed) {
        const auto item = std::ranges::find_if(items, [](const auto& one) {
            return one.lower > one.upper || one.lower == infinity || one.upper == -infinity;
        });
        if (item == items.end())
            return false;
        blamed = {static_cast<int>(item - items.begin())};
        run.finishInfeasible(makeMessage(Code::noSolution, {},
                                         Core::tr("no solution exists: %1 must be at least %2 but at most %3"),
                                         excerpt(item->name), item->lower, item->upper));
        return true;
    };
    return report(program.variables, run.result().diagnosis.conflictVariables) ||
           report(program.rows, run.result().diagnosis.conflictRows);
}

void reportConflict(const Program& program, std::vector<int> suspects, Run& run) {
    constexpr std::size_t mostReduced = 500;
    Conflict conflict{std::move(suspects), {}, {}};
    try {
        if (conflict.rows.empty()) {
            SimplexBasis basis(LinearTask(program, {}));
            conflict.rows = minimiseWeighted(basis, {1, 0}, run).conflictingRows;
        }
        if (conflict.rows.size() <= mostReduced)
            conflict = reduce(program, conflict.rows, run);
    } catch (const NumericalTrouble&) {
        // The verdict stands without the shorter explanation.
    } catch (const Stopped&) {
    }
    std::vector<std::string> names;
    for (const int row : conflict.rows)
        names.push_back(program.rows[row].name);
    names.insert(names.end(), conflict.bounds.begin(), conflict.bounds.end());
    run.result().diagnosis.conflictRows = std::move(conflict.rows);
    run.result().diagnosis.conflictVariables = std::move(conflict.variables);
    const Phrase reason = names.empty()
                              ? Core::tr("no solution meets all the constraints; loosen one of them or a bound")
                              : Core::tr("no solution exists, because these cannot all hold: %1; loosen one of them");
    run.finishInfeasible(makeMessage(Code::noSolution, {}, reason, listOf(names)));
}

} // namespace paretoscope
