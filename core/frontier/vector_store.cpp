#include "core/frontier/vector_store.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {

std::vector<Entry> nonZerosOf(std::span<const double> values) {
    std::vector<Entry> entries;
    for (int index = 0; index < std::ssize(values); ++index)
        if (values[index] != 0)
            entries.push_back({index, values[index]});
    return entries;
}

void VectorStore::change(int index, double value) {
    if (latest_[index] == value)
        return;
    latestNonZeros_ += value != 0 ? 1 : 0;
    latestNonZeros_ -= latest_[index] != 0 ? 1 : 0;
    latest_[index] = value;
    indices_.push_back(index);
    values_.push_back(value);
}

int VectorStore::close(std::size_t begin) {
    // A whole vector for every eight vectors' worth of changes adds an eighth to the memory.
    constexpr std::size_t replayFactor = 8;
    std::size_t lastWhole = extents_.empty() ? 0 : extents_.back().begin;
    if (indices_.size() - lastWhole > replayFactor * latestNonZeros_ + latest_.size()) {
        indices_.resize(begin);
        values_.resize(begin);
        for (int index = 0; index < dimension(); ++index) {
            if (latest_[index] != 0) {
                indices_.push_back(index);
                values_.push_back(latest_[index]);
            }
        }
        lastWhole = begin;
    }
    extents_.push_back({lastWhole, indices_.size()});
    return static_cast<int>(extents_.size()) - 1;
}

int VectorStore::appendChanges(std::span<const Entry> changes) {
    const std::size_t begin = indices_.size();
    for (const Entry& entry : changes)
        change(entry.index, entry.value);
    return close(begin);
}

int VectorStore::append(std::span<const double> values) {
    const std::size_t begin = indices_.size();
    for (int index = 0; index < dimension(); ++index)
        change(index, values[index]);
    return close(begin);
}

int VectorStore::adopt(VectorStore other) {
    const auto firstNumber = static_cast<int>(extents_.size());
    if (other.extents_.empty())
        return firstNumber;
    for (const Extent extent : other.extents_)
        extents_.push_back({indices_.size() + extent.begin, indices_.size() + extent.end});
    indices_.insert(indices_.end(), other.indices_.begin(), other.indices_.end());
    values_.insert(values_.end(), other.values_.begin(), other.values_.end());
    latest_ = std::move(other.latest_);
    latestNonZeros_ = other.latestNonZeros_;
    return firstNumber;
}

std::vector<double> VectorStore::dense(int solution) const {
    std::vector<double> values(latest_.size());
    for (std::size_t at = extents_[solution].begin; at < extents_[solution].end; ++at)
        values[indices_[at]] = values_[at];
    return values;
}

void VectorStore::replay(
    const std::function<void(int, const std::vector<double>&, std::span<const int>)>& visit) const {
    std::vector<double> values(latest_.size());
    std::vector<int> all(latest_.size());
    std::iota(all.begin(), all.end(), 0);
    Extent before;
    for (int solution = 0; solution < std::ssize(extents_); ++solution) {
        const Extent own = extents_[solution];
        const bool isWhole = own.begin != before.begin;
        if (isWhole)
            std::ranges::fill(values, 0);
        for (std::size_t at = before.end; at < own.end; ++at)
            values[indices_[at]] = values_[at];
        visit(solution, values,
              isWhole ? std::span<const int>(all) : std::span(indices_).subspan(before.end, own.end - before.end));
        before = own;
    }
}

} // namespace paretoscope
