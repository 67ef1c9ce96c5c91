#pragma once

// A ranking of failures, as the command line prints it.

#include "core/decide/outages.h"

#include <iosfwd>

namespace paretoscope {

void writeOutagesTable(std::ostream& out, const OutageStudy& study, const std::vector<Outage>& outages);
void writeOutagesCsv(std::ostream& out, const OutageStudy& study, const std::vector<Outage>& outages);
void writeOutagesJson(std::ostream& out, const OutageStudy& study, const std::vector<Outage>& outages);

} // namespace paretoscope
