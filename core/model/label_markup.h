#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace paretoscope {

/// How the labels that a user types for a figure are read.
enum class LabelStyle { formatted, plain, latex };
inline constexpr std::array<std::string_view, 3> labelStyleNames{"formatted", "plain", "latex"};

/// A stretch of a label that is set in one way.
struct TextRun {
    enum class Level { base, subscript, superscript };

    std::string text{};
    Level level = Level::base;
    bool isItalic = false;

    bool operator==(const TextRun&) const = default;
};

/// Whatever is not clearly markup stays as it was typed. Of LaTeX, it gives what can be shown without LaTeX.
std::vector<TextRun> runsOf(std::string_view label, LabelStyle style);
/// Whether the formatted style shows it other than it is typed.
bool hasMarkup(std::string_view label);
/// False for text such as `50%` or `unit_cost`, at which LaTeX would stop.
bool isSoundLatex(std::string_view label);

/// A Greek letter or a sign, with its command in TeX's mathematics.
struct TexSymbol {
    std::string_view command;
    std::string_view character;
};

std::span<const TexSymbol> texSymbols();

} // namespace paretoscope
