#include "core/io/text/line_reader.h"

#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/program.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

std::optional<Decimal> parseLeniently(std::string_view field) {
    if (const std::optional<Decimal> plain = Decimal::parse(field))
        return plain;
    constexpr std::string_view minusSign = "−";
    std::string text =
        field.starts_with(minusSign) ? "-" + std::string(field.substr(minusSign.size())) : std::string(field);
    std::ranges::replace_if(
        text, [](char c) { return c == 'd' || c == 'D'; }, 'e');
    return Decimal::parse(text);
}

} // namespace

void splitAtBlanks(std::string_view text, std::vector<std::string_view>& fields) {
    fields.clear();
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        const bool noBreakSpace = at + 1 < text.size() && text[at] == '\xC2' && text[at + 1] == '\xA0';
        if (at < text.size() && static_cast<unsigned char>(text[at]) > ' ' && !noBreakSpace)
            continue;
        if (at > start)
            fields.push_back(text.substr(start, at - start));
        at += noBreakSpace ? 1 : 0;
        start = at + 1;
    }
}

bool LineReader::next() {
    while (!rest_.empty()) {
        if (stop_.stop_requested())
            paretoscope::fail(Code::stopped, {file_.name}, Core::tr("reading was stopped"));
        line_ = rest_.substr(0, rest_.find('\n'));
        rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
        ++number_;
        splitAtBlanks(line_, fields_);
        if (!fields_.empty())
            return true;
    }
    return false;
}

void LineReader::expectFields(std::size_t least, std::size_t most, std::string_view form) const {
    if (fields_.size() < least || fields_.size() > most)
        fail(Core::tr("expected “%1” but found “%2”"), form, excerpt(trimmed(line_)));
}

Decimal LineReader::decimal(std::string_view field) const {
    const std::optional<Decimal> number = parseLeniently(field);
    if (!number)
        fail(Core::tr("“%1” is not a number; write it like 12.5 or -3e4"), excerpt(field));
    return *number;
}

double LineReader::coefficient(std::string_view field) const {
    const double value = decimal(field).toDouble();
    if (std::abs(value) >= limits::coefficient)
        paretoscope::fail(Code::limit, place(), Core::tr("the coefficient %1 reaches the limit of 1e20"),
                          excerpt(field));
    return value;
}

double LineReader::bound(std::string_view field) const {
    if (isOneOf(field, {"inf", "+inf", "infinity", "+infinity", "-inf", "-infinity"}))
        return field.starts_with('-') ? -infinity : infinity;
    const double value = decimal(field).toDouble();
    return std::abs(value) >= limits::coefficient ? std::copysign(infinity, value) : value;
}

std::int64_t LineReader::count(std::string_view field, std::int64_t limit) const {
    const double value = decimal(field).toDouble();
    if (value > static_cast<double>(limit))
        paretoscope::fail(Code::limit, place(), Core::tr("%1 is more than the limit of %2"), excerpt(field), limit);
    if (value < 0 || value != std::floor(value))
        fail(Core::tr("“%1” should be a count: a whole number from 0 up"), excerpt(field));
    return static_cast<std::int64_t>(value);
}

int LineReader::ordinal(std::string_view field, std::int64_t largest) const {
    const std::optional<Decimal> number = Decimal::parse(field);
    const double value = number ? number->toDouble() : 0;
    if (value < 1 || value > static_cast<double>(largest) || value != std::floor(value))
        fail(Core::tr("“%1” should be a whole number from 1 to %2, as the header declares"), excerpt(field), largest);
    return static_cast<int>(value);
}

Numbering::Numbering(std::int64_t declared, const TextFile& file, std::function<int(int)> make)
    : declared_(declared), make_(std::move(make)) {
    constexpr std::int64_t alwaysBelieved = 10'000;
    if (declared <= alwaysBelieved + std::ssize(file.text) / 8)
        for (int number = 1; number <= declared; ++number)
            all_.push_back(make_(number));
}

int Numbering::indexOf(const LineReader& lines, std::string_view field) {
    const int number = lines.ordinal(field, declared_);
    if (number <= std::ssize(all_))
        return all_[number - 1];
    const auto [item, isNew] = mentioned_.try_emplace(number);
    if (isNew)
        item->second = make_(number);
    return item->second;
}

} // namespace paretoscope
