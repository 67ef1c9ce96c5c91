#pragma once

#include "core/methods/many/zone_book.h"

namespace paretoscope {

/// Searches zones by branch and bound, and puts what it finds into the book. One belongs to one thread.
class ZoneTree {
public:
    virtual ~ZoneTree() = default;

    struct Outcome {
        ZoneBook::Vector emptyUpTo;
        ZoneBook::Vector best; ///< empty if the zone has no solution
    };
    /// Minimises the leading objective within the zone.
    virtual Outcome search(const ZoneBook::Vector& zone, int recordedStep) = 0;
    virtual void listSolutionsOf(const ZoneBook::Vector& point) = 0;
};

/// The tasks hold one objective each, and have been measured.
std::unique_ptr<ZoneTree> zoneTree(const std::vector<IntegerTask>& tasks, std::size_t lead, ZoneBook& book, Run& run);

} // namespace paretoscope
