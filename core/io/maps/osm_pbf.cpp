#include "core/io/maps/street_gathering.h"
#include "core/model/limits.h"
#include "core/model/names.h"

#include <osmium/io/pbf_input.hpp>
#include <osmium/osm/node.hpp>
#include <osmium/osm/way.hpp>

namespace paretoscope {
namespace {

class OsmPbfReader {
public:
    OsmPbfReader(const TextFile& bytes, Reading& reading)
        : file_(bytes), reading_(reading), streets_(reading.gathering<StreetGathering>()) {}

    void read() {
        streets_.beginFile(file_, reading_);
        // A pool of our own, whose thread ends with the reading.
        osmium::thread::Pool pool(1);
        osmium::io::Reader reader(osmium::io::File(file_.text.data(), file_.text.size(), "pbf"), pool,
                                  osmium::osm_entity_bits::node | osmium::osm_entity_bits::way,
                                  osmium::io::read_meta::no);
        if (reader.header().has_multiple_object_versions())
            fail(Code::unsupported, {file_.name},
                 Core::tr("this file holds the map’s history; open an extract of one date"));
        while (const osmium::memory::Buffer buffer = reader.read()) {
            reading_.checkStop(file_.name);
            for (const osmium::Node& node : buffer.select<osmium::Node>())
                streets_.addNode(node.id(), positionOf(node.location()), tagsOf(node.tags()), 0);
            for (const osmium::Way& way : buffer.select<osmium::Way>())
                readWay(way);
        }
        reader.close();
    }

private:
    static Position positionOf(osmium::Location location) {
        return location.valid() ? Position{location.lon(), location.lat()} : Position{0, limits::coefficient};
    }

    /// The list is keys and values in turn, each ended by a zero. libosmium's own iterator would run past its end if a
    /// damaged file had a further zero within one.
    const OsmTags& tagsOf(const osmium::TagList& list) {
        std::string_view rest(reinterpret_cast<const char*>(list.data()), list.byte_size());
        rest.remove_prefix(sizeof list);
        const auto take = [&rest] {
            const std::string_view word = rest.substr(0, rest.find('\0'));
            rest.remove_prefix(std::min(word.size() + 1, rest.size()));
            return word;
        };
        tags_.clear();
        while (!rest.empty()) {
            const std::string_view key = take();
            const std::string_view value = take();
            if (!isValidUtf8(value))
                throw osmium::pbf_error("a tag is not UTF-8");
            tags_.add(key, value);
        }
        return tags_;
    }

    void readWay(const osmium::Way& way) {
        std::vector<StreetGathering::Id> nodes;
        for (const osmium::NodeRef& reference : way.nodes()) {
            nodes.push_back(reference.ref());
            if (reference.location().valid())
                streets_.addNode(reference.ref(), positionOf(reference.location()), {}, 0);
        }
        streets_.addWay(way.id(), nodes, tagsOf(way.tags()), 0);
    }

    const TextFile& file_;
    Reading& reading_;
    StreetGathering& streets_;
    OsmTags tags_;
};

} // namespace

bool isOsmPbf(std::string_view bytes) {
    // The header's length, and then its first field, which is its type.
    constexpr std::string_view type = "\x0A\x09OSMHeader";
    return bytes.size() > 4 && bytes[0] == 0 && bytes.substr(4).starts_with(type);
}

void readOsmPbf(const TextFile& bytes, Reading& reading) {
    if (bytes.text.empty())
        fail(Code::badInput, {bytes.name}, Core::tr("the file is empty"));
    try {
        OsmPbfReader(bytes, reading).read();
    } catch (const Error&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& fault) {
        fail(Code::badInput, {bytes.name}, Core::tr("the extract is damaged or cut short; fetch it again (%1)"),
             excerpt(fault.what()));
    }
}

} // namespace paretoscope
