#include "core/engines/rational/rational_factor.h"

#include <algorithm>
#include <set>
#include <utility>

namespace paretoscope {

void Labour::subtractProduct(Rational& target, const Rational& a, const Rational& b) {
    mpq_mul(product_.get_mpq_t(), a.get_mpq_t(), b.get_mpq_t());
    mpq_sub(target.get_mpq_t(), target.get_mpq_t(), product_.get_mpq_t());
    const auto words = static_cast<std::int64_t>(mpz_size(target.get_num_mpz_t()) + mpz_size(target.get_den_mpz_t()));
    // Reducing a fraction takes time in its length squared, once that is more than a few dozen words.
    total_ += words + words * words / 64;
    if (total_ >= nextPause_) {
        constexpr std::int64_t betweenPauses = 20'000;
        nextPause_ = total_ + betweenPauses;
        pause_(total_);
    }
}

/// Gaussian elimination. Any entry is an accurate pivot, so they are chosen for sparsity alone.
class RationalFactor::Elimination {
public:
    Elimination(const std::vector<const RationalLine*>& columns, Labour& labour)
        : labour_(labour), rows_(columns.size()), rowsOf_(columns.size()) {
        for (int position = 0; position < std::ssize(columns); ++position) {
            for (const RationalEntry& entry : *columns[position]) {
                rows_[entry.index].push_back({position, entry.value});
                rowsOf_[position].push_back(entry.index);
            }
            if (!rowsOf_[position].empty())
                byLength_.emplace(rowsOf_[position].size(), position);
        }
        for (int row = 0; row < std::ssize(rows_); ++row)
            if (rows_[row].size() == 1)
                singleRows_.push_back(row);
    }

    bool isDone() const { return byLength_.empty(); }

    Step next() {
        Step step;
        std::tie(step.row, step.position) = choose();
        step.rest = std::exchange(rows_[step.row], {});
        for (const RationalEntry& entry : step.rest)
            note(step.row, entry.index, false);
        step.pivot = takeOut(step.rest, step.position);
        for (const int row : std::vector(rowsOf_[step.position])) {
            step.multiples.push_back({row, takeOut(rows_[row], step.position) / step.pivot});
            note(row, step.position, false);
            subtract(row, step.multiples.back().value, step.rest);
            if (rows_[row].size() == 1)
                singleRows_.push_back(row);
        }
        return step;
    }

private:
    std::pair<int, int> choose() {
        const auto [length, position] = *byLength_.begin();
        for (; length > 1 && !singleRows_.empty(); singleRows_.pop_back())
            if (const int row = singleRows_.back(); rows_[row].size() == 1)
                return {row, rows_[row][0].index};
        return {std::ranges::min(rowsOf_[position], {}, [this](int row) { return rows_[row].size(); }), position};
    }

    static Rational takeOut(RationalLine& line, int position) {
        const auto entry = std::ranges::lower_bound(line, position, {}, &RationalEntry::index);
        Rational value = std::move(entry->value);
        line.erase(entry);
        return value;
    }

    void note(int row, int position, bool isThere) {
        std::vector<int>& rows = rowsOf_[position];
        byLength_.erase({rows.size(), position});
        if (isThere)
            rows.push_back(row);
        else
            std::erase(rows, row);
        if (!rows.empty())
            byLength_.emplace(rows.size(), position);
    }

    void subtract(int row, const Rational& multiple, const RationalLine& other) {
        RationalLine& line = rows_[row];
        for (const RationalEntry& entry : other) {
            auto own = std::ranges::lower_bound(line, entry.index, {}, &RationalEntry::index);
            if (own == line.end() || own->index != entry.index) {
                own = line.insert(own, {entry.index});
                note(row, entry.index, true);
            }
            labour_.subtractProduct(own->value, multiple, entry.value);
            if (own->value == 0) {
                line.erase(own);
                note(row, entry.index, false);
            }
        }
    }

    Labour& labour_;
    std::vector<RationalLine> rows_; ///< what is left of them, by rising position
    std::vector<std::vector<int>> rowsOf_;
    std::set<std::pair<std::size_t, int>> byLength_;
    std::vector<int> singleRows_;
};

auto RationalFactor::factorise(const std::vector<const RationalLine*>& columns) -> std::vector<Gap> {
    steps_.clear();
    etas_.clear();
    steps_.reserve(columns.size());
    work_.resize(columns.size());
    std::vector<bool> rowIsUsed(columns.size());
    std::vector<bool> columnIsUsed(columns.size());
    for (Elimination elimination(columns, labour_); !elimination.isDone();) {
        steps_.push_back(elimination.next());
        rowIsUsed[steps_.back().row] = columnIsUsed[steps_.back().position] = true;
    }
    std::vector<Gap> gaps;
    for (int position = 0, row = 0; position < std::ssize(columns); ++position) {
        if (columnIsUsed[position])
            continue;
        while (rowIsUsed[row])
            ++row;
        gaps.push_back({position, row++});
    }
    return gaps;
}

void RationalFactor::solve(std::vector<Rational>& x) {
    for (const Step& step : steps_)
        for (std::size_t at = 0; sgn(x[step.row]) != 0 && at < step.multiples.size(); ++at)
            labour_.subtractProduct(x[step.multiples[at].index], step.multiples[at].value, x[step.row]);
    for (std::size_t rank = steps_.size(); rank-- > 0;) {
        const Step& step = steps_[rank];
        Rational& value = work_[step.position];
        value.swap(x[step.row]);
        for (const RationalEntry& entry : step.rest)
            if (sgn(work_[entry.index]) != 0)
                labour_.subtractProduct(value, entry.value, work_[entry.index]);
        if (sgn(value) != 0)
            value /= step.pivot;
    }
    x.swap(work_);
    for (const Step& eta : etas_) {
        if (sgn(x[eta.position]) == 0)
            continue;
        x[eta.position] /= eta.pivot;
        for (const RationalEntry& entry : eta.rest)
            labour_.subtractProduct(x[entry.index], entry.value, x[eta.position]);
    }
}

void RationalFactor::solveTransposed(std::vector<Rational>& y) {
    for (std::size_t rank = etas_.size(); rank-- > 0;) {
        const Step& eta = etas_[rank];
        for (const RationalEntry& entry : eta.rest)
            if (sgn(y[entry.index]) != 0)
                labour_.subtractProduct(y[eta.position], entry.value, y[entry.index]);
        y[eta.position] /= eta.pivot;
    }
    for (const Step& step : steps_) {
        Rational& value = work_[step.row];
        value.swap(y[step.position]);
        if (sgn(value) == 0)
            continue;
        value /= step.pivot;
        for (const RationalEntry& entry : step.rest)
            labour_.subtractProduct(y[entry.index], entry.value, value);
    }
    y.swap(work_);
    for (std::size_t rank = steps_.size(); rank-- > 0;)
        for (const RationalEntry& entry : steps_[rank].multiples)
            if (sgn(y[entry.index]) != 0)
                labour_.subtractProduct(y[steps_[rank].row], entry.value, y[entry.index]);
}

void RationalFactor::replaceColumn(int position, const std::vector<Rational>& solved) {
    Step& eta = etas_.emplace_back(Step{position, position, solved[position]});
    for (int other = 0; other < std::ssize(solved); ++other)
        if (other != position && sgn(solved[other]) != 0)
            eta.rest.push_back({other, solved[other]});
}

bool RationalFactor::isStale() const {
    constexpr std::size_t mostUpdates = 20;
    return etas_.size() >= mostUpdates;
}

} // namespace paretoscope
