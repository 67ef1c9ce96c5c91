#include "core/io/maps/geojson_features.h"

#include "core/io/text/json.h"
#include "core/io/text/json_fields.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// How often something has come up, and where first.
struct Occurrences {
    int count = 0;
    int line = 0;
    void add(int at) { line = count++ == 0 ? at : line; }
};

/// GDAL packs most of OpenStreetMap's tags into one property, as in `"lanes"=>"2","oneway"=>"yes"`.
void unpackDirections(GraphBuilder::Attributes& properties) {
    const auto packed =
        std::ranges::find(properties, "other_tags", [](const auto& property) { return property.first; });
    const std::string tags = packed == properties.end() ? "" : ',' + packed->second;
    for (const std::string key : {"oneway", "junction"}) {
        const std::string opening = ",\"" + key + "\"=>\"";
        if (const std::size_t at = tags.find(opening); at != std::string::npos) {
            const std::string rest = tags.substr(at + opening.size());
            properties.emplace_back(key, rest.substr(0, rest.find('"')));
        }
    }
}

class GeoJsonParser {
public:
    GeoJsonParser(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), fields_(file.name), found_{{file.name, {}}} {}

    GeoFile parse() {
        const JsonValue root = parseJson(file_);
        readObject(root, {});
        if (found_.lines.empty() && found_.points.empty())
            fail(Code::badInput, {file_.name}, Core::tr("the file has neither lines nor points"));
        settleCoordinates(root.find("crs"));
        for (const char* key : {"copyright", "attribution"})
            if (const JsonValue* credit = root.find(key))
                found_.isFromOpenStreetMap =
                    found_.isFromOpenStreetMap || folded(credit->text).find("openstreetmap") != std::string::npos;
        warnOf(areas_, Core::tr("areas and features without a geometry, which are left out: %1"));
        warnOf(scattered_,
               Core::tr("features of several separate lines, each of which gets all the feature’s values: %1"));
        return std::move(found_);
    }

private:
    using Type = JsonValue::Type;

    void warnOf(Occurrences seen, Phrase phrase) {
        if (seen.count > 0)
            reading_.warn({file_.name, seen.line}, phrase, seen.count);
    }

    const std::vector<JsonValue>& listIn(const JsonValue& object, std::string_view key) const {
        return fields_.member(object, key, Type::array).children;
    }

    void readObject(const JsonValue& object, const GraphBuilder::Attributes& properties) {
        reading_.checkStop(file_.name);
        const JsonValue* member = object.find("type");
        const std::string_view type = member ? trimmed(member->text) : "";
        if (sameName(type, "FeatureCollection") || sameName(type, "GeometryCollection")) {
            for (const JsonValue& item :
                 listIn(object, sameName(type, "FeatureCollection") ? "features" : "geometries"))
                readObject(item, properties);
        } else if (sameName(type, "Feature")) {
            featureLine_ = object.line;
            const JsonValue* geometry = object.find("geometry");
            geometry && geometry->type != Type::null ? readObject(*geometry, propertiesOf(object))
                                                     : areas_.add(object.line);
        } else {
            readGeometry(object, type, properties);
        }
    }

    void readGeometry(const JsonValue& geometry, std::string_view type, const GraphBuilder::Attributes& properties) {
        const int line = featureLine_ > 0 ? featureLine_ : geometry.line;
        if (!isOneOf(type, {"Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"}))
            fields_.complain(
                geometry,
                Core::tr("this is not GeoJSON: “type” should be a FeatureCollection, a Feature or a geometry"));
        const JsonValue& coordinates = fields_.member(geometry, "coordinates", Type::array);
        if (coordinates.children.empty() || isOneOf(type, {"Polygon", "MultiPolygon"})) {
            areas_.add(line);
        } else if (sameName(type, "Point")) {
            found_.points.push_back({{positionIn(coordinates)}, properties, line});
        } else if (sameName(type, "MultiPoint")) {
            for (const JsonValue& point : coordinates.children)
                found_.points.push_back({{positionIn(point)}, properties, line});
        } else {
            readLines(sameName(type, "LineString") ? std::span(&coordinates, 1) : coordinates.children, properties,
                      line);
        }
    }

    /// Parts that follow on from each other are one line.
    void readLines(std::span<const JsonValue> parts, const GraphBuilder::Attributes& properties, int line) {
        const std::size_t first = found_.lines.size();
        for (const JsonValue& part : parts) {
            if (part.type != Type::array || part.children.size() < 2)
                fields_.complain(part, Core::tr("a line needs at least two points"));
            Polyline course(part.children.size());
            std::ranges::transform(part.children, course.begin(),
                                   [this](const JsonValue& point) { return positionIn(point); });
            Polyline* before = found_.lines.size() > first ? &found_.lines.back().course : nullptr;
            // A line across the date line is cut there.
            if (before && before->back().y == course.front().y &&
                (before->back().x == course.front().x ||
                 (std::abs(course.front().x) == 180 && std::abs(before->back().x) == 180)))
                before->insert(before->end(), course.begin() + 1, course.end());
            else
                found_.lines.push_back({std::move(course), properties, line});
        }
        if (found_.lines.size() > first + 1)
            scattered_.add(line);
    }

    Position positionIn(const JsonValue& json) {
        // Scripts often leave the numbers in quotes.
        const auto numberAt = [&](std::size_t index) {
            return json.type == Type::array && json.children.size() >= 2
                       ? Decimal::parse(trimmed(json.children[index].text))
                       : std::nullopt;
        };
        const std::optional<Decimal> x = numberAt(0);
        const std::optional<Decimal> y = numberAt(1);
        if (!x || !y)
            fields_.complain(json,
                             Core::tr("a point should be a longitude and then a latitude, as in [11.575, 48.137]"));
        const Position position{x->toDouble(), y->toDouble()};
        if (!(std::abs(position.x) + std::abs(position.y) < limits::coefficient))
            fields_.complain(json, Core::tr("the number %1 is too large"),
                             std::max(std::abs(position.x), std::abs(position.y)));
        if (!isOnTheGlobe(position))
            offTheGlobe_.add(json.line);
        return position;
    }

    GraphBuilder::Attributes propertiesOf(const JsonValue& feature) {
        GraphBuilder::Attributes properties;
        if (const JsonValue* all = feature.find("properties"); all && all->type == Type::object)
            for (const JsonValue& value : all->children)
                if (value.type != Type::null)
                    properties.emplace_back(composed(value.key), value.type == Type::array || value.type == Type::object
                                                                     ? writeJson(value)
                                                                     : composed(value.text));
        unpackDirections(properties);
        const auto has = [&](std::string_view name) {
            return std::ranges::any_of(properties,
                                       [name](const auto& property) { return sameName(property.first, name); });
        };
        found_.isFromOpenStreetMap = found_.isFromOpenStreetMap || has("osm_id") || has("osmid") || has("@id");
        if (const JsonValue* id = feature.find("id"); id && !id->text.empty() && !has("id"))
            properties.emplace_back("id", id->text);
        return properties;
    }

    void settleCoordinates(const JsonValue* system) {
        const std::string name = system && system->type != Type::null ? writeJson(*system) : "";
        const JsonValue* properties = system ? system->find("properties") : nullptr;
        const JsonValue* shown = properties ? properties->find("name") : nullptr;
        found_.isInDegrees = offTheGlobe_.count == 0 && (name.empty() || namesDegrees(name));
        if (!found_.isInDegrees && name.empty())
            reading_.warn(
                {file_.name, offTheGlobe_.line},
                Core::tr("this is no longitude followed by a latitude, so the file is read as a plan without a map"));
        else if (!found_.isInDegrees)
            reading_.warn({file_.name, system->line},
                          Core::tr("the coordinates are in %1, so the file is read as a plan without a map; for a map, "
                                   "save it in WGS 84"),
                          excerpt(shown ? shown->text : name));
    }

    const TextFile& file_;
    Reading& reading_;
    JsonFields fields_;
    GeoFile found_;
    int featureLine_ = 0;
    Occurrences areas_;
    Occurrences scattered_;
    Occurrences offTheGlobe_;
};

} // namespace

std::string_view GeoFeature::valueOf(std::initializer_list<std::string_view> names) const {
    for (const std::string_view name : names)
        for (const auto& [key, value] : properties)
            if (sameName(key, name) && !trimmed(value).empty())
                return trimmed(value);
    return {};
}

GeoFile parseGeoJson(const TextFile& file, Reading& reading) {
    return GeoJsonParser(file, reading).parse();
}

} // namespace paretoscope
