#pragma once

#include "core/io/common/reading.h"
#include "core/io/maps/osm_rules.h"

#include <cstdint>
#include <map>
#include <unordered_set>

namespace paretoscope {

/// Makes a network of the nodes and ways of OpenStreetMap extracts, which may come in any order and may overlap. Its
/// nodes are the junctions, and an arc is the stretch of a way between two of them.
class StreetGathering : public Gathering {
public:
    using Id = std::int64_t;

    /// Call it before each file's nodes and ways.
    void beginFile(const TextFile& file, Reading& reading);
    /// `line` is 0 in a file that has none.
    void addNode(Id id, Position position, const OsmTags& tags, int line);
    void addWay(Id id, const std::vector<Id>& nodes, const OsmTags& tags, int line);
    void addTo(Reading& reading) override;

private:
    struct Way {
        std::vector<Id> nodes;
        Passage passage;
        std::string name;
        std::string highway;
        int file = 0;
        int line = 0;
    };
    struct Point {
        Id id = 0;
        Position position{};
    };

    Place placeAt(int line) const { return {network_->files[file_], line}; }
    /// As indices into `points_`, in several runs where the extract lacks some of them.
    std::vector<std::vector<int>> runsOf(const std::vector<Id>& nodes) const;
    int pointNumbered(Id id) const;
    std::vector<bool> findJunctions(const std::vector<std::vector<std::vector<int>>>& runs,
                                    const Reading& reading) const;
    void addRun(const Way& way, std::span<const int> run, const std::vector<bool>& isJunction, Reading& reading);
    void addStretch(const Way& way, std::span<const int> points, Reading& reading);
    int nodeAt(int point, Reading& reading);
    Polyline lineThrough(std::span<const int> points) const;
    void addSurroundings(MapData& map);
    void report(Reading& reading, int brokenWays) const;

    Travel travel_ = Travel::car;
    Network* network_ = nullptr;
    int file_ = 0;
    std::vector<Point> points_;
    /// By latitude. The map's ways stop at the date line, and go on from another node on its other side.
    std::map<double, Id> onDateLine_;
    std::vector<Way> ways_;
    std::unordered_set<Id> knownWays_;
    std::unordered_set<Id> barriers_;
    std::vector<std::vector<Id>> coasts_;
    std::vector<std::vector<Id>> borders_;
    std::vector<Town> towns_;
    std::int64_t wayPoints_ = 0;
    int closedWays_ = 0;
    int ferries_ = 0;
    struct {
        int minutes, km, mainKm, speed, name, highway;
    } columns_{};
};

} // namespace paretoscope
