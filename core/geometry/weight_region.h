#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace paretoscope {

/// Weights that add up to 1 and are not negative, cut down by half-spaces, as their corners in floating point.
///
/// A corner within the tolerance of a cut counts as inside it, never as on it. So each corner lies on as few sides as
/// a corner can, two corners share an edge if they differ in one side, and rounding can only add sides of no area.
class WeightRegion {
public:
    static constexpr std::size_t mostWeights = 8;
    /// The entries beyond the number of weights are zero.
    using Vector = std::array<double, mostWeights>;

    /// It keeps what has normal · weights ≥ 0.
    struct HalfSpace {
        Vector normal{};
        int number = 0;
    };
    struct Side {
        int number = 0;
        Vector middle{};
    };

    explicit WeightRegion(std::size_t weightCount) : weightCount_(weightCount) {}

    /// Starts again from all weights. It is quickest if `near` lies in the result. False if that gets too many sides or
    /// corners.
    bool intersect(std::span<const HalfSpace> halfSpaces, const Vector& near, double tolerance);

    bool hasInterior() const { return hasInterior_; }
    /// Any weights that break some half-space break one of these.
    const std::vector<Side>& sides() const { return sides_; }

private:
    using Sides = std::uint64_t; ///< a bit for each

    struct Corner {
        Vector weights{};
        Sides sides = 0;
    };
    enum class Outcome { missed, cut, emptied, tooIntricate };

    double dot(const Vector& a, const Vector& b) const;
    Outcome cut(const HalfSpace& halfSpace, double tolerance);
    double farthestFrom(const Vector& weights) const;
    Vector middleOf(Sides sides) const;
    bool isClearOf(Sides sides, const Vector& weights) const;
    void findSides();

    const std::size_t weightCount_;
    std::vector<Corner> corners_;
    std::array<HalfSpace, 64> byBit_{}; ///< with normals of length 1; the first keep the weights from being negative
    Sides live_ = 0;
    std::vector<Side> sides_;
    bool hasInterior_ = false;

    std::vector<std::pair<double, int>> byDistance_;
    std::vector<double> values_;
    std::vector<Corner> next_;
    std::vector<std::size_t> inside_;
};

} // namespace paretoscope
