#pragma once

// Lines in the plane of two minimised objectives, and how far one lies above another.

#include "core/model/program.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace paretoscope {

/// Two objectives, both to be minimised.
using Z = std::array<double, 2>;

inline double dot(Z a, Z b) {
    return a[0] * b[0] + a[1] * b[1];
}

/// The border of all that some solutions match or beat: corners by rising first and falling second objective. It runs
/// on upwards from the first and rightwards from the last. Piece 0 is the first ray, and piece n leaves corner n − 1.
using Curve = std::vector<Z>;

/// Two weights that are not negative, under which all of the piece has the same sum.
Z normalOf(const Curve& curve, std::size_t piece);

/// A stretch of places; see Diagonal.
struct Interval {
    double low = -infinity;
    double high = infinity;
};

/// Where one curve lies above another without a break.
struct Pocket {
    Interval places{};
    double depth = 0; ///< the most
    double deepestAt = 0;
};

/// Part of a curve, from the end of the one before.
struct CurvePart {
    bool isSecond = false; ///< which of two curves it is from
    std::size_t piece = 0;
    Z start{};
};

/// Measures along the direction in which both objectives gain the same share of their ranges. Each line in that
/// direction has a place, and meets a curve once. So a curve, steps and all, is a continuous function of the place.
class Diagonal {
public:
    explicit Diagonal(Z ranges = {1, 1}) : ranges_(ranges), perUnit_{1 / ranges[0], 1 / ranges[1]} {}

    Z ranges() const { return ranges_; }
    double placeOf(Z z) const { return z[0] * perUnit_[0] - z[1] * perUnit_[1]; }
    /// The piece that the place lies in, or that starts there.
    std::size_t pieceAt(const Curve& curve, double place) const;
    /// An endless place gives an endless point.
    Z pointAt(const Curve& curve, double place) const { return pointOn(curve, pieceAt(curve, place), place); }
    Z pointOn(const Curve& curve, std::size_t piece, double place) const;
    /// By what share of the ranges the point lies below the piece's line.
    double depthOf(Z z, const Curve& curve, std::size_t piece) const;

    /// Some places over which both curves are straight.
    struct Slice {
        Interval places{};
        std::array<std::size_t, 2> pieces{};
        std::array<double, 2> depths{}; ///< of the second curve below the first, at both ends
    };
    /// Goes through the slices in order. Endless ones are cut short where both curves have become parallel rays.
    template <class Visit>
    void slice(const Curve& upper, const Curve& lower, Interval within, Visit visit) const;

    std::vector<Pocket> pockets(const Curve& upper, const Curve& lower, Interval within = {}) const;
    /// The most that `lower` lies below `upper`; zero if it never does.
    double depth(const Curve& upper, const Curve& lower, Interval within = {}) const;

    /// The parts that make the lower of two curves. The second takes over only where it gains more than `tie` of its
    /// values.
    std::vector<CurvePart> lowerParts(const Curve& first, const Curve& second, double tie) const;
    Curve lowerOf(const Curve& first, const Curve& second) const;
    /// The floor, with the knowledge that nothing lies below `bound` within these places.
    Curve raised(const Curve& floor, const Curve& bound, Interval within = {}) const;
    /// The corners within the places, with the points at their finite ends.
    Curve cut(const Curve& curve, Interval within) const;

private:
    std::vector<CurvePart> partsOf(const Curve& first, const Curve& second, Interval within, int sign,
                                   double tie) const;

    Z ranges_;
    Z perUnit_;
};

template <class Visit>
void Diagonal::slice(const Curve& upper, const Curve& lower, Interval within, Visit visit) const {
    if (within.low == -infinity)
        within.low = std::min({placeOf(upper.front()), placeOf(lower.front()), within.high}) - 1;
    if (within.high == infinity)
        within.high = std::max({placeOf(upper.back()), placeOf(lower.back()), within.low}) + 1;
    std::array pieces{pieceAt(upper, within.low), pieceAt(lower, within.low)};
    const auto endOf = [this](const Curve& curve, std::size_t piece) {
        return piece < curve.size() ? placeOf(curve[piece]) : infinity;
    };
    for (double from = within.low; from < within.high;) {
        const std::array ends{endOf(upper, pieces[0]), endOf(lower, pieces[1])};
        const double to = std::min({ends[0], ends[1], within.high});
        if (to > from) {
            const auto depthAt = [&](double place) {
                return depthOf(pointOn(lower, pieces[1], place), upper, pieces[0]);
            };
            visit(Slice{{from, to}, pieces, {depthAt(from), depthAt(to)}});
            from = to;
        }
        for (const std::size_t side : {0, 1})
            pieces[side] += ends[side] <= to ? 1 : 0;
    }
}

/// A curve that is level on from its last corner, and then drops to the point.
inline void stepTo(Curve& curve, Z point) {
    if (!curve.empty() && curve.back()[0] < point[0] && curve.back()[1] > point[1])
        curve.push_back({point[0], curve.back()[1]});
    curve.push_back(point);
}

/// The steps through those of the points that no other is as good as.
Curve staircaseOf(std::vector<Z> points);

} // namespace paretoscope
