#pragma once

#include "core/io/common/reading.h"
#include "core/io/networks/graph_builder.h"

namespace paretoscope {

struct GeoFeature {
    Polyline course; ///< of a point, only that
    GraphBuilder::Attributes properties;
    int line = 0;

    /// The first of these properties that has a value, in any letter case; empty if none has.
    std::string_view valueOf(std::initializer_list<std::string_view> names) const;
};

/// The lines and the points of one GeoJSON file.
struct GeoFile {
    TextFile source; ///< without its text
    std::vector<GeoFeature> lines{};
    std::vector<GeoFeature> points{};
    bool isInDegrees = true;
    bool isFromOpenStreetMap = false;
};

/// Warns of whatever else the file holds.
GeoFile parseGeoJson(const TextFile& file, Reading& reading);

} // namespace paretoscope
