#include "core/proof/agreement.h"

#include <algorithm>

namespace paretoscope {
namespace {

using Vector = std::vector<double>;

/// Whether the line through the chain's points, which go by rising first objective, is as good as `z` with its errors.
bool reaches(const std::vector<Vector>& chain, const Vector& z, const Vector& errors) {
    const double x = z[0] + errors[0];
    const auto next = std::ranges::upper_bound(chain, x, {}, [](const Vector& point) { return point[0]; });
    if (next == chain.begin())
        return false;
    const Vector& last = next[-1];
    return z[1] + errors[1] >=
           (next == chain.end() ? last[1] : std::lerp(last[1], (*next)[1], (x - last[0]) / ((*next)[0] - last[0])));
}

class Comparison {
public:
    Comparison(const Frontier& frontier, const ProvenFrontier& proven, double accuracy)
        : frontier_(frontier), proven_(proven), accuracy_(accuracy), largest_(frontier.objectives.size()) {
        for (const Point& point : frontier.points)
            points_.push_back(minimised(point.values));
        for (const ProvenFrontier::Vertex& vertex : proven.vertices)
            for (std::size_t k = 0; k < largest_.size(); ++k)
                largest_[k] = std::max(largest_[k], std::abs(vertex.z[k]));
    }

    bool hasSameRays() const {
        const std::vector<Vector> rays = frontier_.allRays();
        return rays.size() == proven_.rays.size() && std::ranges::all_of(proven_.rays, [&](const Vector& ray) {
                   return std::ranges::any_of(
                       rays, [&](const Vector& own) { return isNear(minimised(own), ray, share(ray)); });
               });
    }

    bool hasSameVertices() const {
        return points_.size() == proven_.vertices.size() &&
               std::ranges::all_of(proven_.vertices, [this](const auto& vertex) {
                   const auto isIt = [&, errors = errorsOf(vertex)](const Vector& z) {
                       return isNear(z, vertex.z, errors);
                   };
                   return isIt(points_[&vertex - proven_.vertices.data()]) || std::ranges::any_of(points_, isIt);
               });
    }

    /// In two objectives: the same line, though one may have vertices that barely stand out from it.
    bool hasSameShape() const {
        const std::vector<ProvenFrontier::Vertex>& vertices = proven_.vertices;
        if (largest_.size() != 2 || points_.empty() || vertices.empty() ||
            !isNear(points_.front(), vertices.front().z, errorsOf(vertices.front())) ||
            !isNear(points_.back(), vertices.back().z, errorsOf(vertices.back())))
            return false;
        std::vector<Vector> chain(vertices.size());
        std::ranges::transform(vertices, chain.begin(), &ProvenFrontier::Vertex::z);
        return std::ranges::all_of(vertices,
                                   [&](const auto& vertex) { return reaches(points_, vertex.z, errorsOf(vertex)); }) &&
               std::ranges::all_of(points_, [&](const Vector& z) { return reaches(chain, z, share(z)); });
    }

private:
    Vector minimised(Vector values) const {
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] *= signOf(frontier_.objectives[k].sense);
        return values;
    }
    Vector share(Vector values) const {
        for (double& value : values)
            value = accuracy_ * std::abs(value);
        return values;
    }
    /// Huge terms that cancel excuse no error that would show beside the values.
    Vector errorsOf(const ProvenFrontier::Vertex& vertex) const {
        Vector sizes = largest_;
        for (std::size_t k = 0; k < sizes.size(); ++k)
            sizes[k] = std::min(sizes[k], vertex.sizes[k]);
        return share(std::move(sizes));
    }
    static bool isNear(const Vector& own, const Vector& z, const Vector& errors) {
        for (std::size_t k = 0; k < own.size(); ++k)
            if (std::abs(own[k] - z[k]) > errors[k])
                return false;
        return true;
    }

    const Frontier& frontier_;
    const ProvenFrontier& proven_;
    const double accuracy_;
    std::vector<Vector> points_;
    Vector largest_;
};

} // namespace

bool agrees(const Frontier& frontier, const ProvenFrontier& proven, bool isExact) {
    const Comparison comparison(frontier, proven, isExact ? tolerance::benders : tolerance::proof);
    return comparison.hasSameRays() && (comparison.hasSameVertices() || (!isExact && comparison.hasSameShape()));
}

} // namespace paretoscope
