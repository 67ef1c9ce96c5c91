#include "core/io/common/durations.h"

#include "core/io/common/reading.h"
#include "core/model/cell_words.h"
#include "core/model/decimal.h"

#include <fmt/core.h>

#include <algorithm>

namespace paretoscope {
namespace {

std::optional<double> takeDigits(std::string_view& text, std::size_t least, std::size_t most) {
    const auto count = static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
    if (count < least || count > most)
        return std::nullopt;
    double value = 0;
    for (const char digit : text.substr(0, count))
        value = 10 * value + (digit - '0');
    text.remove_prefix(count);
    return value;
}

bool take(std::string_view& text, std::string_view start) {
    const bool found = text.starts_with(start);
    text.remove_prefix(found ? start.size() : 0);
    return found;
}

std::optional<double> takeSixtieths(std::string_view& text) {
    const std::optional<double> part = take(text, ":") ? takeDigits(text, 2, 2) : std::nullopt;
    return part && *part < 60 ? part : std::nullopt;
}

} // namespace

std::optional<Clock> parseClock(std::string_view cell) {
    const double sign = take(cell, "-") ? -1 : 1;
    std::optional<double> hours = takeDigits(cell, 1, 9);
    double days = 0;
    if (hours && take(cell, " day")) {
        // Python's way, in which only the days are negative.
        days = sign * *hours;
        for (const std::string_view optional : {"s", ",", " ", "+"})
            take(cell, optional);
        if (cell.empty())
            return Clock{86'400 * days};
        hours = takeDigits(cell, 1, 2);
    }
    const std::optional<double> minutes = hours ? takeSixtieths(cell) : std::nullopt;
    if (!hours || !minutes)
        return std::nullopt;
    const bool hasTwoParts = cell.empty();
    std::optional<double> seconds = hasTwoParts ? std::optional(0.0) : takeSixtieths(cell);
    if (seconds && (take(cell, ".") || take(cell, ",")) && std::ranges::all_of(cell, isDigit)) {
        *seconds += Decimal::parse("0." + std::string(cell)).value_or(Decimal{}).toDouble();
        cell = {};
    }
    if (!seconds || !cell.empty())
        return std::nullopt;
    const double clock = 3600 * *hours + 60 * *minutes + *seconds;
    return Clock{days != 0 ? 86'400 * days + clock : sign * clock, hasTwoParts && days == 0};
}

bool mayHoldClocks(std::string_view text) {
    for (std::size_t at = 0; (at = text.find(':', at + 1)) != std::string_view::npos;)
        if (at + 1 < text.size() && isDigit(text[at - 1]) && isDigit(text[at + 1]))
            return true;
    return false;
}

void Durations::see(std::string_view cell, int line, bool isTyped) {
    if (const std::optional<Clock> clock = parseClock(cell)) {
        clockLine_ = clockLine_ == 0 ? line : clockLine_;
        twoPartLine_ = twoPartLine_ == 0 && clock->hasTwoParts ? line : twoPartLine_;
        anyFromWorkbook_ = anyFromWorkbook_ || !isTyped;
    } else if (plainLine_ == 0 && parseCellNumber(cell).value_or(CellNumber{}).value.mantissa != 0) {
        plainLine_ = line;
    }
}

Heading Durations::settle(const std::string& file, Reading& reading) {
    const bool isText =
        hasWord(heading_.name, {"departure", "departs", "dep", "arrival", "arrives", "arr", "start", "end", "opens",
                                "closes", "updated", "scale", "ratio", "id", "name", "label", "code"});
    if (clockLine_ == 0 || (isText && !anyFromWorkbook_))
        return heading_;
    startsWithMinutes_ = isOneOf(heading_.unit, {"m:ss", "mm:ss", "min:s", "min:sec"});
    const bool saysMinutes = isOneOf(heading_.unit, {"min", "mins", "minutes"});
    const std::string name = excerpt(heading_.name);
    if (plainLine_ > 0 && !saysMinutes) {
        reading.notes.push_back(
            makeMessage(Code::warning, {file, plainLine_},
                        Core::tr("“%1” has a plain number here but a time in row %2, so its times stay text; write all "
                                 "alike, or put “(min)” after the heading if the plain ones are minutes"),
                        name, clockLine_));
        return heading_;
    }
    inMinutes_ = true;
    if (twoPartLine_ > 0 && !startsWithMinutes_)
        reading.notes.push_back(makeMessage(
            heading_.unit.empty() || folded(heading_.unit).starts_with('h') ? Code::note : Code::warning,
            {file, twoPartLine_},
            Core::tr("“%1” is counted in minutes, with 1:30 as 90; for minutes and seconds, give it the unit “m:ss”"),
            name));
    else if (!saysMinutes)
        reading.note({file, clockLine_}, Core::tr("the times of “%1” are counted in minutes"), name);
    return {heading_.name, saysMinutes ? heading_.unit : "min"};
}

std::optional<Decimal> Durations::minutesIn(std::string_view cell) const {
    const std::optional<Clock> clock = inMinutes_ ? parseClock(cell) : std::nullopt;
    if (!clock)
        return std::nullopt;
    return Decimal::parse(
        fmt::format("{:.15g}", clock->seconds / (clock->hasTwoParts && startsWithMinutes_ ? 3600 : 60)));
}

} // namespace paretoscope
