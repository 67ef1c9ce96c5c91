#pragma once

#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

namespace paretoscope {

/// A dense vector with the list of its non-zeros. It notes which blocks of it have been written to, so that work on a
/// long vector with few non-zeros passes over the rest.
class IndexedVector {
public:
    /// In rising order, as of the last `findNonZeros`.
    std::vector<int> nonZeros;

    /// To so many zeros.
    void reset(int size) {
        if (size != size_) {
            size_ = size;
            isTouched_.assign((size + block - 1) / block, Touched::no);
            values_.assign(isTouched_.size() * block, 0);
        }
        for (std::size_t at = 0; at < isTouched_.size(); ++at)
            if (std::exchange(isTouched_[at], Touched::no) == Touched::yes)
                std::fill_n(&values_[at * block], block, 0.0);
    }

    double operator[](int index) const { return values_[index]; }
    std::span<const double> values() const { return std::span(values_).first(size_); }
    /// For writing.
    double& at(int index) {
        isTouched_[static_cast<unsigned>(index) / block] = Touched::yes;
        return values_[index];
    }
    void zero(int index) { values_[index] = 0; }

    /// Calls `visit` with each index, from `first` on, whose value may not be zero. It may write to later ones.
    template <class Visit>
    void forEachRising(Visit visit, int first = 0) const {
        for (int start = first / block * block; start < size_; start += block)
            if (isTouched_[start / block] == Touched::yes)
                for (int index = start, end = std::min(start + block, size_); index < end; ++index)
                    visit(index);
    }
    template <class Visit>
    void forEachFalling(Visit visit, int first = 0) const {
        for (int at = static_cast<int>(isTouched_.size()) - 1; at >= first / block; --at)
            if (isTouched_[at] == Touched::yes)
                for (int index = std::min((at + 1) * block, size_) - 1; index >= at * block; --index)
                    visit(index);
    }

    /// Rebuilds the list, leaving out rounding noise.
    void findNonZeros() {
        listed_.resize(values_.size());
        int* last = listed_.data();
        // Without a branch, which would be mispredicted half the time.
        forEachRising([&](int index) {
            *last = index;
            last += std::abs(values_[index]) > tolerance::zeroEntry ? 1 : 0;
        });
        nonZeros.assign(listed_.data(), last);
    }

private:
    static constexpr int block = 16;
    /// Not a char, which the compiler must assume to overwrite anything.
    enum class Touched : unsigned char { no, yes };

    int size_ = 0;
    std::vector<double> values_;
    std::vector<Touched> isTouched_;
    std::vector<int> listed_;
};

} // namespace paretoscope
