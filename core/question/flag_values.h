#pragma once

// Reading the values of flags. Each function throws std::invalid_argument, saying what it expected.

#include "core/question/request.h"

namespace paretoscope {

[[noreturn]] void rejectValue(const std::string& text, const std::string& expected);
std::string joinedByBars(const std::vector<std::string>& words);

/// At the commas outside brackets, so that a heading such as "cost (€, net)" stays whole.
std::vector<std::string> splitList(const std::string& list);
/// The same, but an empty list has no names, and so takes saved ones away.
std::vector<std::string> parseNames(const std::string& list);
/// The same, but the comma within `@LAT,LON` separates nothing.
std::vector<std::string> parseNodes(const std::string& list);

Decimal parseDecimal(const std::string& text, const std::string& expected);
/// An empty text takes a saved amount away.
std::optional<Decimal> parseAmount(const std::string& text);
/// As in 0.01 or 1%. An empty text, or 0, takes a saved gap away.
std::optional<Decimal> parseGap(const std::string& text);
std::vector<std::string> parseLimits(const std::string& list);
int parseCount(const std::string& text, int least, int most);
double parseSeconds(const std::string& text);
/// As in 500, 500M or 1.5GB.
std::size_t parseSize(const std::string& text);

Missing parseMissing(const std::string& text);
Branching::Cuts parseCuts(const std::string& list);
Part parsePart(const std::string& text);

/// What `NAME=LOW:HIGH` says.
struct VariedRange {
    std::string name{};
    Decimal low{};
    Decimal high{};
};
VariedRange parseVariedRange(const std::string& text);
/// The text itself, if it is that or empty.
std::string parseVariation(const std::string& text);

} // namespace paretoscope
