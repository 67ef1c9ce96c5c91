#pragma once

#include "core/engines/simplex/sparse_lines.h"

namespace paretoscope {

/// A square matrix as L·U, with its rows and columns numbered by the step that eliminates them.
struct Triangles {
    std::vector<int> rowAt; ///< by step
    std::vector<int> columnAt;
    std::vector<int> stepOfRow;
    std::vector<int> stepOfColumn;
    std::vector<double> diagonal; ///< of U; that of L is 1
    SparseLines lowerColumns;
    SparseLines lowerRows;
    SparseLines upperColumns;
    SparseLines upperRows;
    int firstInLower = 0; ///< no earlier column of L has an entry
};

/// Gaussian elimination for a simplex basis, as in Suhl and Suhl, "Computing Sparse LU Factorizations for Large-Scale
/// Linear Programming Bases". Rows and columns with a single entry go first, and cost no arithmetic. The rest is
/// pivoted by Markowitz's rule, and as a dense matrix once it has filled up. It keeps its memory from one matrix to the
/// next.
class Elimination {
public:
    /// False if the matrix is singular, or too nearly so to be of use.
    bool factorise(const SparseLines& columns, Triangles& factors);

private:
    struct Cell {
        int row = 0;
        double value = 0;
    };

    /// A column, and by row the place of its cell.
    using LongColumn = std::pair<int, std::vector<int>>;

    static void notePlaces(const std::vector<Cell>& cells, std::vector<int>& places);
    bool isDone() const { return std::ssize(factors_->rowAt) == size_; }
    bool isOpenRow(int row) const { return factors_->stepOfRow[row] < 0; }
    bool isOpenColumn(int column) const { return factors_->stepOfColumn[column] < 0; }
    /// After the step's entries of L and U.
    bool endStep(int row, int column, double pivot);

    bool takeColumnSingletons(const SparseLines& columns);
    bool takeRowSingletons(const SparseLines& columns);
    bool takeKernel(const SparseLines& columns);
    void file(int column);
    std::pair<Cell, int> choosePivot();
    void eliminate(Cell pivot, int column);
    bool takeDenseRest();
    void renumber();

    Triangles* factors_ = nullptr;
    int size_ = 0;
    SparseLines rows_;
    std::vector<int> counts_;
    std::vector<int> waiting_;

    // What is left once the singletons have gone.
    std::vector<std::vector<Cell>> cellsOf_;  ///< by column
    std::vector<std::vector<int>> columnsOf_; ///< by row
    std::vector<std::vector<int>> byLength_;  ///< columns, some of which have changed since
    std::size_t shortest_ = 0;
    std::size_t cellCount_ = 0;
    std::vector<int> placeOf_; ///< by row, in the column at hand
    std::vector<LongColumn> longColumns_;
    std::vector<std::size_t> closedIn_; ///< by row: how many eliminated columns a long one still lists
    std::vector<double> dense_;
};

} // namespace paretoscope
