#include "tests/support/problems.h"

#include "core/model/failure.h"

#include <QFile>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace paretoscope::testing {
namespace {

std::string grid(int side, const std::function<std::pair<int, int>()>& costs) {
    std::string table = "from,to,cost,time\n";
    const auto join = [&](int a, int b) {
        for (const auto& [tail, head] : {std::pair{a, b}, {b, a}}) {
            const auto [cost, time] = costs();
            table += QString("%1,%2,%3,%4\n").arg(tail).arg(head).arg(cost).arg(time).toStdString();
        }
    };
    for (int node = 1; node <= side * side; ++node) {
        if (node % side != 0)
            join(node, node + 1);
        if (node + side <= side * side)
            join(node, node + side);
    }
    return table;
}

} // namespace

Problem problemIn(const std::string& name, const std::string& contents) {
    return readContents({{name, contents}}).problem;
}

Network networkIn(const std::string& name, const std::string& contents) {
    return std::get<Network>(problemIn(name, contents));
}

Program programIn(const std::string& name, const std::string& contents) {
    return std::get<Program>(problemIn(name, contents));
}

Question routes(const std::string& from, const std::string& to, std::vector<std::string> objectives) {
    return {.from = from, .to = to, .objectives = std::move(objectives)};
}

void writeFile(const QString& path, const std::string& contents) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents.data(), std::ssize(contents)) != std::ssize(contents))
        qFatal("cannot write %s", qPrintable(path));
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString complaintOf(const std::function<void()>& work) {
    const std::optional<Message> failure = failureOf(work);
    return failure ? QString::fromStdString(english(*failure)) : QString();
}

QString complaintAbout(const std::string& name, const std::string& contents) {
    return complaintOf([&] { problemIn(name, contents); });
}

Points pointsOf(const Frontier& frontier) {
    Points points(frontier.points.size());
    std::ranges::transform(frontier.points, points.begin(), &Point::values);
    return points;
}

QString describe(const Points& points) {
    QStringList all;
    for (const std::vector<double>& point : points) {
        QStringList values;
        for (const double value : point)
            values << QString::number(value, 'g', 10);
        all << "(" + values.join(", ") + ")";
    }
    return all.join(" ");
}

QString difference(const Points& found, const Points& expected, double tolerance) {
    const auto near = [&](double a, double b) {
        return std::abs(a - b) <= tolerance * std::max({1.0, std::abs(a), std::abs(b)});
    };
    if (std::ranges::equal(found, expected,
                           [&](const auto& a, const auto& b) { return std::ranges::equal(a, b, near); }))
        return {};
    return QString("found %1 but expected %2").arg(describe(found).left(400), describe(expected).left(400));
}

QString difference(const Result& found, const Result& expected, double tolerance) {
    if (found.status != expected.status)
        return QString("status %1 but expected %2")
            .arg(static_cast<int>(found.status))
            .arg(static_cast<int>(expected.status));
    if (const QString rays = difference({found.frontier.rayBefore, found.frontier.rayAfter},
                                        {expected.frontier.rayBefore, expected.frontier.rayAfter}, tolerance);
        !rays.isEmpty())
        return "rays: " + rays;
    const std::vector<double>& ray = found.frontier.rayAfter;
    if (!ray.empty() && difference({{-ray[0], -ray[1]}}, {found.frontier.rayBefore}, tolerance).isEmpty()) {
        const auto level = [&](const Point& point) { return point.values[0] * ray[1] - point.values[1] * ray[0]; };
        return difference({{level(found.frontier.points.at(0)), 1.0 * found.frontier.pointCount()}},
                          {{level(expected.frontier.points.at(0)), 1.0 * expected.frontier.pointCount()}}, tolerance);
    }
    return difference(pointsOf(found), pointsOf(expected), tolerance);
}

Points nonDominated(Points points) {
    std::ranges::sort(points);
    Points kept;
    for (const std::vector<double>& point : points)
        if (kept.empty() || point[1] < kept.back()[1])
            kept.push_back(point);
    return kept;
}

Points lowerHull(Points points) {
    Points hull;
    for (const std::vector<double>& c : nonDominated(std::move(points))) {
        const auto bendsAtLast = [&] {
            const std::vector<double>& a = hull[hull.size() - 2];
            const std::vector<double>& b = hull.back();
            return (b[1] - a[1]) * (c[0] - a[0]) < (c[1] - a[1]) * (b[0] - a[0]) - 1e-9;
        };
        while (hull.size() >= 2 && !bendsAtLast())
            hull.pop_back();
        hull.push_back(c);
    }
    return hull;
}

std::string gridTable(int side, unsigned seed) {
    Dice dice(seed);
    return grid(side, [&] { return std::pair{dice.between(1, 100), dice.between(1, 100)}; });
}

std::string endlessTable(int side) {
    Dice dice(1);
    return grid(side, [&] {
        const int cost = dice.between(1, 100'000);
        return std::pair{cost, 100'001 - cost + dice.between(0, 10'000)};
    });
}

} // namespace paretoscope::testing
