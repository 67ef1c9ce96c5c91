#pragma once

#include "core/engines/simplex/linear_task.h"
#include "core/engines/simplex/sparse_lines.h"

namespace paretoscope {

/// A unit in which typical numbers are near 1 and, as far as possible, the small ones stay well above the tolerances.
double typicalUnit(std::span<const double> numbers);

/// The scaled problem that the simplex works on: A x − s = 0, with bounds on x and on the row activities s.
/// Variables are numbered columns first, then rows. All scale factors are powers of two, so scaling is exact.
struct StandardForm {
    explicit StandardForm(const LinearTask& task);

    int columnCount() const { return columns.count(); }
    int rowCount() const { return rows.count(); }
    int variableCount() const { return columnCount() + rowCount(); }

    /// The column of [A −I].
    template <class Visit>
    void forEachInColumn(int variable, Visit visit) const {
        if (variable < columnCount())
            columns.forEach(variable, visit);
        else
            visit(variable - columnCount(), -1.0);
    }

    /// Takes the rows in the user's units.
    void addRows(std::span<const Row> added);
    /// `removed` is in rising order.
    void removeRows(std::span<const int> removed);

    SparseLines columns;
    SparseLines rows;
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> unit; ///< a variable's own value is its scaled value times this
    std::array<std::vector<double>, 2> costs;
    std::array<double, 2> costUnit{1, 1};
    int revision = 0; ///< rises when rows come or go
};

} // namespace paretoscope
