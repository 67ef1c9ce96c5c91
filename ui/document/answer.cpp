#include "ui/document/answer.h"

#include "core/frontier/weight_space.h"
#include "core/frontier/weights.h"
#include "core/kinds/kinds.h"
#include "core/kinds/routes/distinct_routes.h"
#include "ui/common/geometry.h"

#include <cmath>

namespace paretoscope {

namespace {

Result inOrder(Result result) {
    if (result.frontier.hasGaps)
        sortPoints(result.frontier);
    return result;
}

void mapWeights(Answer& answer) {
    const Frontier& frontier = answer.frontier();
    const WeightSpace space(frontier);
    std::vector<double> ranges(frontier.objectives.size());
    for (int k = 0; k < frontier.objectiveCount(); ++k)
        ranges[k] = rangeOf(frontier, k);
    answer.weightRegions.resize(frontier.points.size());
    for (int number = 0; number < space.cornerCount(); ++number) {
        if (const std::optional<WeightSpace::Corner> corner = space.corner(number)) {
            std::vector<double> shares = corner->weights;
            const double sum = std::inner_product(shares.begin(), shares.end(), ranges.begin(), 0.0);
            for (std::size_t k = 0; k < shares.size(); ++k)
                shares[k] *= ranges[k] / sum;
            for (const int point : corner->best)
                answer.weightRegions[point].push_back(shares);
        }
    }
    if (frontier.isContinuous && frontier.objectiveCount() == 3)
        for (WeightSpace::Corner& face : space.efficientFaces())
            answer.faces.push_back(std::move(face.best));
}

} // namespace

Answer::Answer(std::shared_ptr<const Problem> solved, Result found)
    : problem(std::move(solved)), result(inOrder(std::move(found))), solutions(solutionsOf(*problem, result)),
      itemValues(itemValuesOf(result.kind)), wording(result.frontier), usage(*solutions),
      chargedSites(solutions->chargedSites()), stretches(stretchesOf(*problem, result)) {
    const Frontier& frontier = result.frontier;
    if (result.status != Status::partial)
        distinct = distinctRoutes(*problem, result);
    // The regions' corners multiply with each objective.
    const int count = frontier.objectiveCount();
    if (count > 2 && result.status == Status::complete && !result.isOneChosenPoint() &&
        frontier.pointCount() * std::pow(8, count - 3) <= 30'000)
        mapWeights(*this);
    const auto* program = std::get_if<Program>(problem.get());
    if (const std::optional<PlaneRegion> region =
            program && frontier.objectives.size() == 2 ? planeRegionOf(*program) : std::nullopt)
        image = imageOf(*region, sumOf(*program, frontier.objectives[0]), sumOf(*program, frontier.objectives[1]));
}

QString Answer::nameOf(int item) const {
    const auto* network = std::get_if<Network>(problem.get());
    return text(network ? network->arcName(item) : std::get<Program>(*problem).variables[item].name);
}

Selection::Selection(const Answer& answer, Location chosen)
    : location(std::move(chosen)), outflows(answer.solutions->byNode(location)) {
    values.resize(answer.solutions->itemCount());
    for (const auto& [item, value] : answer.solutions->byItem(location))
        values[item] = value;
    const auto* network = std::get_if<Network>(answer.problem.get());
    if (answer.result.kind == Kind::demands && answer.result.solutions.areKept)
        paths = DemandFlows(*network).pathsIn(vectorAt(answer.result, location));
    touchedNodes.resize(network ? network->nodes.size() : 0);
    for (int arc = 0; network && arc < network->arcCount(); ++arc)
        if (values[arc] != 0)
            touchedNodes[network->arcs[arc].tail] = touchedNodes[network->arcs[arc].head] = true;
}

Location nearestLocation(const Frontier& frontier, const std::vector<double>& values, bool mayBlend) {
    if (frontier.objectiveCount() > 2) {
        std::vector<double> distances(frontier.points.size());
        for (int k = 0; k < frontier.objectiveCount(); ++k) {
            const double range = rangeOf(frontier, k);
            for (int point = 0; point < frontier.pointCount() && !std::isnan(values[k]); ++point)
                distances[point] += std::pow((frontier.points[point].values[k] - values[k]) / range, 2);
        }
        return {static_cast<int>(std::ranges::min_element(distances) - distances.begin())};
    }
    const auto scaled = [&](const std::vector<double>& of) {
        const auto share = [&](std::size_t k) {
            const double range =
                k < of.size() ? frontier.points.back().values[k] - frontier.points.front().values[k] : 0;
            return range != 0 ? (of[k] - frontier.points.front().values[k]) / range : 0;
        };
        return QPointF(share(0), share(1));
    };
    const auto placeOf = [&](int point) { return scaled(frontier.points[point].values); };
    constexpr double cornerPull = 0.01;
    return locationNear(
               {frontier.pointCount(), placeOf, mayBlend ? frontier.segments : std::span<const Segment>(), cornerPull},
               scaled(values), infinity)
        .value_or(Location{});
}

std::optional<Location> locationNear(const FrontierTrace& trace, QPointF place, double reach) {
    Location corner;
    Location onEdge;

    QPointF edgePlace;
    double toCorner = infinity;
    double toEdge = infinity;
    std::vector<QPointF> places(trace.pointCount);
    for (int point = 0; point < trace.pointCount; ++point) {
        places[point] = trace.placeOf(point);
        if (const double distance = lengthOf(places[point] - place); distance < toCorner) {
            toCorner = distance;
            corner = {point};
        }
    }
    for (const Segment& segment : trace.segments) {
        const QLineF edge(places[segment.from], places[segment.to]);
        const double along = nearestShare(edge, place);
        if (const double distance = lengthOf(edge.pointAt(along) - place); distance < toEdge && along < 1) {
            toEdge = distance;
            onEdge = {segment.from, along};
            edgePlace = edge.pointAt(along);
        }
    }
    if (std::min(toCorner, toEdge) > reach)
        return std::nullopt;
    return toEdge < toCorner && lengthOf(edgePlace - places[corner.point]) > trace.cornerPull ? onEdge : corner;
}

} // namespace paretoscope
