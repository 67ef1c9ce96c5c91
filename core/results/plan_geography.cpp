#include "core/results/plan_geography.h"

#include "core/io/text/json.h"
#include "core/kinds/common/paths.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <sstream>

namespace paretoscope {
namespace {

using Properties = std::vector<std::pair<std::string, std::string>>;

void requireMap(const Network& network) {
    if (!network.geographic)
        fail(Code::badQuestion, {},
             Core::tr("this format needs the nodes’ latitude and longitude, which this network lacks"));
}

bool isRoute(const Result& result) {
    return result.kind == Kind::routes || result.kind == Kind::backup;
}

/// With its longitude from −180 to 180.
Position standardised(Position position) {
    return std::abs(position.x) <= 180 ? position : Position{std::remainder(position.x, 360), position.y};
}

Polyline lineAlong(const Network& network, std::span<const Entry> steps) {
    Polyline line;
    for (const Entry& step : steps) {
        Polyline course = courseOf(network, step.index);
        if (course.empty())
            for (const int node : {network.arcs[step.index].tail, network.arcs[step.index].head})
                if (const std::optional<Position>& position = network.nodes[node].position)
                    course.push_back(*position);
        if (step.value < 0)
            std::ranges::reverse(course);
        std::ranges::transform(course, std::back_inserter(line), standardised);
    }
    line.erase(std::unique(line.begin(), line.end()), line.end());
    return line;
}

std::string asCoordinates(Position position) {
    return fmt::format("[{}, {}]", position.x, position.y);
}

/// Cut where it crosses the date line, as RFC 7946 asks.
std::string lineGeometry(const Polyline& line) {
    if (line.size() < 2)
        return "null";
    std::vector<std::string> parts{asCoordinates(line[0])};
    for (std::size_t next = 1; next < line.size(); ++next) {
        const Position from = line[next - 1];
        if (const double east = line[next].x - from.x; std::abs(east) > 180 && std::abs(east) < 360) {
            const double edge = std::copysign(180, from.x);
            const double latitude = std::lerp(from.y, line[next].y, (edge - from.x) / std::remainder(east, 360));
            parts.back() += ", " + asCoordinates({edge, latitude});
            parts.push_back(asCoordinates({-edge, latitude}));
        }
        parts.back() += ", " + asCoordinates(line[next]);
    }
    return parts.size() == 1
               ? fmt::format(R"({{"type": "LineString", "coordinates": [{}]}})", parts[0])
               : fmt::format(R"({{"type": "MultiLineString", "coordinates": [[{}]]}})", fmt::join(parts, "], ["));
}

std::string asNumber(std::optional<double> value) {
    return value && std::isfinite(*value) ? fmt::format("{:.15g}", *value + 0.0) : "null";
}

/// A name that is taken gets a further underscore.
std::string asObject(const Properties& properties) {
    std::set<std::string> taken;
    std::string members;
    for (auto [key, value] : properties) {
        while (!taken.insert(key).second)
            key += '_';
        members += (members.empty() ? "" : ", ") + jsonString(key) + ": " + value;
    }
    return '{' + members + '}';
}

struct Track {
    std::vector<Entry> steps;
    std::vector<std::optional<double>> values;
};

std::vector<Track> tracksOf(const GeographicPlan& whole) {
    const Plan& plan = whole.plan;
    std::vector<Track> tracks(whole.result.kind == Kind::backup ? 2 : 1,
                              {{}, std::vector<std::optional<double>>(plan.totals.size())});
    for (const PlanRow& row : plan.rows) {
        Track& track = tracks[row.isBackup ? 1 : 0];
        track.steps.insert(track.steps.end(), row.steps.begin(), row.steps.end());
        for (std::size_t k = 0; k < plan.totals.size(); ++k)
            if (plan.addsUp[k])
                track.values[k] = track.values[k].value_or(0) + row.values[k].value_or(0);
    }
    if (tracks.size() == 1)
        tracks[0].values.assign(plan.totals.begin(), plan.totals.end());
    return tracks;
}

class FeatureList {
public:
    explicit FeatureList(const GeographicPlan& whole) : whole_(whole), network_(whole.network) {}

    void addRoutes() {
        const std::vector<Track> tracks = tracksOf(whole_);
        for (const Track& track : tracks)
            add(&track == tracks.data() ? "route" : "backup", lineGeometry(lineAlong(network_, track.steps)),
                {{"from", jsonString(junctionName(network_, whole_.result.source))},
                 {"to", jsonString(junctionName(network_, whole_.result.target))},
                 {"via", jsonString(describePath(network_, whole_.result.source, track.steps, SIZE_MAX / 4))}},
                track.values);
    }

    void addFlow() {
        std::map<int, const PlanRow*> nodes;
        for (const PlanRow& row : whole_.plan.rows) {
            if (row.subject == PlanRow::Subject::site)
                nodes[row.item] = &row;
            if (row.subject != PlanRow::Subject::arc)
                continue;
            const int from = startOf(network_, row.steps[0]);
            const int to = network_.arcs[row.item].otherEnd(from);
            nodes.insert({{from, nullptr}, {to, nullptr}});
            add("arc", lineGeometry(lineAlong(network_, row.steps)),
                withAmounts(
                    {{"from", nameOf(from)}, {"to", nameOf(to)}, {"name", jsonString(network_.arcName(row.item))}},
                    row),
                row.values);
        }
        for (const auto& [node, site] : nodes) {
            const std::optional<Position>& position = network_.nodes[node].position;
            const Properties own{{"name", nameOf(node)}, {"supply", asNumber(network_.nodes[node].supply.toDouble())}};
            add(site ? "site" : "node",
                position ? R"({"type": "Point", "coordinates": )" + asCoordinates(standardised(*position)) + '}'
                         : "null",
                site ? withAmounts(own, *site) : own, site ? site->values : std::vector<std::optional<double>>());
        }
    }

    Properties valued(Properties properties, const std::vector<std::optional<double>>& values) const {
        for (std::size_t k = 0; k < values.size(); ++k)
            properties.emplace_back(whole_.result.frontier.objectives[k].name, asNumber(values[k]));
        return properties;
    }

    std::vector<std::string> features;

private:
    std::string nameOf(int node) const { return jsonString(network_.nodes[node].name()); }

    static Properties withAmounts(Properties properties, const PlanRow& row) {
        properties.insert(properties.end(), {{"amount", asNumber(row.amount)},
                                             {"capacity", asNumber(row.capacity)},
                                             {"use", asNumber(row.useOfCapacity())}});
        return properties;
    }

    void add(const char* kind, const std::string& geometry, Properties properties,
             const std::vector<std::optional<double>>& values) {
        properties.emplace(properties.begin(), "kind", jsonString(kind));
        features.push_back(fmt::format(R"({{"type": "Feature", "properties": {}, "geometry": {}}})",
                                       asObject(valued(std::move(properties), values)), geometry));
    }

    const GeographicPlan& whole_;
    const Network& network_;
};

void addGpxText(pugi::xml_node parent, const char* name, std::string text) {
    // XML has no way to write these.
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    if (!text.empty())
        parent.append_child(name).text() = text.c_str();
}

pugi::xml_node addGpxPoint(pugi::xml_node parent, const char* name, Position position) {
    pugi::xml_node point = parent.append_child(name);
    point.append_attribute("lat") = fmt::format("{:.7f}", position.y).c_str();
    point.append_attribute("lon") = fmt::format("{:.7f}", position.x == 180 ? -180 : position.x).c_str();
    return point;
}

} // namespace

std::string GeographicPlan::asGeoJson() const {
    requireMap(network);
    FeatureList list(*this);
    isRoute(result) ? list.addRoutes() : list.addFlow();
    const std::string credit(creditOf(network));
    return fmt::format(
        "{{\"type\": \"FeatureCollection\", \"name\": {}, \"description\": {},{}\n \"totals\": {},\n \"features\": [\n "
        " {}\n]}}\n",
        jsonString(title), jsonString(remark), credit.empty() ? "" : " \"attribution\": " + jsonString(credit) + ',',
        asObject(list.valued({}, {plan.totals.begin(), plan.totals.end()})), fmt::join(list.features, ",\n  "));
}

std::string GeographicPlan::asGpx() const {
    requireMap(network);
    if (!isRoute(result))
        fail(Code::badQuestion, {}, Core::tr("only a route can be written as GPX; write a flow as .geojson"));
    pugi::xml_document document;
    pugi::xml_node gpx = document.append_child("gpx");
    gpx.append_attribute("version") = "1.1";
    gpx.append_attribute("creator") = "Paretoscope";
    gpx.append_attribute("xmlns") = "http://www.topografix.com/GPX/1/1";
    pugi::xml_node metadata = gpx.append_child("metadata");
    addGpxText(metadata, "name", title);
    addGpxText(metadata, "desc", remark);
    if (!creditOf(network).empty()) {
        pugi::xml_node copyright = metadata.append_child("copyright");
        copyright.append_attribute("author") = "OpenStreetMap contributors";
        addGpxText(copyright, "license", "https://www.openstreetmap.org/copyright");
    }

    for (const int end : {result.source, result.target})
        if (const std::optional<Position>& position = network.nodes[end].position)
            addGpxText(addGpxPoint(gpx, "wpt", standardised(*position)), "name", junctionName(network, end));
    for (const Track& track : tracksOf(*this)) {
        constexpr std::size_t roomForName = 80;
        std::vector<std::string> values;
        for (std::size_t k = 0; k < track.values.size(); ++k)
            if (const Objective& objective = result.frontier.objectives[k]; track.values[k])
                values.emplace_back(
                    trimmed(fmt::format("{} {:.6g} {}", objective.name, track.values[k].value_or(0), objective.unit)));
        pugi::xml_node element = gpx.append_child("trk");
        addGpxText(element, "name", describePath(network, result.source, track.steps, roomForName));
        addGpxText(element, "desc", fmt::format("{}", fmt::join(values, ", ")));
        pugi::xml_node segment = element.append_child("trkseg");
        for (const Position& point : lineAlong(network, track.steps))
            addGpxPoint(segment, "trkpt", point);
    }
    std::ostringstream out;
    document.save(out, " ");
    return std::move(out).str();
}

std::optional<Message> GeographicPlan::warning() const {
    std::set<std::string> unplaced;
    for (const PlanRow& row : plan.rows)
        for (const Entry& step : row.steps)
            for (const int node : {network.arcs[step.index].tail, network.arcs[step.index].head})
                if (!network.nodes[node].position)
                    unplaced.insert(network.nodes[node].name());
    if (unplaced.empty())
        return std::nullopt;
    return makeMessage(Code::warning, {}, Core::tr("these nodes have no position, so no line leads to them: %1"),
                       listOf({unplaced.begin(), unplaced.end()}, 6));
}

} // namespace paretoscope
