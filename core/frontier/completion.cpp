#include "core/frontier/completion.h"

#include "core/frontier/weights.h"

namespace paretoscope {

void checkPartNumbers(Part part, Code code, Place place) {
    if (part.index < 1 || part.index > part.count || part.count > Part::most)
        fail(code, std::move(place), Core::tr("there is no part %1 of %2; parts count from 1, up to a limit of %3"),
             part.index, part.count, Part::most);
}

void markComplete(Frontier& frontier) {
    frontier.status = Status::complete;
    assignWeightRanges(frontier);
    for (Point& point : frontier.points)
        point.proven = true;
}

} // namespace paretoscope
