#include "core/engines/simplex/elimination.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// Searching a longer row or column at each step would take quadratic time.
constexpr std::size_t longestSearched = 2000;
/// Each takes an array as long as the matrix.
constexpr std::size_t mostLongColumns = 16;

} // namespace

bool Elimination::factorise(const SparseLines& columns, Triangles& factors) {
    factors_ = &factors;
    size_ = columns.count();
    factors.rowAt.clear();
    factors.columnAt.clear();
    factors.diagonal.clear();
    factors.stepOfRow.assign(size_, -1);
    factors.stepOfColumn.assign(size_, -1);
    factors.lowerColumns.clear();
    factors.upperRows.clear();
    rows_.transpose(columns, size_);
    counts_.resize(size_);
    if (!takeColumnSingletons(columns))
        return false;
    factors.firstInLower = static_cast<int>(factors.rowAt.size());
    if (!isDone() && !(takeRowSingletons(columns) && takeKernel(columns)))
        return false;
    renumber();
    return true;
}

bool Elimination::endStep(int row, int column, double pivot) {
    Triangles& factors = *factors_;
    factors.stepOfRow[row] = factors.stepOfColumn[column] = static_cast<int>(factors.rowAt.size());
    factors.rowAt.push_back(row);
    factors.columnAt.push_back(column);
    factors.diagonal.push_back(pivot);
    factors.lowerColumns.endLine();
    factors.upperRows.endLine();
    return std::abs(pivot) > tolerance::noiseShare * tolerance::pivot;
}

bool Elimination::takeColumnSingletons(const SparseLines& columns) {
    waiting_.clear();
    for (int column = 0; column < size_; ++column)
        if ((counts_[column] = columns.sizeOf(column)) == 1)
            waiting_.push_back(column);
    for (std::size_t next = 0; next < waiting_.size(); ++next) {
        const int column = waiting_[next];
        if (counts_[column] == 0)
            return false;
        int at = columns.starts[column];
        while (!isOpenRow(columns.indices[at]))
            ++at;
        // The row's other columns are all open, or it would have gone with one of them.
        rows_.forEach(columns.indices[at], [&](int other, double value) {
            if (other == column)
                return;
            factors_->upperRows.add(other, value);
            if (--counts_[other] == 1)
                waiting_.push_back(other);
        });
        if (!endStep(columns.indices[at], column, columns.values[at]))
            return false;
    }
    return true;
}

bool Elimination::takeRowSingletons(const SparseLines& columns) {
    waiting_.clear();
    for (int row = 0; row < size_; ++row)
        if (isOpenRow(row) && (counts_[row] = rows_.sizeOf(row)) == 1)
            waiting_.push_back(row);
    for (std::size_t next = 0; next < waiting_.size(); ++next) {
        const int row = waiting_[next];
        if (counts_[row] == 0)
            return false;
        int at = rows_.starts[row];
        while (!isOpenColumn(rows_.indices[at]))
            ++at;
        columns.forEach(rows_.indices[at], [&](int other, double value) {
            if (other == row || !isOpenRow(other))
                return;
            factors_->lowerColumns.add(other, value / rows_.values[at]);
            if (--counts_[other] == 1)
                waiting_.push_back(other);
        });
        if (!endStep(row, rows_.indices[at], rows_.values[at]))
            return false;
    }
    return true;
}

bool Elimination::takeKernel(const SparseLines& columns) {
    if (isDone())
        return true;
    cellsOf_.resize(std::max<std::size_t>(cellsOf_.size(), size_));
    columnsOf_.resize(cellsOf_.size());
    placeOf_.assign(size_, -1);
    for (std::vector<int>& filed : byLength_)
        filed.clear();
    for (int row = 0; row < size_; ++row)
        columnsOf_[row].clear();
    cellCount_ = shortest_ = 0;
    closedIn_.assign(size_, 0);
    longColumns_.clear();
    for (int column = 0; column < size_; ++column) {
        if (!isOpenColumn(column))
            continue;
        cellsOf_[column].clear();
        columns.forEach(column, [&](int row, double value) {
            if (isOpenRow(row)) {
                cellsOf_[column].push_back({row, value});
                columnsOf_[row].push_back(column);
            }
        });
        cellCount_ += cellsOf_[column].size();
        file(column);
        if (cellsOf_[column].size() > longestSearched && longColumns_.size() < mostLongColumns)
            notePlaces(cellsOf_[column], longColumns_.emplace_back(column, std::vector<int>(size_, -1)).second);
    }
    while (!isDone()) {
        if (const std::size_t left = size_ - factors_->rowAt.size(); 2 * cellCount_ > left * left)
            return takeDenseRest();
        const auto [pivot, column] = choosePivot();
        if (pivot.value == 0)
            return false;
        eliminate(pivot, column);
        if (!endStep(pivot.row, column, pivot.value))
            return false;
    }
    return true;
}

void Elimination::file(int column) {
    const std::size_t length = cellsOf_[column].size();
    byLength_.resize(std::max(byLength_.size(), length + 1));
    byLength_[length].push_back(column);
    shortest_ = std::min(shortest_, length);
}

/// Of the entries that are large enough in a few of the shortest columns, the one that can cause the least fill.
auto Elimination::choosePivot() -> std::pair<Cell, int> {
    constexpr int mostColumns = 4;
    std::pair<Cell, int> best;
    std::size_t leastFill = SIZE_MAX;
    int seen = 0;
    while (byLength_[shortest_].empty())
        ++shortest_;
    for (std::size_t length = shortest_; length < byLength_.size(); ++length) {
        std::vector<int>& filed = byLength_[length];
        for (std::size_t rank = filed.size(); rank-- > 0;) {
            const int column = filed[rank];
            const std::vector<Cell>& cells = cellsOf_[column];
            if (!isOpenColumn(column) || cells.size() != length) {
                filed.erase(filed.begin() + static_cast<std::ptrdiff_t>(rank));
                continue;
            }
            double largest = 0;
            for (const Cell& cell : cells)
                largest = std::max(largest, std::abs(cell.value));
            if (largest == 0)
                return {};
            for (const Cell& cell : cells) {
                const std::size_t fill = (length - 1) * (columnsOf_[cell.row].size() - closedIn_[cell.row] - 1);
                if (std::abs(cell.value) >= tolerance::factorPivotShare * largest &&
                    (fill < leastFill || (fill == leastFill && std::abs(cell.value) > std::abs(best.first.value)))) {
                    leastFill = fill;
                    best = {cell, column};
                }
            }
            if (++seen == mostColumns || leastFill <= (length - 1) * (length - 1))
                return best;
        }
    }
    return best;
}

void Elimination::notePlaces(const std::vector<Cell>& cells, std::vector<int>& places) {
    for (int place = 0; place < std::ssize(cells); ++place)
        places[cells[place].row] = place;
}

void Elimination::eliminate(Cell pivot, int column) {
    const auto takeOut = [](auto& items, auto item) { *item = items.back(), items.pop_back(); };
    std::vector<Cell>& multiples = cellsOf_[column];
    cellCount_ -= multiples.size();
    for (const Cell& cell : multiples) {
        if (std::vector<int>& columns = columnsOf_[cell.row]; columns.size() > longestSearched)
            ++closedIn_[cell.row];
        else
            takeOut(columns, std::ranges::find(columns, column));
    }
    takeOut(multiples, std::ranges::find(multiples, pivot.row, &Cell::row));
    for (Cell& cell : multiples)
        factors_->lowerColumns.add(cell.row, cell.value /= pivot.value);

    for (const int other : columnsOf_[pivot.row]) {
        if (other == column || !isOpenColumn(other))
            continue;
        std::vector<Cell>& cells = cellsOf_[other];
        const std::size_t before = cells.size();
        const auto known = std::ranges::find(longColumns_, other, &LongColumn::first);
        std::vector<int>& places = known == longColumns_.end() ? placeOf_ : known->second;
        if (known == longColumns_.end())
            notePlaces(cells, places);
        const auto own = cells.begin() + places[pivot.row];
        const double entry = own->value;
        places[cells.back().row] = places[pivot.row];
        takeOut(cells, own);
        factors_->upperRows.add(other, entry);
        for (const auto [row, multiple] : multiples) {
            // A place that another column has left behind does not hold this row.
            if (const auto place = static_cast<std::size_t>(places[row]);
                place < cells.size() && cells[place].row == row) {
                cells[place].value -= multiple * entry;
            } else {
                places[row] = static_cast<int>(cells.size());
                cells.push_back({row, -multiple * entry});
                columnsOf_[row].push_back(other);
            }
        }
        cellCount_ += cells.size() - before;
        if (cells.size() != before)
            file(other);
    }
}

bool Elimination::takeDenseRest() {
    std::vector<int>& rows = waiting_;
    std::vector<int>& columns = counts_;
    rows.clear();
    columns.clear();
    for (int index = 0; index < size_; ++index) {
        if (isOpenRow(index)) {
            placeOf_[index] = static_cast<int>(rows.size());
            rows.push_back(index);
        }
        if (isOpenColumn(index))
            columns.push_back(index);
    }
    std::ranges::sort(columns, {}, [this](int column) { return std::pair(cellsOf_[column].size(), column); });
    const std::size_t count = rows.size();
    dense_.assign(count * count, 0);
    for (std::size_t at = 0; at < count; ++at)
        for (const Cell& cell : cellsOf_[columns[at]])
            dense_[placeOf_[cell.row] * count + at] = cell.value;

    for (std::size_t step = 0; step < count; ++step) {
        std::size_t best = step;
        for (std::size_t row = step + 1; row < count; ++row)
            best = std::abs(dense_[row * count + step]) > std::abs(dense_[best * count + step]) ? row : best;
        double* const own = &dense_[step * count];
        if (best != step)
            std::swap_ranges(own + step, own + count, &dense_[best * count + step]);
        std::swap(rows[step], rows[best]);
        for (std::size_t at = step + 1; at < count; ++at)
            if (own[at] != 0)
                factors_->upperRows.add(columns[at], own[at]);
        for (std::size_t row = step + 1; row < count; ++row) {
            double* const other = &dense_[row * count];
            if (other[step] == 0)
                continue;
            const double multiple = other[step] / own[step];
            factors_->lowerColumns.add(rows[row], multiple);
            for (std::size_t at = step + 1; at < count; ++at)
                other[at] -= multiple * own[at];
        }
        if (!endStep(rows[step], columns[step], own[step]))
            return false;
    }
    return true;
}

void Elimination::renumber() {
    Triangles& factors = *factors_;
    for (int& row : factors.lowerColumns.indices)
        row = factors.stepOfRow[row];
    for (int& column : factors.upperRows.indices)
        column = factors.stepOfColumn[column];
    factors.lowerRows.transpose(factors.lowerColumns, size_);
    factors.upperColumns.transpose(factors.upperRows, size_);
}

} // namespace paretoscope
