#include "core/io/maps/geojson_features.h"
#include "core/io/maps/junctions.h"
#include "core/model/cell_words.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>
#include <set>

// Makes a network of GeoJSON: a line is an arc, lines are joined where their ends meet, and a point names a node.
namespace paretoscope {
namespace {

enum class LineDirection { unstated, both, along, against };

LineDirection directionOfLine(const GeoFeature& feature, const std::string& file) {
    const std::string_view oneWay = feature.valueOf({"oneway", "one_way", "one-way", "directed"});
    const std::string_view twoWay = feature.valueOf({"twoway", "two_way", "two-way", "bidirectional", "undirected"});
    const std::string_view word = oneWay.empty() ? feature.valueOf({"direction"}) : oneWay;
    if (isOneOf(word, {"-1", "reverse", "backward", "backwards", "TF"}))
        return LineDirection::against;
    if (isOneOf(word, {"forward", "forwards", "FT", "oneway", "one-way"}))
        return LineDirection::along;
    if (isOneOf(word, {"both", "B", "twoway", "two-way", "alternating"}))
        return LineDirection::both;
    // OpenStreetMap does not mark these as one-way.
    const bool isImplied = feature.valueOf({"highway"}) == "motorway" ||
                           isOneOf(feature.valueOf({"junction"}), {"roundabout", "circular"});
    if (oneWay.empty() && twoWay.empty())
        return isImplied ? LineDirection::along : LineDirection::unstated;
    // Geofabrik's T and F are "against" and "along", and other files' are "true" and "false".
    const std::optional<bool> flag =
        isOneOf(oneWay, {"T", "F"}) ? std::nullopt : flagIn(oneWay.empty() ? twoWay : oneWay);
    if (!flag && !feature.valueOf({"fclass"}).empty() && isOneOf(oneWay, {"T", "F"}))
        return sameName(oneWay, "F") ? LineDirection::along : LineDirection::against;
    if (!flag)
        fail(Code::badInput, {file, feature.line},
             Core::tr("“%1” does not say which way this line runs; write yes, no, or -1 for against its points"),
             excerpt(oneWay.empty() ? twoWay : oneWay));
    return *flag == oneWay.empty() ? LineDirection::both : LineDirection::along;
}

std::array<std::string_view, 2> namesOfEnds(const GeoFeature& feature) {
    return {feature.valueOf({"from", "source", "init_node", "from_node", "start_node", "u"}),
            feature.valueOf({"to", "target", "term_node", "to_node", "end_node", "v"})};
}

class LineGathering : public Gathering {
public:
    std::vector<GeoFile> files;

    void addTo(Reading& reading) override {
        const bool isInDegrees = files[0].isInDegrees;
        for (const GeoFile& file : files)
            if (file.isInDegrees != isInDegrees)
                fail(Code::badInput, {file.source.name},
                     Core::tr("this file and %1 have different kinds of coordinates; save both in WGS 84"),
                     excerpt(files[0].source.name));
        junctions_.emplace(isInDegrees);
        for (const GeoFile& file : files)
            for (const GeoFeature& feature : file.lines)
                ends_.push_back({junctions_->add(feature.course.front()), junctions_->add(feature.course.back())});
        lineEnds_ = junctions_->size();
        placePoints(reading);
        nameJunctions(reading);
        for (GeoFile& file : files)
            build(file, reading);
        if (!ends_.empty()) {
            warnOfLooseEnds(reading);
            warnOfDirections(reading);
        }
    }

private:
    /// A point takes the end that it lies on, or else a free one close by. Failing that it is a node of its own.
    void placePoints(Reading& reading) {
        std::vector<std::pair<const GeoFeature*, const std::string*>> waiting;
        std::set<int> taken;
        for (const GeoFile& file : files)
            for (const GeoFeature& point : file.points)
                if (const int at = junctions_->find(point.course[0]); at >= 0 && taken.insert(at).second)
                    placeOf_[&point] = at;
                else
                    waiting.emplace_back(&point, &file.source.name);
        std::vector<Place> loose;
        for (const auto& [point, file] : waiting) {
            if (const int near = junctions_->findNear(point->course[0]); near >= 0 && taken.insert(near).second) {
                placeOf_[point] = near;
            } else {
                placeOf_[point] = lineEnds_ + static_cast<int>(loose.size());
                loose.push_back({*file, point->line});
            }
        }
        ids_.resize(lineEnds_ + loose.size());
        if (!loose.empty() && !ends_.empty())
            reading.warn(loose[0], Core::tr("points with no free end of a line within 25 m, which no arc touches: %1"),
                         loose.size());
    }

    /// By their points, else by what the lines call their ends, and else by numbers.
    void nameJunctions(const Reading& reading) {
        NameIndex taken;
        const auto offer = [&](int junction, std::string_view id) {
            if (!id.empty() && ids_[junction].empty() && taken.find(id) < 0)
                taken.add(ids_[junction] = id);
        };
        for (const GeoFile& file : files)
            for (const GeoFeature& point : file.points)
                offer(placeOf_[&point], point.valueOf({"id", "node", "node_id", "osmid", "name", "label"}));
        std::vector<std::array<std::string_view, 2>> names;
        for (const GeoFile& file : files)
            std::ranges::transform(file.lines, std::back_inserter(names), namesOfEnds);
        // Lines that were drawn against their own "from" and "to" would give each end the other's name.
        std::map<int, std::string_view> claimed;
        bool agree = true;
        for (std::size_t index = 0; index < names.size(); ++index)
            for (const int side : {0, 1})
                if (!names[index][side].empty())
                    agree =
                        claimed.emplace(ends_[index][side], names[index][side]).first->second == names[index][side] &&
                        agree;
        for (const auto& [junction, name] : agree ? claimed : std::map<int, std::string_view>())
            offer(junction, name);
        for (int junction = 0, number = 0; junction < std::ssize(ids_); ++junction)
            while (ids_[junction].empty())
                if (const std::string id = std::to_string(++number); !reading.hasNode(id))
                    offer(junction, id);
    }

    void build(GeoFile& file, Reading& reading) {
        GraphBuilder builder(file.source, reading);
        Network& network = builder.network();
        const auto place = [&](int junction, Position otherwise) {
            const int node = reading.node(ids_[junction]);
            network.nodes[node].position = junction < lineEnds_ ? (*junctions_)[junction] : otherwise;
        };
        for (GeoFeature& point : file.points) {
            std::erase_if(point.properties, [](const auto& property) {
                return isOneOf(property.first,
                               {"x", "y", "lat", "latitude", "lon", "lng", "long", "longitude", "node", "node_id"});
            });
            builder.addNode(ids_[placeOf_[&point]], point.properties, point.line);
            place(placeOf_[&point], point.course[0]);
        }
        builder.finishNodes();

        const char* lengthName = file.isInDegrees ? "km" : "length";
        const int lengths = file.lines.empty() ? -1 : reading.column(lengthName);
        for (GeoFeature& feature : file.lines) {
            auto [tail, head] = ends_[built_++];
            const LineDirection direction = directionOfLine(feature, file.source.name);
            if (direction == LineDirection::against) {
                std::swap(tail, head);
                std::ranges::reverse(feature.course);
            }
            if (direction == LineDirection::unstated && !namesOfEnds(feature)[0].empty())
                unstated_.emplace(std::pair(tail, head), Place{file.source.name, feature.line});
            place(tail, {});
            place(head, {});
            GraphBuilder::Attributes values = feature.properties;
            std::erase_if(values, [](const auto& property) { return isOneOf(property.first, {"from", "to"}); });
            builder.addEdge(ids_[tail], ids_[head],
                            direction == LineDirection::unstated ? reading.options.map.linesAreOneWay
                                                                 : direction != LineDirection::both,
                            values, feature.line);
            const int arc = network.arcCount() - 1;
            if (network.columns[lengths].spelling(arc).empty())
                network.columns[lengths].setNumber(arc, lengthOf(feature.course, file.isInDegrees));
            reading.setShape(arc, feature.course);
        }
        network.geographic = file.isInDegrees;
        if (file.isFromOpenStreetMap)
            reading.map().isFromOpenStreetMap = true;
        if (std::ranges::any_of(file.lines,
                                [](const GeoFeature& line) { return !line.valueOf({"highway"}).empty(); }) &&
            file.isFromOpenStreetMap)
            reading.warn({file.source.name}, Core::tr("one-way streets are applied, but not who may use each way; for "
                                                      "that, open an .osm or .osm.pbf extract"));
    }

    static Decimal lengthOf(const Polyline& course, bool isInDegrees) {
        double length = isInDegrees ? kmAlong(course) : 0;
        for (std::size_t next = 1; !isInDegrees && next < course.size(); ++next)
            length += std::hypot(course[next].x - course[next - 1].x, course[next].y - course[next - 1].y);
        return Decimal::fromDouble(std::round(length * 1e6) / 1e6);
    }

    /// On the screen such ends look joined.
    void warnOfLooseEnds(Reading& reading) const {
        std::vector<int> degrees(lineEnds_);
        for (const auto& [tail, head] : ends_) {
            ++degrees[tail];
            ++degrees[head];
        }
        std::set<int> loose;
        Place first;
        std::size_t index = 0;
        for (const GeoFile& file : files) {
            for (const GeoFeature& feature : file.lines) {
                const std::array<int, 2> own = ends_[index++];
                for (const Position& point : feature.course)
                    if (const int at = junctions_->find(point); at >= 0 && at != own[0] && at != own[1])
                        loose.insert(at);
                for (const int end : own)
                    if (const int other = degrees[end] == 1 ? junctions_->nearMissOf(end) : -1;
                        other >= 0 && other != own[0] && other != own[1])
                        loose.insert(std::min(end, other));
                first = first.file.empty() && !loose.empty() ? Place{file.source.name, feature.line} : first;
            }
        }
        if (!loose.empty())
            reading.warn(
                first,
                Core::tr("places where a line ends on the middle of another, or just misses its end, and is not "
                         "joined to it: %1; split the lines there"),
                loose.size());
    }

    void warnOfDirections(Reading& reading) const {
        const auto hasOpposite = [this](const auto& one) {
            return one.first.first != one.first.second && unstated_.contains({one.first.second, one.first.first});
        };
        if (const auto found = std::ranges::find_if(unstated_, hasOpposite);
            found != unstated_.end() && !reading.options.map.linesAreOneWay)
            reading.notes.push_back(
                makeMessage(Code::maybeOneWay, {found->second.file},
                            Core::tr("the lines were read as two-way, but %1 of them have a twin in "
                                     "the other direction, so they may be meant as one-way"),
                            std::ranges::count_if(unstated_, hasOpposite)));
    }

    std::optional<Junctions> junctions_;
    int lineEnds_ = 0;                     ///< the junctions after these are points that no line ends at
    std::vector<std::array<int, 2>> ends_; ///< of all files' lines
    std::map<const GeoFeature*, int> placeOf_;
    std::vector<std::string> ids_;
    std::size_t built_ = 0;
    /// The lines that name their ends but no direction.
    std::map<std::pair<int, int>, Place> unstated_;
};

} // namespace

void readGeoJson(const TextFile& file, Reading& reading) {
    reading.gathering<LineGathering>().files.push_back(parseGeoJson(file, reading));
}

} // namespace paretoscope
