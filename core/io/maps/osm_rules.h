#pragma once

#include "core/model/map_data.h"

// What the tags of OpenStreetMap mean to a traveller. docs/maps.md has them as tables.
namespace paretoscope {

class OsmTags {
public:
    void clear() { pairs_.clear(); }
    /// Both must outlive their use here.
    void add(std::string_view key, std::string_view value) { pairs_.emplace_back(key, value); }
    bool empty() const { return pairs_.empty(); }
    /// Empty if there is no such tag.
    std::string_view operator[](std::string_view key) const;

private:
    std::vector<std::pair<std::string_view, std::string_view>> pairs_;
};

/// How a way can be travelled.
struct Passage {
    /// In km/h, along the way and against it; 0 where that is not allowed.
    std::array<double, 2> speeds{};
    bool isSigned = false; ///< the speed comes from a sign

    bool isOpen() const { return speeds[0] > 0 || speeds[1] > 0; }
};

Passage passageOf(const OsmTags& way, Travel travel);
/// Whether a node is a barrier that the traveller cannot pass.
bool isBarrier(const OsmTags& node, Travel travel);
/// See Town::rank. Nothing unless the node is a settlement.
std::optional<int> townRankOf(const OsmTags& node);

} // namespace paretoscope
