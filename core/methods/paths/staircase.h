#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace paretoscope {

/// Pairs of costs of which none dominates another, by rising first cost.
template <class Number>
class Staircase {
public:
    struct Stair {
        Number x = 0;
        Number y = 0;
    };

    /// Whether some pair is no worse in both.
    bool covers(Number x, Number y) const {
        const std::size_t count = countUpTo(x);
        return count > 0 && stairs_[count - 1].y <= y;
    }

    /// Adds the pair in place of those that it dominates. False if it is covered.
    bool add(Number x, Number y) {
        const auto next = stairs_.begin() + countUpTo(x);
        const bool isFirst = next == stairs_.begin();
        if (!isFirst && next[-1].y <= y)
            return false;
        const auto from = !isFirst && next[-1].x == x ? next - 1 : next;
        auto to = next;
        while (to != stairs_.end() && to->y >= y)
            ++to;
        if (from == to) {
            stairs_.insert(from, {x, y});
        } else {
            *from = {x, y};
            stairs_.erase(from + 1, to);
        }
        return true;
    }

    std::span<const Stair> stairs() const { return stairs_; }
    void clear() { stairs_.clear(); }

private:
    /// A binary search without branches, which would be mispredicted half the time.
    std::size_t countUpTo(Number x) const {
        if (stairs_.empty())
            return 0;
        const Stair* base = stairs_.data();
        for (std::size_t left = stairs_.size(); left > 1; left -= left / 2)
            base = base[left / 2].x <= x ? base + left / 2 : base;
        return static_cast<std::size_t>(base - stairs_.data()) + (base->x <= x ? 1 : 0);
    }

    std::vector<Stair> stairs_;
};

/// The same for costs that are not negative. Once many pairs have come whose costs are small, it keeps the least second
/// cost for each first one, and then needs no search.
template <class Number>
class TabledStaircase {
public:
    bool covers(Number x, Number y) const {
        if (lowest_.empty())
            return stairs_.covers(x, y);
        const auto at = static_cast<std::size_t>(std::min(x, static_cast<Number>(lowest_.size() - 1)));
        return lowest_[at] <= std::min<Number>(y, none - 1);
    }

    bool add(Number x, Number y) {
        if (lowest_.empty() ? !stairs_.add(x, y) : covers(x, y))
            return false;
        ++addCount_;
        if (x + block < static_cast<Number>(lowest_.size()) && y < none)
            lowerFrom(x, y);
        else
            addBeyondTable(x, y);
        return true;
    }

private:
    using Cell = std::int16_t;
    static constexpr Cell none = std::numeric_limits<Cell>::max();
    static constexpr int block = 32;

    /// In whole blocks, so that the compiler does eight cells at once.
    void lowerFrom(Number x, Number y) {
        const auto value = static_cast<Cell>(y);
        Cell* const last = &lowest_.back() + 1 - block;
        Cell* cells = &lowest_[static_cast<std::size_t>(x)];
        for (bool goesOn = true; goesOn; cells = std::min(cells + block, last)) {
            goesOn = cells != last && cells[block] > value;
            for (Cell& cell : std::span<Cell, block>(cells, block))
                cell = std::min(cell, value);
        }
    }

    bool suitsTable(Number x, Number y) const {
        constexpr std::int64_t cellsForEachPair = 64;
        constexpr std::int64_t mostCells = 8192;
        return x < std::min(cellsForEachPair * (addCount_ - 2), mostCells) && y < none;
    }

    void addBeyondTable(Number x, Number y) {
        if (lowest_.empty()) {
            if (!suitsTable(stairs_.stairs().back().x, stairs_.stairs().front().y))
                return;
            lowest_.assign(static_cast<std::size_t>(stairs_.stairs().back().x) + 2 * block, none);
            for (const auto& stair : stairs_.stairs())
                lowerFrom(stair.x, stair.y);
            stairs_ = {};
        } else if (suitsTable(x, y)) {
            lowest_.resize(static_cast<std::size_t>(x) + 4 * block, lowest_.back());
            lowerFrom(x, y);
        } else {
            for (std::size_t at = 0; at < lowest_.size(); ++at)
                if (lowest_[at] < none)
                    stairs_.add(static_cast<Number>(at), lowest_[at]);
            lowest_ = std::vector<Cell>();
            stairs_.add(x, y);
        }
    }

    std::vector<Cell> lowest_; ///< by first cost; empty while `stairs_` is in use
    std::int64_t addCount_ = 0;
    Staircase<Number> stairs_;
};

} // namespace paretoscope
