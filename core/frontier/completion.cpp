#include "core/frontier/completion.h"

#include "core/frontier/weights.h"

namespace paretoscope {

void checkPartNumbers(Part part, Code code, Place place) {
    if (part.index < 1 || part.index > part.count || part.count > Part::most)
        fail(code, std::move(place), Core::tr("there is no part %1 of %2; parts count from 1, up to a limit of %3"),
             part.index, part.count, Part::most);
}

void markComplete(Result& result) {
    result.status = Status::complete;
    result.gap.reset();
    result.frontier.outerBound.floor.clear();
    assignWeightRanges(result.frontier);
    for (Point& point : result.frontier.points)
        point.proven = true;
}

} // namespace paretoscope
