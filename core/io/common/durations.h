#pragma once

#include "core/io/common/table_cells.h"

namespace paretoscope {

/// A time such as 1:30, 26:00:07.5 or "2 days 01:30:00".
struct Clock {
    double seconds = 0; ///< with 1:30 as an hour and a half
    bool hasTwoParts = false;
};

std::optional<Clock> parseClock(std::string_view cell);
/// A quick test, which spares most files the search for times.
bool mayHoldClocks(std::string_view text);

/// The times among the cells of one attribute, which then counts in minutes.
class Durations {
public:
    explicit Durations(Heading heading = {}) : heading_(std::move(heading)) {}

    /// Each cell is shown here before any is read. `isTyped` is false for a workbook's own numbers and times.
    void see(std::string_view cell, int line, bool isTyped);
    /// The heading with the unit that it now has. Says how the times are read, or that other numbers clash.
    Heading settle(const std::string& file, Reading& reading);
    /// Nothing unless the cell is a time, of an attribute that has been settled as times.
    std::optional<Decimal> minutesIn(std::string_view cell) const;

private:
    Heading heading_;
    int clockLine_ = 0;
    int twoPartLine_ = 0;
    int plainLine_ = 0;
    bool anyFromWorkbook_ = false;
    bool inMinutes_ = false;
    bool startsWithMinutes_ = false;
};

} // namespace paretoscope
