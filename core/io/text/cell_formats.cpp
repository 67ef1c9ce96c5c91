#include "core/io/text/cell_formats.h"

#include "core/model/cell_words.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"

#include <fmt/core.h>

#include <charconv>
#include <chrono>
#include <cmath>
#include <map>

namespace paretoscope {
namespace {

constexpr std::int64_t millisecondsADay = 86'400'000;

std::string clockOf(std::int64_t milliseconds) {
    const std::int64_t seconds = std::abs(milliseconds) / 1000;
    const std::int64_t rest = std::abs(milliseconds) % 1000;
    return fmt::format("{}{}:{:02}:{:02}{}", milliseconds < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60,
                       seconds % 60, rest == 0 ? "" : fmt::format(".{:03}", rest));
}

std::string dateOf(std::int64_t milliseconds, bool countsFrom1904) {
    using namespace std::chrono;
    const sys_days epoch = countsFrom1904 ? year(1904) / 1 / 1 : year(1899) / 12 / 30;
    const year_month_day date(epoch + days(milliseconds / millisecondsADay));
    const std::int64_t time = milliseconds % millisecondsADay;
    return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                       static_cast<unsigned>(date.day()), time == 0 ? "" : " " + clockOf(time));
}

std::string numberOf(std::string_view stored, double value) {
    // Every digit of a whole number counts, since it may be an id.
    constexpr double exactlyWhole = 9'007'199'254'740'992;
    if (stored.find_first_not_of("0123456789") == std::string_view::npos && !stored.starts_with('0'))
        return std::string(stored);
    if (value == std::floor(value) && std::abs(value) <= exactlyWhole)
        return std::to_string(static_cast<std::int64_t>(value));
    // A spreadsheet shows fifteen digits, and the decimals beyond them were never typed.
    return std::abs(value) > exactlyWhole ? fmt::format("{}", value) : fmt::format("{:.15g}", value);
}

std::optional<unsigned> escapeAt(std::string_view text) {
    unsigned code = 0;
    if (text.size() < 7 || !text.starts_with("_x") || text[6] != '_' ||
        std::from_chars(text.data() + 2, text.data() + 6, code, 16).ptr != text.data() + 6)
        return std::nullopt;
    return code;
}

void appendUtf8(std::string& text, unsigned code) {
    const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(following == 0 ? code : (0xFF80U >> following) | code >> 6 * following);
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6)
        text += static_cast<char>(0x80U | (code >> shift & 0x3FU));
}

} // namespace

CellFormats::CellFormats(pugi::xml_node styleSheet, bool countsFrom1904) : countsFrom1904_(countsFrom1904) {
    std::map<int, Kind> own;
    for (const pugi::xml_node format : childNamed(styleSheet, "numFmts").children())
        own[format.attribute("numFmtId").as_int()] = kindOf(format.attribute("formatCode").value());
    for (const pugi::xml_node style : childNamed(styleSheet, "cellXfs").children()) {
        const int id = style.attribute("numFmtId").as_int();
        kinds_.push_back(own.contains(id) ? own[id] : builtInKind(id));
    }
}

CellFormats::Kind CellFormats::builtInKind(int id) {
    if (id == 1)
        return Kind::whole;
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (within(18, 21) || within(32, 33) || within(45, 47))
        return Kind::time;
    return within(14, 22) || within(27, 31) || within(34, 36) || within(50, 58) ? Kind::date : Kind::number;
}

CellFormats::Kind CellFormats::kindOf(std::string_view code) {
    if (code == "0")
        return Kind::whole;
    // What is left without quoted text, colours, conditions and languages.
    std::string letters;
    bool elapsed = false;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        if (code[at] == '"' || code[at] == '[') {
            const std::size_t close = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
            elapsed = elapsed || (code[at] == '[' &&
                                  isOneOf(code.substr(at + 1, close - at - 1), {"h", "hh", "m", "mm", "s", "ss"}));
            at = close;
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            ++at;
        } else {
            letters += code[at];
        }
    }
    letters = folded(letters);
    const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
    if (elapsed)
        return Kind::time;
    // Some writers leave a unit after the digits without quotes, as in "0.0 km".
    if (has("#?") || letters.starts_with("general") || letters.find('0') < letters.find_first_of("ymdhs"))
        return Kind::number;
    // An m before the hours is a month, unless it is the minutes of m:ss.
    const bool hasMonth = letters.find('m') < letters.find('h') && (has("dh") || !has("s"));
    return has("y") || hasMonth ? Kind::date : has("hs") ? Kind::time : has("d") ? Kind::date : Kind::number;
}

std::string CellFormats::spelling(std::string_view stored, std::size_t style) const {
    constexpr double lastDay = 2'958'465; // of the year 9999
    const double value = Decimal::parse(stored).value_or(Decimal{}).toDouble();
    const Kind kind = style < kinds_.size() && std::abs(value) <= lastDay ? kinds_[style] : Kind::number;
    if (kind == Kind::number || kind == Kind::whole || (kind == Kind::date && value < 0))
        return numberOf(stored, value);
    const std::int64_t milliseconds = std::llround(value * millisecondsADay);
    // pandas and openpyxl may give a time of day the style of a date.
    return kind == Kind::time || value < 1 ? clockOf(milliseconds) : dateOf(milliseconds, countsFrom1904_);
}

bool CellFormats::mayBeDays(std::string_view stored, std::size_t style) const {
    if (style >= kinds_.size() || kinds_[style] != Kind::whole)
        return false;
    const Decimal days = Decimal::parse(stored).value_or(Decimal{});
    const auto isWhole = [](double value) { return std::abs(value - std::round(value)) < tolerance::wholeMinutes; };
    return hasFloatNoise(days) && isWhole(days.toDouble() * 24 * 60) && !isWhole(days.toDouble() * 60);
}

std::string unescapedCellText(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        std::optional<unsigned> code = escapeAt(text);
        if (!code) {
            plain += text[0];
            text.remove_prefix(1);
            continue;
        }
        text.remove_prefix(7);
        if (const std::optional<unsigned> low = escapeAt(text); *code >> 10 == 0x36 && low && *low >> 10 == 0x37) {
            code = 0x10000 + ((*code & 0x3FFU) << 10 | (*low & 0x3FFU));
            text.remove_prefix(7);
        }
        if (*code != '\r' || !(text.starts_with('\n') || escapeAt(text) == unsigned{'\n'}))
            appendUtf8(plain, *code < ' ' ? ' ' : *code >> 11 == 0x1B ? 0xFFFD : *code);
    }
    for (char& c : plain)
        c = c == '\n' || c == '\r' ? ' ' : c;
    return plain;
}

} // namespace paretoscope
