#include "core/question/flag_values.h"

#include "core/model/limits.h"
#include "core/model/message.h"
#include "core/model/names.h"
#include "core/model/position.h"
#include "core/question/objective_limits.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <climits>
#include <cmath>

namespace paretoscope {

void rejectValue(const std::string& text, const std::string& expected) {
    throw std::invalid_argument(fmt::format("expected {}, not “{}”", expected, excerpt(text)));
}

std::string joinedByBars(const std::vector<std::string>& words) {
    return fmt::format("{}", fmt::join(words, "|"));
}

std::vector<std::string> splitList(const std::string& list) {
    std::vector<std::string> names(1);
    int depth = 0;
    for (const char c : list) {
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        if (c == ',' && depth <= 0)
            names.emplace_back();
        else
            names.back() += c;
    }
    return names;
}

std::vector<std::string> parseNames(const std::string& list) {
    return trimmed(list).empty() ? std::vector<std::string>() : splitList(list);
}

std::vector<std::string> parseNodes(const std::string& list) {
    std::vector<std::string> nodes;
    for (const std::string& name : parseNames(list)) {
        if (!nodes.empty() && parseCoordinates(trimmed(nodes.back() + ',' + name)))
            nodes.back() += ',' + name;
        else
            nodes.push_back(name);
    }
    return nodes;
}

Decimal parseDecimal(const std::string& text, const std::string& expected) {
    const std::optional<Decimal> number = Decimal::parse(trimmed(text));
    if (!number)
        rejectValue(text, expected);
    return *number;
}

std::optional<Decimal> parseAmount(const std::string& text) {
    return text.empty() ? std::nullopt : std::optional(parseDecimal(text, "a number"));
}

std::optional<Decimal> parseGap(const std::string& text) {
    const std::string_view whole = trimmed(text);
    const bool isPercentage = whole.ends_with('%');
    std::optional<Decimal> gap =
        whole.empty() ? Decimal{} : Decimal::parse(trimmed(whole.substr(0, whole.size() - (isPercentage ? 1 : 0))));
    if (gap && isPercentage)
        gap->exponent -= 2;
    // Whoever writes 1 most likely means 1 %.
    if (!gap || gap->mantissa < 0 || gap->toDouble() >= 1)
        rejectValue(text, "a share below 1, such as 0.01 or 1%");
    return gap->mantissa == 0 ? std::nullopt : gap;
}

std::vector<std::string> parseLimits(const std::string& list) {
    std::vector<std::string> spellings = parseNames(list);
    for (const std::string& spelling : spellings)
        if (!splitLimit(spelling))
            rejectValue(spelling, "NAME=NUMBER");
    return spellings;
}

int parseCount(const std::string& text, int least, int most) {
    char* end = nullptr;
    const long long count = std::strtoll(text.c_str(), &end, 0);
    if (text.empty() || *end != '\0' || count < least || count > most)
        rejectValue(text, most == INT_MAX ? fmt::format("a whole number of at least {}", least)
                                          : fmt::format("a whole number from {} to {}", least, most));
    return static_cast<int>(count);
}

double parseSeconds(const std::string& text) {
    const std::string expected = "0 or more seconds";
    const double seconds = parseDecimal(text, expected).toDouble();
    if (seconds < 0 || !std::isfinite(seconds))
        rejectValue(text, expected);
    return seconds;
}

std::size_t parseSize(const std::string& text) {
    const std::size_t unitStart = text.find_last_of("0123456789. ") + 1;
    const std::string unit = folded(text.substr(unitStart));
    const double scale = isOneOf(unit, {"", "m", "mb", "mib"}) ? 1
                         : isOneOf(unit, {"g", "gb", "gib"})   ? 1024
                         : isOneOf(unit, {"t", "tb", "tib"})   ? 1024 * 1024
                                                               : 0;
    const double megabytes = scale * Decimal::parse(trimmed(text.substr(0, unitStart))).value_or(Decimal{}).toDouble();
    if (!(megabytes >= 1))
        rejectValue(text, "a size of at least 1M, such as 500M or 2G");
    constexpr std::size_t mostMegabytes = SIZE_MAX / megabyte;
    return static_cast<std::size_t>(std::min<double>(megabytes, mostMegabytes)) * megabyte;
}

Missing parseMissing(const std::string& text) {
    if (sameName(text, "typical"))
        return {Missing::typical};
    if (isOneOf(text, {"skip", "refuse"}))
        return {sameName(text, "skip") ? Missing::skip : Missing::refuse};
    return {Missing::fill, parseDecimal(text, "skip, refuse or a number")};
}

Branching::Cuts parseCuts(const std::string& list) {
    Branching::Cuts cuts;
    for (const std::string& name : parseNames(list)) {
        if (!isOneOf(trimmed(name), {"cover", "solver"}))
            rejectValue(list, "cover, solver or cover,solver");
        (sameName(trimmed(name), "cover") ? cuts.cover : cuts.solver) = true;
    }
    return cuts;
}

VariedRange parseVariedRange(const std::string& text) {
    const std::string expected = "NAME=LOW:HIGH, with LOW below HIGH";
    const std::size_t sign = text.rfind('=');
    const std::size_t colon = text.find(':', sign);
    if (sign == 0 || colon == std::string::npos)
        rejectValue(text, expected);
    VariedRange range{std::string(trimmed(std::string_view(text).substr(0, sign))),
                      parseDecimal(text.substr(sign + 1, colon - sign - 1), expected),
                      parseDecimal(text.substr(colon + 1), expected)};
    if (const double span = range.high.toDouble() - range.low.toDouble(); span <= 0 || !std::isfinite(span))
        rejectValue(text, expected);
    return range;
}

std::string parseVariation(const std::string& text) {
    if (!text.empty())
        parseVariedRange(text);
    return text;
}

Part parsePart(const std::string& text) {
    Part part;
    const char* end = text.data() + text.size();
    const std::from_chars_result index = std::from_chars(text.data(), end, part.index);
    const bool isCut = index.ec == std::errc() && index.ptr != end && *index.ptr == '/';
    if (!isCut || std::from_chars(index.ptr + 1, end, part.count) != std::from_chars_result{end, {}})
        rejectValue(text, "something like 3/8");
    return part;
}

} // namespace paretoscope
