#include "core/methods/mixed/progress.h"

#include "core/frontier/gap.h"
#include "core/model/tolerances.h"

namespace paretoscope {
namespace {

/// The floor where something may still hide, and the envelope elsewhere.
Curve tightFloor(const Curve& envelope, const Curve& floor, const std::vector<Pocket>& pockets,
                 const Diagonal& diagonal) {
    Curve open;
    for (const Pocket& pocket : pockets) {
        const Curve part = diagonal.cut(floor, pocket.places);
        stepTo(open, part.front());
        open.insert(open.end(), part.begin() + 1, part.end());
    }
    return open.empty() ? envelope : diagonal.lowerOf(envelope, open);
}

} // namespace

std::vector<Pocket> openPockets(const Diagonal& diagonal, const Curve& strict, const Curve& floor, Interval within) {
    std::vector<Pocket> pockets = diagonal.pockets(strict, floor, within);
    std::erase_if(pockets, [](const Pocket& pocket) { return pocket.depth <= tolerance::planSliver / 10; });
    return pockets;
}

void publishProgress(const IntegerModel& model, const Incumbents& incumbents, const Curve& floor,
                     const Diagonal& diagonal, bool withSolutions, Run& run) {
    // The target first: one that is older than the envelope only shows more as open.
    const Curve target = incumbents.target({}, stricter);
    const Envelope envelope = incumbents.envelope();
    if (target.empty())
        return;
    const std::vector<Pocket> pockets = openPockets(diagonal, target, floor);
    const auto mayBeBeaten = [&](Z z) {
        const double low = diagonal.placeOf({z[0] - 2 * model.stepAt(0, z[0]), z[1]});
        const double high = diagonal.placeOf({z[0], z[1] - 2 * model.stepAt(1, z[1])});
        const auto next =
            std::ranges::lower_bound(pockets, low, {}, [](const Pocket& pocket) { return pocket.places.high; });
        return next != pockets.end() && next->places.low <= high;
    };

    Frontier& frontier = run.frontier();
    frontier.points.clear();
    frontier.segments.clear();
    if (withSolutions)
        run.vectors() = VectorStore(run.vectors().dimension());
    for (const Envelope::Corner& corner : envelope.corners(diagonal)) {
        run.addPoint(model.inUserUnits(0, corner.z[0]), model.inUserUnits(1, corner.z[1]),
                     withSolutions ? model.store(run.keepsSolutions() ? corner.solution() : std::vector<double>(), run)
                                   : 0);
        frontier.points.back().isOpen = corner.isOpen;
        frontier.points.back().proven = !mayBeBeaten(corner.z);
        if (corner.endsSegment)
            frontier.segments.push_back({frontier.pointCount() - 2, frontier.pointCount() - 1});
    }
    frontier.outerBound.floor = tightFloor(envelope.curve(), floor, pockets, diagonal);
    for (Z& corner : frontier.outerBound.floor)
        corner = {model.inUserUnits(0, corner[0]), model.inUserUnits(1, corner[1])};
    run.result().gap = gapOf(frontier);
}

} // namespace paretoscope
