#pragma once

#include <functional>
#include <span>
#include <vector>

namespace paretoscope {

/// One non-zero of a solution: an arc's flow or a variable's value.
struct Entry {
    int index = 0;
    double value = 0;
    bool operator==(const Entry&) const = default;
};

std::vector<Entry> nonZerosOf(std::span<const double> values);

/// Solution vectors, each kept as its difference from the one before. Now and then one is kept whole, so that
/// reading any of them takes time in proportion to its own size.
class VectorStore {
public:
    VectorStore() = default;
    explicit VectorStore(int dimension) : latest_(dimension) {}

    /// Adds the last vector with these entries replaced, and returns the new one's number.
    int appendChanges(std::span<const Entry> changes);
    int append(std::span<const double> values);
    /// Adds all vectors of a store of the same dimension, and returns by how much their numbers have grown.
    int adopt(VectorStore other);

    std::vector<double> dense(int solution) const;
    int dimension() const { return static_cast<int>(latest_.size()); }
    std::size_t storedEntries() const { return indices_.size(); }

    /// Goes through all vectors in order, each with the indices at which it may differ from the one before.
    void replay(const std::function<void(int solution, const std::vector<double>& values,
                                         std::span<const int> changed)>& visit) const;

private:
    struct Extent {
        std::size_t begin = 0; ///< where the last whole vector starts
        std::size_t end = 0;
    };

    void change(int index, double value);
    int close(std::size_t begin);

    std::vector<int> indices_;
    std::vector<double> values_;
    std::vector<Extent> extents_;
    std::vector<double> latest_;
    std::size_t latestNonZeros_ = 0;
};

} // namespace paretoscope
