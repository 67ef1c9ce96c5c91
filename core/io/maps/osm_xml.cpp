#include "core/io/maps/street_gathering.h"
#include "core/io/text/xml.h"
#include "core/model/names.h"

#include <charconv>
#include <limits>

namespace paretoscope {
namespace {

class OsmXmlReader {
public:
    OsmXmlReader(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), xml_(file), streets_(reading.gathering<StreetGathering>()) {}

    void read() {
        if (localName(xml_.root().name()) != "osm")
            fail(Code::badInput, {file_.name, xml_.lineOf(xml_.root())},
                 Core::tr("this is not an OpenStreetMap extract: it needs an <osm> element with nodes and ways in it"));
        streets_.beginFile(file_, reading_);
        for (const pugi::xml_node element : xml_.root().children()) {
            reading_.checkStop(file_.name);
            // An editor keeps what has been deleted until that is uploaded.
            if (std::string_view(element.attribute("action").value()) == "delete" ||
                !element.attribute("visible").as_bool(true))
                continue;
            const std::string_view kind = element.name();
            if (kind == "node")
                streets_.addNode(idOf(element, "id"), positionOf(element), tagsOf(element), xml_.lineOf(element));
            else if (kind == "way")
                readWay(element);
            else if (kind == "remark")
                reading_.warn({file_.name, xml_.lineOf(element)},
                              Core::tr("the extract may be incomplete; its server says: %1"),
                              excerpt(trimmed(element.text().get())));
        }
    }

private:
    StreetGathering::Id idOf(pugi::xml_node element, const char* attribute) {
        const std::string_view digits = trimmed(element.attribute(attribute).value());
        StreetGathering::Id id = 0;
        const std::from_chars_result end = std::from_chars(digits.data(), digits.data() + digits.size(), id);
        if (end.ec != std::errc() || end.ptr != digits.data() + digits.size())
            fail(Code::badInput, {file_.name, xml_.lineOf(element)},
                 Core::tr("“%1” should be a whole number, not “%2”"), std::string_view(attribute), excerpt(digits));
        return id;
    }

    static Position positionOf(pugi::xml_node element) {
        const auto degrees = [element](const char* attribute) {
            const std::optional<Decimal> number = Decimal::parse(trimmed(element.attribute(attribute).value()));
            return number ? number->toDouble() : std::numeric_limits<double>::infinity();
        };
        return {degrees("lon"), degrees("lat")};
    }

    const OsmTags& tagsOf(pugi::xml_node element) {
        tags_.clear();
        for (const pugi::xml_node tag : element.children("tag"))
            tags_.add(tag.attribute("k").value(), trimmed(tag.attribute("v").value()));
        return tags_;
    }

    void readWay(pugi::xml_node way) {
        const int line = xml_.lineOf(way);
        std::vector<StreetGathering::Id> nodes;
        for (const pugi::xml_node reference : way.children("nd")) {
            nodes.push_back(idOf(reference, "ref"));
            // Overpass can put the coordinates here in place of listing the nodes.
            if (reference.attribute("lat"))
                streets_.addNode(nodes.back(), positionOf(reference), {}, line);
        }
        streets_.addWay(idOf(way, "id"), nodes, tagsOf(way), line);
    }

    const TextFile& file_;
    Reading& reading_;
    XmlFile xml_;
    StreetGathering& streets_;
    OsmTags tags_;
};

} // namespace

void readOsmXml(const TextFile& file, Reading& reading) {
    OsmXmlReader(file, reading).read();
}

} // namespace paretoscope
