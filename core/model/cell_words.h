#pragma once

#include "core/model/decimal.h"

namespace paretoscope {

/// 1 or -1 for infinity, as programs and people spell it; 0 for anything else.
int signOfInfinity(std::string_view text);
bool meansNotANumber(std::string_view text);
/// Also for a capacity that says so in words.
bool meansUnlimited(std::string_view text);

/// `true`, `yes` and 1, or their opposites, in any letter case.
std::optional<bool> flagIn(std::string_view text);

/// What a few hundred roundings leave, or one subtraction of near neighbours.
constexpr std::int64_t noiseIsOnePartIn = 10'000'000'000'000;

/// A fraction with as many digits as a floating-point number holds, so that its last ones are not to be trusted.
bool hasFloatNoise(Decimal number);

/// In lower case: "MaxFlow_2 (t)" is max, flow and t.
std::vector<std::string> wordsOf(std::string_view name);
bool hasWord(std::string_view name, std::initializer_list<std::string_view> wanted);

/// Whether a column's name speaks of a bound on what flows, or of a supply or demand.
bool namesAmount(std::string_view name);
bool namesCost(std::string_view name);
/// A cost that is paid once, for opening or setting up.
bool namesCharge(std::string_view name);

} // namespace paretoscope
