#pragma once

#include "core/frontier/frontier.h"
#include "core/model/rational.h"

#include <memory>

namespace paretoscope {

class Cone;
class Run;

/// Which of some points is best for which weights. All objectives are minimised. Weights under which a ray pays are
/// ruled out.
class WeightSpace {
public:
    using Vector = std::vector<double>;

    /// Its work can take long with many objectives, and stops when the run does.
    WeightSpace(const Vector& firstPoint, const Run* run);
    WeightSpace(const std::vector<Rational>& firstPoint, const Run* run);
    /// Of a frontier with some points, which keep their numbers.
    explicit WeightSpace(const Frontier& frontier, const Run* run = nullptr);
    ~WeightSpace();

    /// `near` is a corner that it probably cuts off.
    void addPoint(const Vector& z, int near = -1);
    void addRay(const Vector& direction, int near = -1);
    void addPoint(const std::vector<Rational>& z, int near = -1);
    void addRay(const std::vector<Rational>& direction, int near = -1);
    /// What a double counts as: a simple fraction where one is meant, so that points on one plane stay on it.
    static Rational snapped(double value);
    const std::vector<Vector>& points() const { return points_; }

    /// Where the regions meet each other or the edge of the space.
    struct Corner {
        Vector weights{};           ///< adding up to 1
        std::vector<int> best{};    ///< the points that tie there
        std::vector<int> numbers{}; ///< its own, or those of the corners that it is blended from
    };
    /// New corners get higher numbers.
    int cornerCount() const;
    /// Nothing if it has been cut off.
    std::optional<Corner> corner(int number) const;
    /// For a blend, other weights with the same optima.
    std::vector<Rational> exactWeights(const Corner& corner) const;
    /// Visits each corner, also those that the visits make, unless it is cut off first. The newest comes next, since
    /// it lies beside the last.
    void visitCorners(const std::function<void(const Corner&, int number)>& visit) const;

    /// Without strictly positive weights, nothing is efficient.
    bool hasPositiveWeights() const;
    /// The points that are alone in being best for some weights, by more than `noise` in each objective could explain.
    std::vector<int> vertices(const Vector& noise) const;
    /// The same where each point has a noise of its own.
    std::vector<int> vertices(const std::function<const Vector&(int point)>& noiseOf) const;
    /// The same for points that are right up to this share of their own values.
    std::vector<int> vertices(double share) const;
    /// The rays that the others do not imply.
    std::vector<Vector> extremeRays() const;
    /// Strictly positive weights for each largest efficient face, and perhaps for some of their parts.
    std::vector<Corner> efficientFaces() const;

private:
    std::vector<Corner> corners() const;
    void pause() const;

    const Run* run_;
    std::unique_ptr<Cone> cone_;
    std::vector<Rational> origin_;
    std::vector<Vector> points_;
    std::vector<std::pair<int, Vector>> rays_; ///< with their half-spaces
    std::vector<int> pointOf_;                 ///< by half-space, or -1
};

} // namespace paretoscope
