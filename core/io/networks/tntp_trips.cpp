// The _trips files of the Transportation Networks for Research collection.

#include "core/io/common/reading.h"
#include "core/io/text/line_reader.h"
#include "core/model/names.h"

#include <cmath>

namespace paretoscope {

void readTntpTrips(const TextFile& file, Reading& reading) {
    std::string origin;
    std::optional<double> declared;
    double total = 0;
    for (LineReader lines(file, reading.options.stop); lines.next();) {
        const std::string_view line = trimmed(lines.line());
        if (constexpr std::string_view key = "<TOTAL OD FLOW>"; sameName(line.substr(0, key.size()), key))
            declared = lines.coefficient(trimmed(line.substr(key.size())));
        if (line.starts_with('<') || line.starts_with('~'))
            continue;
        if (sameName(lines.fields()[0], "origin")) {
            lines.expectFields(2, 2, "Origin NODE");
            origin = lines.fields()[1];
            continue;
        }
        for (std::size_t start = 0, end = 0; start < line.size(); start = end + 1) {
            end = std::min(line.find(';', start), line.size());
            const std::string_view entry = trimmed(line.substr(start, end - start));
            const std::size_t colon = entry.find(':');
            if (!entry.empty() && (origin.empty() || colon == std::string_view::npos))
                lines.fail(Core::tr("expected “Origin 1”, and below it trips such as “2 : 100;”"));
            if (entry.empty())
                continue;
            const Decimal amount = lines.decimal(trimmed(entry.substr(colon + 1)));
            total += amount.toDouble();
            reading.addDemand(origin, trimmed(entry.substr(0, colon)), amount, lines.place());
        }
    }
    // The collection's own totals are rounded.
    constexpr double leeway = 1e-4;
    if (declared && std::abs(*declared - total) > leeway * *declared + 1)
        reading.notes.push_back(makeMessage(
            Code::warning, {file.name}, Core::tr("the header declares %1 trips but the file has %2; is it cut short?"),
            *declared, std::round(total)));
}

} // namespace paretoscope
