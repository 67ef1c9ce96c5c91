#include "core/model/cell_words.h"

#include "core/model/names.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace paretoscope {
namespace {

std::string_view withoutSign(std::string_view text) {
    return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

} // namespace

int signOfInfinity(std::string_view text) {
    if (text.empty() || !isOneOf(withoutSign(text), {"inf", "infinity", "infinite", "∞", "1.#INF"}))
        return 0;
    return text.starts_with('-') ? -1 : 1;
}

bool meansNotANumber(std::string_view text) {
    return isOneOf(withoutSign(text), {"nan", "nan(ind)", "1.#QNAN", "1.#IND"});
}

bool meansUnlimited(std::string_view text) {
    return !text.empty() && (signOfInfinity(text) > 0 || sameName(text, "unlimited"));
}

std::optional<bool> flagIn(std::string_view text) {
    if (const std::optional<Decimal> number = Decimal::parse(text))
        return number->mantissa == 0 || number->toDouble() == 1 ? std::optional(number->mantissa != 0) : std::nullopt;
    if (isOneOf(text, {"true", "yes", "wahr", "ja"}))
        return true;
    return isOneOf(text, {"false", "no", "falsch", "nein"}) ? std::optional(false) : std::nullopt;
}

bool hasFloatNoise(Decimal number) {
    constexpr std::int64_t leastWithFifteenDigits = 100'000'000'000'000;
    while (std::abs(number.mantissa) >= leastWithFifteenDigits && number.mantissa % 10 == 0)
        number = {number.mantissa / 10, number.exponent + 1};
    // A huge count, even in cents, is exact.
    return std::abs(number.mantissa) >= leastWithFifteenDigits && number.exponent < -2;
}

std::vector<std::string> wordsOf(std::string_view name) {
    const auto isLower = [](char c) { return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80; };
    const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::vector<std::string> words;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= name.size(); ++at) {
        const bool isLetter = at < name.size() && (isLower(name[at]) || isUpper(name[at]));
        if (isLetter && !(at > start && isUpper(name[at]) && isLower(name[at - 1])))
            continue;
        if (at > start)
            words.push_back(folded(name.substr(start, at - start)));
        start = isLetter ? at : at + 1;
    }
    return words;
}

bool hasWord(std::string_view name, std::initializer_list<std::string_view> wanted) {
    return std::ranges::any_of(wordsOf(name), [&](const std::string& word) { return isOneOf(word, wanted); });
}

bool namesAmount(std::string_view name) {
    if (namesCost(name) ||
        hasWord(name, {"speed", "height", "width", "grade", "temperature", "used", "utilisation", "utilization"}))
        return false;
    if (hasWord(name, {"capacity",   "capacities", "cap",     "maxcap",    "throughput", "supply",
                       "supplies",   "demand",     "demands", "maxflow",   "minflow",    "upperbound",
                       "lowerbound", "ub",         "stock",   "inventory", "storage",    "production",
                       "kapazität",  "bedarf",     "angebot", "nachfrage", "capacité",   "capacidad"}))
        return true;
    // Alone, "min" is more often minutes.
    const std::vector<std::string> words = wordsOf(name);
    return hasWord(name, {"max", "maximum", "minimum", "limit", "upper", "lower", "bound"}) ||
           (words.size() > 1 && words[0] == "min");
}

bool namesCharge(std::string_view name) {
    const std::string lower = folded(name);
    return std::ranges::any_of(std::array{"fixed", "setup", "opening", "fixkosten"},
                               [&](const char* word) { return lower.find(word) != std::string::npos; });
}

bool namesCost(std::string_view name) {
    return hasWord(name, {"cost",   "costs",    "price",     "fee",    "toll",      "charge",   "penalty", "fixed",
                          "setup",  "handling", "time",      "delay",  "latency",   "duration", "dwell",   "revenue",
                          "profit", "emission", "emissions", "kosten", "fixkosten", "preis"});
}

} // namespace paretoscope
