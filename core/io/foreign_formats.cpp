#include "core/io/foreign_formats.h"

#include "core/io/text/line_reader.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>
#include <filesystem>

namespace paretoscope {
namespace {

struct ForeignFormat {
    std::string_view name;
    std::string_view extensions;
    std::string_view instead;
    std::string_view signature{};
};

constexpr std::array foreignFormats{
    ForeignFormat{"Excel 97–2003", "xls", ".xlsx, .csv", "\xD0\xCF\x11\xE0"},
    ForeignFormat{"Excel Binary Workbook", "xlsb", ".xlsx, .csv"},
    ForeignFormat{"OpenDocument", "ods fods odt", ".xlsx, .csv"},
    ForeignFormat{"Numbers", "numbers", ".xlsx, .csv"},
    ForeignFormat{"Word", "doc docx", ".xlsx, .csv"},
    ForeignFormat{"PDF", "pdf", ".xlsx, .csv", "%PDF-"},
    ForeignFormat{"Parquet", "parquet", ".csv", "PAR1"},
    ForeignFormat{"SQLite", "sqlite db", ".csv", "SQLite format"},
    ForeignFormat{"Access", "mdb accdb", ".xlsx, .csv"},
    ForeignFormat{"Shapefile", "shp shx dbf", ".geojson"},
    ForeignFormat{"GeoPackage", "gpkg", ".geojson"},
    ForeignFormat{"TopoJSON", "topojson", ".geojson"},
    ForeignFormat{"GPX", "gpx", ".geojson"},
    ForeignFormat{"KML", "kml kmz", ".geojson"},
    ForeignFormat{"bzip2", "bz2", ".osm, .osm.gz, .osm.pbf", "BZh"},
    ForeignFormat{"o5m", "o5m", ".osm, .osm.gz, .osm.pbf"},
    ForeignFormat{"GEXF", "gexf", ".graphml, .gml"},
    ForeignFormat{"Graphviz", "dot gv", ".graphml, .gml"},
    ForeignFormat{"Pajek", "paj", ".graphml, .gml", "*Vertices"},
    ForeignFormat{"Open Matrix", "omx", ".csv"},
    ForeignFormat{"AMPL", "nl", ".mod, .lp, .mps"},
    ForeignFormat{"GAMS", "gms gdx", ".lp, .mps"},
    ForeignFormat{"PNG", "png", ".xlsx, .csv", "\x89PNG"},
    ForeignFormat{"JPEG", "jpg jpeg", ".xlsx, .csv", "\xFF\xD8\xFF"},
};

} // namespace

void refuseForeignFormat(const std::string& name, std::string_view start) {
    std::filesystem::path path = folded(name);
    if (path.extension() == ".gz")
        path.replace_extension();
    const std::string extension = path.has_extension() ? path.extension().string().substr(1) : "";
    auto* found = std::ranges::find_if(foreignFormats, [&](const ForeignFormat& format) {
        std::vector<std::string_view> extensions;
        splitAtBlanks(format.extensions, extensions);
        return std::ranges::count(extensions, extension) > 0;
    });
    if (found == foreignFormats.end())
        found = std::ranges::find_if(foreignFormats, [&](const ForeignFormat& format) {
            return !format.signature.empty() && start.starts_with(format.signature) && extension != "xlsx";
        });
    if (found != foreignFormats.end())
        fail(Code::unsupported, {name},
             Core::tr("this is a file in the format %1, which Paretoscope does not read; save it as one of %2"),
             found->name, found->instead);
}

} // namespace paretoscope
