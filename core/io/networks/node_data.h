#pragma once

#include "core/io/common/reading.h"

namespace paretoscope {

/// What a node sends if it has both. One amount that is given in both signs counts once.
Decimal netSupply(Decimal supply, Decimal demand, const std::string& file, int line, const std::string& node);

/// Whether a coordinate system of this name or description is one of longitudes and latitudes.
bool namesDegrees(std::string_view coordinateSystem);
/// Whether every position could be a longitude and a latitude.
bool allInDegrees(const Network& network);

/// A file's `zone` values. They are flags unless they turn out to number districts.
class ZoneMarks {
public:
    void add(int node, std::string_view value);
    /// `doubt` is the code of the message if a 1 was taken for a flag.
    void apply(Network& network, Reading& reading, const std::string& file, Code doubt) const;

private:
    std::vector<int> inWords_;
    std::vector<int> ones_;
    bool namesDistricts_ = false;
};

} // namespace paretoscope
