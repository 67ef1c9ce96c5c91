#include "core/kinds/routes/route_checker.h"

#include "core/kinds/routes/route_graph.h"
#include "core/kinds/routes/route_solutions.h"
#include "core/model/adjacency.h"
#include "core/model/tolerances.h"

#include <queue>

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>

namespace paretoscope {
namespace {

/// It shares the choice of usable arcs with the solver, and none of its arithmetic or its order of search.
class RouteChecker : public Checker {
public:
    RouteChecker(const RoutesTask& task, const Result& claims, Run& run)
        : claims_(claims), run_(run), graph_(buildRouteGraph(task, run)), count_(claims.frontier.objectives.size()),
          onwards_(linksBy(&Link::tail)), toTarget_(graph_.nodeCount, Vector(count_, infinity)) {
        for (std::size_t k = 0; k < count_; ++k)
            nothing_.push_back(graph_.costs[k].takesWorst ? -infinity : 0);
        for (std::size_t k = 0; k < claims.limits.size(); ++k)
            if (claims.limits[k])
                limits_[k] = asCost(claims.frontier.objectives[k], *claims.limits[k]);
        for (const Link& link : graph_.links) {
            Vector& costs = costs_.emplace_back(count_);
            for (std::size_t k = 0; k < count_; ++k)
                costs[k] = asCost(claims.frontier.objectives[k], graph_.usable.values[k][link.slot].toDouble());
        }
        findBounds();
    }

    std::variant<Evaluation, Message> evaluate(const Location& location) override {
        Vector z = nothing_;
        int node = graph_.source;
        for (const int arc : routeAt(claims_, location)) {
            const auto links = onwards_[node];
            const auto link = std::ranges::find(
                links, arc, [this](int index) { return graph_.usable.arcs[graph_.links[index].slot]; });
            if (link == links.end())
                return makeMessage(Code::note, {}, Core::tr("the route of point %1 cannot take arc %2 where it does"),
                                   location.point + 1, arc + 1);
            z = joined(z, costs_[*link]);
            node = graph_.links[*link].head;
        }
        if (node != graph_.target)
            return makeMessage(Code::note, {}, Core::tr("the route of point %1 does not arrive"), location.point + 1);
        return Evaluation{z};
    }

    std::optional<bool> reaches(const Vector& z, bool isRay) override {
        return !isRay && findRoute([&](const Vector& outlook) { return isAsGood(outlook, z); });
    }

    Search searchBeyond(const std::vector<Vector>& points, const std::vector<Vector>&) override {
        std::vector<Vector> sorted = points;
        std::ranges::sort(sorted);
        return {findRoute([&](const Vector& outlook) {
            const auto end = std::ranges::upper_bound(sorted, outlook[0] + slackOn(outlook[0]), {},
                                                      [](const Vector& point) { return point[0]; });
            const auto first = count_ == 2 && end != sorted.begin() ? end - 1 : sorted.begin();
            return isAsGood(outlook, limits_) &&
                   std::none_of(first, end, [&](const Vector& point) { return isAsGood(point, outlook); });
        })};
    }

    double accuracy() const override { return tolerance::objective; }
    Phrase proofOfCompleteness() const override {
        return Core::tr("no point is missing: a search of the gaps finds no other route");
    }

private:
    static double slackOn(double cost) { return tolerance::objective * std::abs(cost) + tolerance::verifiedZero; }
    static bool isAsGood(const Vector& a, const Vector& b) {
        return std::ranges::equal(a, b, [](double x, double y) { return x <= y || x <= y + slackOn(y); });
    }

    Adjacency<int> linksBy(int Link::*end) const {
        return {graph_.nodeCount, [&](auto add) {
                    for (int link = 0; link < std::ssize(graph_.links); ++link)
                        add(graph_.links[link].*end, link);
                }};
    }

    Vector joined(Vector a, const Vector& b) const {
        for (std::size_t k = 0; k < count_; ++k) {
            const Measure measure = claims_.frontier.objectives[k].measure;
            a[k] = graph_.costs[k].takesWorst    ? std::max(a[k], b[k])
                   : measure == Measure::product ? std::clamp(a[k] + b[k], -neverWorks, neverWorks)
                                                 : a[k] + b[k];
        }
        return a;
    }

    /// Each objective's best onwards, by correcting until nothing changes.
    void findBounds() {
        const Adjacency<int> inwards = linksBy(&Link::head);
        toTarget_[graph_.target] = nothing_;
        std::vector<int> visits(graph_.nodeCount);
        std::vector<bool> waits(graph_.nodeCount);
        for (std::deque<int> queue{graph_.target}; !queue.empty(); queue.pop_front()) {
            const int head = queue.front();
            run_.throwIfStopped();
            waits[head] = false;
            if (++visits[head] > graph_.nodeCount + 1)
                fail(Code::badInput, {},
                     Core::tr("going round some cycle improves an objective each time, so no route is best"));
            for (const int link : inwards[head]) {
                const int tail = graph_.links[link].tail;
                const Vector through = joined(toTarget_[head], costs_[link]);
                if (isAsGood(toTarget_[tail], through))
                    continue;
                std::ranges::transform(toTarget_[tail], through, toTarget_[tail].begin(),
                                       [](double a, double b) { return std::min(a, b); });
                if (!waits[tail])
                    queue.push_back(tail);
                waits[tail] = true;
            }
        }
    }

    /// Label correcting, in the order of the last objective. A label is followed while the best that it could end with
    /// is `wanted`.
    std::optional<Vector> findRoute(const std::function<bool(const Vector&)>& wanted) const {
        using Label = std::tuple<double, int, Vector>;
        std::priority_queue<Label, std::vector<Label>, std::greater<>> queue;
        std::vector<std::vector<Vector>> kept(graph_.nodeCount);
        const auto isBeaten = [&](int node, const Vector& z) {
            return std::any_of(kept[node].rbegin(), kept[node].rend(),
                               [&](const Vector& other) { return isAsGood(other, z); });
        };
        const auto offer = [&](int node, Vector z) {
            if (const Vector outlook = joined(z, toTarget_[node]);
                graph_.reached[graph_.target] && wanted(outlook) && !isBeaten(node, z))
                queue.emplace(outlook.back(), node, std::move(z));
        };
        for (offer(graph_.source, nothing_); !queue.empty();) {
            run_.throwIfStopped();
            const int node = std::get<int>(queue.top());
            Vector z = std::get<Vector>(queue.top());
            queue.pop();
            if (node == graph_.target)
                return z;
            if (isBeaten(node, z))
                continue;
            // Later labels are no better in the last objective, so one that the new one matches in all others has
            // nothing left to beat.
            std::erase_if(kept[node], [&](const Vector& other) {
                return std::equal(z.begin(), z.end() - 1, other.begin(), std::less_equal<>());
            });
            kept[node].push_back(z);
            for (const int link : onwards_[node])
                offer(graph_.links[link].head, joined(z, costs_[link]));
        }
        return std::nullopt;
    }

    const Result& claims_;
    Run& run_;
    const RouteGraph graph_;
    const std::size_t count_;
    const Adjacency<int> onwards_;
    std::vector<Vector> costs_; ///< by link
    std::vector<Vector> toTarget_;
    Vector nothing_; ///< the empty route's values
    Vector limits_ = Vector(count_, infinity);
};

} // namespace

std::unique_ptr<Checker> routeChecker(const RoutesTask& task, const Result& claims, Run& run) {
    return std::make_unique<RouteChecker>(task, claims, run);
}

} // namespace paretoscope
