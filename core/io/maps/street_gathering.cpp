#include "core/io/maps/street_gathering.h"

#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace paretoscope {
namespace {

/// A longer stretch gets a node on its way, so that a route can start near any place.
constexpr double longestStretchKm = 0.5;

Decimal inMillionths(double value) {
    return {std::llround(value * 1e6), -6};
}

} // namespace

void StreetGathering::beginFile(const TextFile& file, Reading& reading) {
    network_ = &reading.beginNetworkFile(file);
    file_ = static_cast<int>(network_->files.size()) - 1;
    travel_ = reading.options.map.travel.value_or(Travel::car);
}

void StreetGathering::addNode(Id id, Position position, const OsmTags& tags, int line) {
    if (!isOnTheGlobe(position))
        fail(Code::badInput, placeAt(line), Core::tr("the node %1 has no valid latitude and longitude"), id);
    if (std::ssize(points_) == limits::nodes)
        fail(Code::limit, placeAt(line), Core::tr("more nodes than the limit of %1"), limits::nodes);
    points_.push_back({id, position});
    if (position.x == 180)
        onDateLine_.emplace(position.y, id);
    if (tags.empty())
        return;
    if (isBarrier(tags, travel_))
        barriers_.insert(id);
    if (const std::optional<int> rank = townRankOf(tags))
        towns_.push_back({composed(std::string(tags["name"])), position, *rank});
}

void StreetGathering::addWay(Id id, const std::vector<Id>& nodes, const OsmTags& tags, int line) {
    const bool isCoast = tags["natural"] == "coastline";
    const bool isBorder =
        tags["boundary"] == "administrative" && tags["admin_level"] == "2" && tags["maritime"] != "yes";
    const bool isFerry = tags["route"] == "ferry";
    if ((!isCoast && !isBorder && !isFerry && tags["highway"].empty()) || !knownWays_.insert(id).second)
        return;
    if ((wayPoints_ += std::ssize(nodes)) > limits::arcsOrNonZeros)
        fail(Code::limit, placeAt(line), Core::tr("more arcs than the limit of %1"), limits::arcsOrNonZeros);
    if (isCoast || isBorder)
        (isCoast ? coasts_ : borders_).push_back(nodes);
    ferries_ += isFerry ? 1 : 0;
    if (const Passage passage = passageOf(tags, travel_); passage.isOpen())
        ways_.push_back({nodes, passage,
                         composed(std::string(trimmed(tags["name"].empty() ? tags["ref"] : tags["name"]))),
                         std::string(tags["highway"]), file_, line});
    else if (!tags["highway"].empty())
        ++closedWays_;
}

int StreetGathering::pointNumbered(Id id) const {
    const auto found = std::ranges::lower_bound(points_, id, {}, &Point::id);
    if (found == points_.end() || found->id != id)
        return -1;
    const auto twin = found->position.x == -180 ? onDateLine_.find(found->position.y) : onDateLine_.end();
    const auto meant =
        twin == onDateLine_.end() ? found : std::ranges::lower_bound(points_, twin->second, {}, &Point::id);
    return static_cast<int>(meant - points_.begin());
}

std::vector<std::vector<int>> StreetGathering::runsOf(const std::vector<Id>& nodes) const {
    std::vector<std::vector<int>> runs(1);
    for (const Id id : nodes) {
        if (const int point = pointNumbered(id); point < 0)
            runs.emplace_back();
        else if (runs.back().empty() || runs.back().back() != point)
            runs.back().push_back(point);
    }
    return runs;
}

std::vector<bool> StreetGathering::findJunctions(const std::vector<std::vector<std::vector<int>>>& runs,
                                                 const Reading& reading) const {
    std::vector<bool> isJunction(points_.size());
    std::vector<bool> isPassed(points_.size());
    for (const std::vector<std::vector<int>>& ofWay : runs) {
        for (const std::vector<int>& run : ofWay) {
            for (const int point : run) {
                isJunction[point] = isPassed[point];
                isPassed[point] = true;
            }
        }
    }
    const auto keep = [&](Id id) {
        if (const int point = pointNumbered(id); point >= 0)
            isJunction[point] = true;
    };
    const auto keepNamed = [&](std::string_view name) {
        Id id = 0;
        if (std::from_chars(name.data(), name.data() + name.size(), id).ptr == name.data() + name.size())
            keep(id);
    };
    std::ranges::for_each(barriers_, keep);
    for (const std::string& name : reading.options.map.keptNodes)
        keepNamed(trimmed(name));
    // A table of nodes may have been read beside the map.
    for (const Node& node : network_->nodes)
        keepNamed(node.id);
    return isJunction;
}

Polyline StreetGathering::lineThrough(std::span<const int> points) const {
    Polyline line(points.size());
    std::ranges::transform(points, line.begin(), [this](int point) { return points_[point].position; });
    return line;
}

int StreetGathering::nodeAt(int point, Reading& reading) {
    const int node = reading.node(std::to_string(points_[point].id));
    network_->nodes[node].position = points_[point].position;
    network_->nodes[node].passable = network_->nodes[node].passable && !barriers_.contains(points_[point].id);
    return node;
}

void StreetGathering::addStretch(const Way& way, std::span<const int> points, Reading& reading) {
    const std::array ends{nodeAt(points.front(), reading), nodeAt(points.back(), reading)};
    Polyline course = lineThrough(points);
    const double km = kmAlong(course);
    const bool isTwoWay = way.passage.speeds[0] == way.passage.speeds[1];
    for (const int side : {0, 1}) {
        const double speed = way.passage.speeds[side];
        if (speed > 0 && (side == 0 || !isTwoWay)) {
            const int arc = reading.addArc(ends[side], ends[1 - side], way.line);
            network_->arcs[arc].twoWay = isTwoWay;
            network_->arcs[arc].file = way.file;
            reading.setShape(arc, course);
            std::vector<Column>& columns = network_->columns;
            columns[columns_.minutes].setNumber(arc, inMillionths(60 * km / speed));
            columns[columns_.km].setNumber(arc, inMillionths(km));
            columns[columns_.mainKm].setNumber(arc, isMainRoad(way.highway) ? inMillionths(km) : Decimal{});
            columns[columns_.speed].setNumber(arc, Decimal::fromDouble(std::round(speed * 1e6) / 1e6));
            columns[columns_.name].setText(arc, way.name);
            columns[columns_.highway].setText(arc, way.highway);
        }
        std::ranges::reverse(course);
    }
}

void StreetGathering::addRun(const Way& way, std::span<const int> run, const std::vector<bool>& isJunction,
                             Reading& reading) {
    double km = 0;
    for (std::size_t first = 0, last = 1; last < run.size(); ++last) {
        km += greatCircleKm(points_[run[last - 1]].position, points_[run[last]].position);
        if (last + 1 == run.size() || isJunction[run[last]] || km >= longestStretchKm) {
            addStretch(way, run.subspan(first, last - first + 1), reading);
            first = last;
            km = 0;
        }
    }
}

void StreetGathering::addSurroundings(MapData& map) {
    for (const auto& [ways, lines] : {std::pair{&coasts_, &map.coasts}, {&borders_, &map.borders}})
        for (const std::vector<Id>& way : *ways)
            for (const std::vector<int>& run : runsOf(way))
                if (run.size() >= 2)
                    lines->push_back(lineThrough(run));
    std::ranges::stable_sort(towns_, {}, [](const Town& town) { return std::tie(town.rank, town.name); });
    towns_.erase(std::unique(towns_.begin(), towns_.end()), towns_.end());
    map.towns = std::move(towns_);
    map.isFromOpenStreetMap = true;
    map.travel = travel_;
}

void StreetGathering::report(Reading& reading, int brokenWays) const {
    const Place place = placeAt(0);
    reading.note(place, Core::tr("the map is %1; ways that are open to this traveller: %2, closed: %3"),
                 openStreetMapCredit, ways_.size(), closedWays_);
    if (const auto guessed = std::ranges::count_if(ways_, [](const Way& way) { return !way.passage.isSigned; });
        guessed > 0 && travel_ == Travel::car)
        reading.note(place, Core::tr("ways without a signed speed, which get the usual one of their kind: %1"),
                     guessed);
    if (brokenWays > 0)
        reading.note(place,
                     Core::tr("ways with nodes that the extract lacks, which are used only as far as it has them: %1"),
                     brokenWays);
    if (ferries_ > 0)
        reading.note(place, Core::tr("ferries, which routes do not take: %1"), ferries_);
}

void StreetGathering::addTo(Reading& reading) {
    if (!std::ranges::is_sorted(points_, {}, &Point::id))
        std::ranges::stable_sort(points_, {}, &Point::id);
    std::vector<std::vector<std::vector<int>>> runs(ways_.size());
    std::ranges::transform(ways_, runs.begin(), [this](const Way& way) { return runsOf(way.nodes); });
    const std::vector<bool> isJunction = findJunctions(runs, reading);

    columns_ = {reading.column("minutes"),       reading.column("km"),   reading.column("main_km"),
                reading.column("speed", "km/h"), reading.column("name"), reading.column("highway")};
    const int firstArc = network_->arcCount();
    int brokenWays = 0;
    for (std::size_t way = 0; way < ways_.size(); ++way) {
        reading.checkStop(network_->files[file_]);
        brokenWays += runs[way].size() > 1 ? 1 : 0;
        for (const std::vector<int>& run : runs[way])
            addRun(ways_[way], run, isJunction, reading);
    }
    if (network_->arcCount() == firstArc)
        fail(Code::badInput, placeAt(0),
             !ways_.empty()            ? Core::tr("the extract has ways, but not their nodes; export it with its nodes")
             : travel_ == Travel::car  ? Core::tr("the extract has no way that is open to cars")
             : travel_ == Travel::bike ? Core::tr("the extract has no way that is open to bikes")
                                       : Core::tr("the extract has no way that is open to walkers"));
    network_->geographic = true;
    addSurroundings(reading.map());
    report(reading, brokenWays);
}

} // namespace paretoscope
