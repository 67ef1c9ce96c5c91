#include "core/frontier/weight_space.h"

#include "core/frontier/run.h"
#include "core/geometry/cone.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace paretoscope {
namespace {

using Vector = WeightSpace::Vector;

std::vector<Rational> allSnapped(const Vector& values) {
    std::vector<Rational> exact(values.size());
    std::ranges::transform(values, exact.begin(), WeightSpace::snapped);
    return exact;
}

double innerProduct(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void addTo(Vector& sum, const Vector& part, double factor) {
    for (std::size_t k = 0; k < sum.size(); ++k)
        sum[k] += factor * part[k];
}

Vector minimised(const Frontier& frontier, Vector values) {
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] *= signOf(frontier.objectives[k].sense);
    return values;
}

} // namespace

// A weighting w and the depth s of the best weighted sum below the first point's make a cone: w·(z − first) + s ≥ 0.

WeightSpace::WeightSpace(const std::vector<Rational>& firstPoint, const Run* run)
    : run_(run), cone_(std::make_unique<Cone>(firstPoint.size() + 1, [this] { pause(); })),
      origin_(firstPoint), points_{toDoubles(firstPoint)}, pointOf_(firstPoint.size(), -1) {
    pointOf_.push_back(0);
}

WeightSpace::WeightSpace(const Vector& firstPoint, const Run* run) : WeightSpace(allSnapped(firstPoint), run) {
    points_[0] = firstPoint;
}

WeightSpace::WeightSpace(const Frontier& frontier, const Run* run)
    : WeightSpace(minimised(frontier, frontier.points[0].values), run) {
    for (const Vector& ray : frontier.allRays())
        addRay(minimised(frontier, ray));
    for (const Point& point : std::span(frontier.points).subspan(1))
        addPoint(minimised(frontier, point.values));
}

WeightSpace::~WeightSpace() = default;

void WeightSpace::pause() const {
    if (run_)
        run_->throwIfStopped();
}

Rational WeightSpace::snapped(double value) {
    if (value == std::floor(value))
        return value;
    constexpr long largestDenominator = 10'000;
    return simpleFraction(value, tolerance::objective, largestDenominator).value_or(value);
}

void WeightSpace::addPoint(const Vector& z, int near) {
    addPoint(allSnapped(z), near);
    points_.back() = z;
}

void WeightSpace::addPoint(const std::vector<Rational>& z, int near) {
    std::vector<Rational> normal(z.size() + 1, 1);
    for (std::size_t k = 0; k < z.size(); ++k)
        normal[k] = z[k] - origin_[k];
    cone_->cut(normal, near);
    pointOf_.push_back(static_cast<int>(points_.size()));
    points_.push_back(toDoubles(z));
}

void WeightSpace::addRay(const Vector& direction, int near) {
    Vector ray = direction;
    const double length = std::abs(std::ranges::max(direction, {}, [](double part) { return std::abs(part); }));
    for (double& part : ray)
        part /= length;
    // The two halves of a line must be exact opposites, or they would leave no weights between them.
    const auto isOpposite = [](double a, double b) { return std::abs(a + b) <= tolerance::slope * std::abs(a); };
    for (const auto& known : rays_)
        if (std::ranges::equal(ray, known.second, isOpposite))
            std::ranges::transform(known.second, ray.begin(), std::negate<>());
    addRay(allSnapped(ray), near);
    rays_.back().second = ray;
}

void WeightSpace::addRay(const std::vector<Rational>& direction, int near) {
    Rational length;
    for (const Rational& part : direction)
        length = std::max<Rational>(length, abs(part));
    std::vector<Rational> normal(direction.size() + 1);
    for (std::size_t k = 0; k < direction.size(); ++k)
        normal[k] = direction[k] / length;
    rays_.emplace_back(cone_->cut(normal, near), toDoubles(std::span(normal).first(direction.size())));
    pointOf_.push_back(-1);
}

int WeightSpace::cornerCount() const {
    return static_cast<int>(cone_->generators().size());
}

auto WeightSpace::corner(int number) const -> std::optional<Corner> {
    pause();
    const Cone::Generator& generator = cone_->generators()[number];
    Corner corner{.numbers = {number}};
    for (const int halfSpace : generator.tight)
        if (pointOf_[halfSpace] >= 0)
            corner.best.push_back(pointOf_[halfSpace]);
    if (corner.best.empty())
        return std::nullopt;
    const mpz_class sum = std::accumulate(generator.direction.begin(), generator.direction.end() - 1, mpz_class());
    for (std::size_t k = 0; k + 1 < generator.direction.size(); ++k)
        corner.weights.push_back(Rational(generator.direction[k], sum).get_d());
    return corner;
}

std::vector<Rational> WeightSpace::exactWeights(const Corner& corner) const {
    std::vector<Rational> weights(origin_.size());
    for (const int number : corner.numbers)
        for (std::size_t k = 0; k < weights.size(); ++k)
            weights[k] += cone_->generators()[number].direction[k];
    const Rational sum = std::accumulate(weights.begin(), weights.end(), Rational());
    for (Rational& weight : weights)
        weight /= sum;
    return weights;
}

void WeightSpace::visitCorners(const std::function<void(const Corner&, int)>& visit) const {
    std::vector<int> waiting;
    for (int known = 0;;) {
        for (; known < cornerCount(); ++known)
            waiting.push_back(known);
        if (waiting.empty())
            return;
        const int number = waiting.back();
        waiting.pop_back();
        if (const std::optional<Corner> alive = corner(number))
            visit(*alive, number);
    }
}

auto WeightSpace::corners() const -> std::vector<Corner> {
    std::vector<Corner> all;
    for (int number = 0; number < cornerCount(); ++number)
        if (std::optional<Corner> alive = corner(number))
            all.push_back(std::move(*alive));
    return all;
}

bool WeightSpace::hasPositiveWeights() const {
    Vector sum(points_[0].size());
    for (const Corner& corner : corners())
        addTo(sum, corner.weights, 1);
    return std::ranges::min(sum) > 0;
}

std::vector<int> WeightSpace::vertices(const Vector& noise) const {
    return vertices([&](int) -> const Vector& { return noise; });
}

std::vector<int> WeightSpace::vertices(double share) const {
    std::vector<Vector> noise = points_;
    for (Vector& own : noise)
        for (double& value : own)
            value = share * std::abs(value);
    return vertices([&](int point) -> const Vector& { return noise[point]; });
}

std::vector<int> WeightSpace::vertices(const std::function<const Vector&(int)>& noiseOf) const {
    // Counting each objective against its own size keeps the middle of a region away from its edges.
    std::vector<Vector> middles(points_.size(), Vector(origin_.size()));
    std::vector<std::set<int>> rivals(points_.size());
    for (const Corner& corner : corners()) {
        pause();
        for (const int point : corner.best) {
            Vector sizes = noiseOf(point);
            const double largest = std::ranges::max(sizes);
            std::ranges::replace(sizes, 0.0, largest > 0 ? largest : 1.0);
            addTo(middles[point], corner.weights, 1 / innerProduct(corner.weights, sizes));
            rivals[point].insert(corner.best.begin(), corner.best.end());
        }
    }
    std::vector<bool> dropped(points_.size());
    std::vector<int> kept;
    for (int point = 0; point < std::ssize(points_); ++point) {
        const Vector& weights = middles[point];
        pause();
        int heir = -1;
        double nearest = infinity;
        for (const int rival : rivals[point]) {
            double lead = 0;
            double distance = 0;
            for (std::size_t k = 0; k < weights.size(); ++k) {
                const double gap = points_[rival][k] - points_[point][k];
                lead += weights[k] * (gap - std::max(noiseOf(point)[k], noiseOf(rival)[k]));
                distance += weights[k] * std::abs(gap);
            }
            if (rival != point && !dropped[rival] && lead <= 0 && distance < nearest)
                std::tie(heir, nearest) = std::pair(rival, distance);
        }
        dropped[point] = rivals[point].empty() || heir >= 0;
        if (!dropped[point])
            kept.push_back(point);
        if (heir < 0)
            continue;
        // Its region and its neighbours pass to its twin. Otherwise both could go, or a third twin be left with no
        // rival.
        addTo(middles[heir], weights, 1);
        for (const int rival : rivals[point]) {
            rivals[rival].insert(heir);
            rivals[heir].insert(rival);
        }
    }
    return kept;
}

auto WeightSpace::extremeRays() const -> std::vector<Vector> {
    std::vector<std::vector<int>> touched(pointOf_.size());
    std::size_t alive = 0;
    for (int number = 0; number < cornerCount(); ++number) {
        alive += cone_->generators()[number].isAlive() ? 1 : 0;
        for (const int halfSpace : cone_->generators()[number].tight)
            touched[halfSpace].push_back(number);
    }
    std::vector<Vector> extreme;
    for (const auto& [halfSpace, ray] : rays_) {
        pause();
        // One that touches everything is half of a line. Any other must make a facet that no earlier one makes.
        bool implied = touched[halfSpace].size() < 2;
        for (int other = 0; other < std::ssize(touched) && touched[halfSpace].size() < alive; ++other)
            implied = implied || (pointOf_[other] < 0 && touched[other].size() < alive &&
                                  std::ranges::includes(touched[other], touched[halfSpace]) &&
                                  (other < halfSpace || touched[other].size() > touched[halfSpace].size()));
        if (!implied && std::ranges::count(extreme, ray) == 0)
            extreme.push_back(ray);
    }
    return extreme;
}

auto WeightSpace::efficientFaces() const -> std::vector<Corner> {
    const std::vector<Corner> all = corners();
    std::vector<std::vector<int>> cornersOf(points_.size());
    for (int number = 0; number < std::ssize(all); ++number)
        for (const int point : all[number].best)
            cornersOf[point].push_back(number);
    // A corner that ignores an objective is blended with others of the same region until all objectives count.
    std::vector<Corner> faces;
    std::vector<Corner> waiting = all;
    std::set<std::pair<std::vector<int>, std::vector<bool>>> seen;
    while (!waiting.empty()) {
        pause();
        Corner face = std::move(waiting.back());
        waiting.pop_back();
        const auto ignored = std::ranges::find(face.weights, 0.0) - face.weights.begin();
        if (ignored == std::ssize(face.weights)) {
            faces.push_back(std::move(face));
            continue;
        }
        std::set<int> partners;
        for (const int point : face.best)
            partners.insert(cornersOf[point].begin(), cornersOf[point].end());
        for (const int partner : partners) {
            Corner blend{Vector(face.weights.size()), sharedBy(face.best, all[partner].best), face.numbers};
            blend.numbers.push_back(all[partner].numbers[0]);
            addTo(blend.weights, face.weights, 0.5);
            addTo(blend.weights, all[partner].weights, 0.5);
            std::vector<bool> counted(blend.weights.begin(), blend.weights.end());
            // With rays, faces through the same points can still differ.
            if (counted[ignored] && (seen.emplace(blend.best, std::move(counted)).second || !rays_.empty()))
                waiting.push_back(std::move(blend));
        }
    }
    return faces;
}

} // namespace paretoscope
