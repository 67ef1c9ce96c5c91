#include "core/geometry/weight_region.h"

#include "core/model/tolerances.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace paretoscope {

double WeightRegion::dot(const Vector& a, const Vector& b) const {
    const double low = (a[0] * b[0] + a[2] * b[2]) + (a[1] * b[1] + a[3] * b[3]);
    return weightCount_ <= 4 ? low : low + (a[4] * b[4] + a[6] * b[6]) + (a[5] * b[5] + a[7] * b[7]);
}

bool WeightRegion::intersect(std::span<const HalfSpace> halfSpaces, const Vector& near, double tolerance) {
    live_ = (Sides{1} << weightCount_) - 1;
    corners_.assign(weightCount_, {});
    for (std::size_t k = 0; k < weightCount_; ++k) {
        corners_[k].weights[k] = 1;
        corners_[k].sides = live_ ^ (Sides{1} << k);
        byBit_[k] = {corners_[k].weights};
    }
    byDistance_.clear();
    for (int index = 0; index < std::ssize(halfSpaces); ++index) {
        const Vector& normal = halfSpaces[index].normal;
        byDistance_.emplace_back(dot(normal, near) / std::sqrt(dot(normal, normal)), index);
    }
    // The nearest come first, and those beyond the farthest corner need not be looked at.
    std::ranges::make_heap(byDistance_, std::greater());
    for (double reach = 2; !byDistance_.empty() && byDistance_.front().first <= reach; byDistance_.pop_back()) {
        std::ranges::pop_heap(byDistance_, std::greater());
        const HalfSpace& halfSpace = halfSpaces[byDistance_.back().second];
        const Outcome outcome = cut(halfSpace, tolerance);
        if (outcome == Outcome::tooIntricate)
            return false;
        if (outcome == Outcome::emptied) {
            findSides();
            hasInterior_ = false;
            sides_.push_back({halfSpace.number, near});
            return true;
        }
        if (outcome == Outcome::cut)
            reach = farthestFrom(near);
    }
    findSides();
    return true;
}

auto WeightRegion::cut(const HalfSpace& halfSpace, double tolerance) -> Outcome {
    values_.resize(corners_.size());
    double least = 0;
    for (std::size_t corner = 0; corner < corners_.size(); ++corner)
        least = std::min(least, values_[corner] = dot(halfSpace.normal, corners_[corner].weights));
    if (least >= -tolerance)
        return Outcome::missed;
    inside_.clear();
    next_.clear();
    for (std::size_t corner = 0; corner < corners_.size(); ++corner) {
        if (values_[corner] >= -tolerance) {
            inside_.push_back(corner);
            next_.push_back(corners_[corner]);
        }
    }
    if (inside_.empty())
        return Outcome::emptied;
    constexpr std::size_t mostCorners = 5000;
    const int bit = std::countr_one(live_ | ((Sides{1} << weightCount_) - 1));
    if (bit == std::ssize(byBit_) || corners_.size() > mostCorners)
        return Outcome::tooIntricate;
    byBit_[bit] = halfSpace;
    const double length = std::sqrt(dot(halfSpace.normal, halfSpace.normal));
    for (double& entry : byBit_[bit].normal)
        entry /= length;

    for (std::size_t outer = 0; outer < corners_.size(); ++outer) {
        if (values_[outer] >= -tolerance)
            continue;
        const Corner gone = corners_[outer];
        for (const std::size_t inner : inside_) {
            const Corner& kept = corners_[inner];
            if (const Sides own = kept.sides & ~gone.sides; (own & (own - 1)) != 0)
                continue;
            const double share = std::max(values_[inner], 0.0) / (values_[inner] - values_[outer]);
            Corner& between = next_.emplace_back();
            for (std::size_t k = 0; k < mostWeights; ++k)
                between.weights[k] = kept.weights[k] + share * (gone.weights[k] - kept.weights[k]);
            between.sides = (kept.sides & gone.sides) | Sides{1} << bit;
        }
    }
    corners_.swap(next_);
    live_ = 0;
    for (const Corner& corner : corners_)
        live_ |= corner.sides;
    return Outcome::cut;
}

double WeightRegion::farthestFrom(const Vector& weights) const {
    double farthest = 0;
    for (const Corner& corner : corners_) {
        Vector way{};
        std::ranges::transform(corner.weights, weights, way.begin(), std::minus());
        farthest = std::max(farthest, dot(way, way));
    }
    return std::sqrt(farthest);
}

/// Of the corners that lie on all these sides.
auto WeightRegion::middleOf(Sides sides) const -> Vector {
    Vector middle{};
    for (const Corner& corner : corners_)
        if ((corner.sides & sides) == sides)
            std::ranges::transform(middle, corner.weights, middle.begin(), std::plus());
    const double sum = std::accumulate(middle.begin(), middle.end(), 0.0);
    for (double& weight : middle)
        weight /= sum;
    return middle;
}

bool WeightRegion::isClearOf(Sides sides, const Vector& weights) const {
    for (; sides != 0; sides &= sides - 1)
        if (dot(byBit_[std::countr_zero(sides)].normal, weights) <= tolerance::thinRegion)
            return false;
    return true;
}

void WeightRegion::findSides() {
    hasInterior_ = isClearOf(live_, middleOf(0));
    sides_.clear();
    for (Sides left = live_ >> weightCount_ << weightCount_; left != 0; left &= left - 1) {
        const int bit = std::countr_zero(left);
        const Vector middle = middleOf(Sides{1} << bit);
        // The others imply a side that only touches the region.
        if (!hasInterior_ || isClearOf(live_ ^ Sides{1} << bit, middle))
            sides_.push_back({byBit_[bit].number, middle});
    }
}

} // namespace paretoscope
