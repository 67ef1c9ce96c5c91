#pragma once

#include "core/engines/trees/integer_task.h"

#include <map>
#include <mutex>

namespace paretoscope {

/// The points found so far, and the zones in which others may lie. A zone is given by the worst values that a new point
/// in it could have, in the units of the tasks, which hold one objective each. Any thread may use it.
class ZoneBook {
public:
    using Vector = std::vector<double>;

    explicit ZoneBook(const std::vector<IntegerTask>& tasks) : tasks_(tasks), zones_{Vector(tasks.size(), infinity)} {}

    double step(std::size_t k, double value) const { return tasks_[k].stepAt(0, value); }
    /// Within half a step, which for whole objectives is exact.
    bool covers(const Vector& a, const Vector& b) const;
    Vector inUserUnits(Vector z) const;

    /// An open zone that no other thread is searching, or nothing. Threads of different `parity` keep far apart.
    std::optional<Vector> take(bool parity);
    /// Gives a zone back, with the corner up to which it has been found empty.
    void close(const Vector& zone, const Vector& emptyUpTo);
    bool isDone() const;

    /// A solution, which stays only as long as no other dominates it. `step` is that of the record.
    void add(const Vector& z, const Vector& solution, int step);
    /// A further solution of a point. Fails beyond the limit.
    void list(const Vector& z, const Vector& solution);
    std::vector<Vector> points() const;

    void publish(Run& run) const;

private:
    struct Found {
        int step = 0;
        std::map<Vector, Vector> solutions{}; ///< by their integer variables
    };

    Vector keyOf(Vector solution) const;
    Vector shifted(Vector z, double steps) const;
    bool mayBeBeaten(const Vector& z) const;

    const std::vector<IntegerTask>& tasks_;
    mutable std::mutex mutex_;
    std::vector<Vector> zones_;
    std::vector<Vector> underWay_;
    std::vector<Vector> empty_;
    std::map<Vector, Found> found_;
    std::size_t listed_ = 0;
};

} // namespace paretoscope
