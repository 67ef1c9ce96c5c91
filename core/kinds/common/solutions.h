#pragma once

#include "core/frontier/result.h"

namespace paretoscope {

namespace api {
struct Solution;
}

/// Reads the stored solutions of a result, as their kind understands them. An item is an arc or a variable. The result
/// and its problem must outlive it.
class Solutions {
public:
    using FormatNumber = std::string (*)(double);
    /// The point, all values by item, and the items that may differ from the last visit. A route has 1 on its arcs.
    using Visit = std::function<void(int point, const std::vector<double>& values, std::span<const int> changed)>;

    virtual ~Solutions() = default;

    virtual int itemCount() const = 0;
    /// The items that are not zero. A route has 1 on its arcs, or −1 where it runs against them.
    virtual std::vector<Entry> byItem(const Location& location) const = 0;
    /// Of a network that sends amounts: by node, how much leaves it. Otherwise empty.
    virtual std::vector<double> byNode(const Location&) const { return {}; }
    /// By node, whether some objective charges for its being open. Empty if none is charged.
    virtual std::vector<bool> chargedSites() const { return {}; }
    /// The names of those that are open.
    virtual std::vector<std::string> openSites(const Location&) const { return {}; }
    /// Goes through the solutions of all points in the order that is cheapest. A stored one that belongs to no point
    /// comes with -1.
    virtual void replay(const Visit& visit) const = 0;

    /// On one line, cut short with an ellipsis after about `room` bytes. Empty if all items are zero.
    virtual std::string describe(const Location& location, std::size_t room, FormatNumber formatNumber) const = 0;
    /// As an object of a result file.
    virtual std::string json(const Location& location) = 0;
    /// As the installed library hands it out.
    virtual api::Solution published(const Location& location) const = 0;
};

} // namespace paretoscope
