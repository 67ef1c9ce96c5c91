#pragma once

#include "core/frontier/run.h"

#include <memory>

namespace paretoscope {

/// One kind of problem, as the check sees it. All objectives are minimised here, and a product is its negative
/// logarithm.
class Checker {
public:
    using Vector = std::vector<double>;

    virtual ~Checker() = default;

    struct Evaluation {
        Vector z{};
        Vector sizes{};            ///< of the objectives' terms, if they can cancel
        bool isBorderline = false; ///< it breaks a limit by more than rounding, but too little to be surely wrong
    };
    /// The values of a claimed solution, or what is wrong with it.
    virtual std::variant<Evaluation, Message> evaluate(const Location& location) = 0;
    /// Whether some solution is as good. Nothing if it cannot tell.
    virtual std::optional<bool> reaches(const Vector& z, bool isRay) = 0;

    struct Search {
        std::optional<Vector> missing{};
        bool isRay = false;
        bool isCertain = true; ///< where nothing is missing
        int solves = 0;
        std::optional<Vector> unreachable{}; ///< a claimed point that is better than any solution
    };
    /// For a solution that none of the points is as good as, or on a continuous problem no blend of them and the rays.
    virtual Search searchBeyond(const std::vector<Vector>& points, const std::vector<Vector>& rays) = 0;
    /// For a solution that beats a frontier which has been lowered by its gap, and so lies where no solution need be.
    /// `points` are its own.
    virtual Search searchBeating(const Frontier&, const std::vector<Vector>& points) {
        return searchBeyond(points, {});
    }
    /// The true vertices of a continuous frontier, where they are cheap to find exactly.
    virtual std::optional<std::vector<Vector>> exactVertices() { return std::nullopt; }

    /// By what share a solution's values may differ from those that are claimed for it.
    virtual double accuracy() const = 0;
    /// What it shows that `searchBeyond` finds nothing. %1 may stand for its solves.
    virtual Phrase proofOfCompleteness() const = 0;
};

/// What stands for the logarithm of a probability of 0, and of any product with one in it.
inline constexpr double neverWorks = 1e4;
double asCost(const Objective& objective, double value);
double asValue(const Objective& objective, double cost);

} // namespace paretoscope
