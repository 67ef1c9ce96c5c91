#include "core/model/label_markup.h"

#include <algorithm>

namespace paretoscope {
namespace {

constexpr TexSymbol knownSymbols[]{
    {"alpha", "α"},   {"beta", "β"},    {"gamma", "γ"},  {"delta", "δ"},  {"varepsilon", "ε"}, {"epsilon", "ε"},
    {"epsilon", "ϵ"}, {"zeta", "ζ"},    {"eta", "η"},    {"theta", "θ"},  {"vartheta", "ϑ"},   {"iota", "ι"},
    {"kappa", "κ"},   {"lambda", "λ"},  {"mu", "μ"},     {"nu", "ν"},     {"xi", "ξ"},         {"pi", "π"},
    {"varpi", "ϖ"},   {"rho", "ρ"},     {"varrho", "ϱ"}, {"sigma", "σ"},  {"varsigma", "ς"},   {"tau", "τ"},
    {"upsilon", "υ"}, {"varphi", "φ"},  {"phi", "ϕ"},    {"chi", "χ"},    {"psi", "ψ"},        {"omega", "ω"},
    {"Gamma", "Γ"},   {"Delta", "Δ"},   {"Theta", "Θ"},  {"Lambda", "Λ"}, {"Xi", "Ξ"},         {"Pi", "Π"},
    {"Sigma", "Σ"},   {"Upsilon", "Υ"}, {"Phi", "Φ"},    {"Psi", "Ψ"},    {"Omega", "Ω"},      {"le", "≤"},
    {"leq", "≤"},     {"ge", "≥"},      {"geq", "≥"},    {"ne", "≠"},     {"neq", "≠"},        {"approx", "≈"},
    {"pm", "±"},      {"times", "×"},   {"cdot", "·"},   {"infty", "∞"},  {"to", "→"},         {"sum", "∑"},
    {"partial", "∂"}};

bool isLatinLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isLabelDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isPartOfWord(char c) {
    return isLatinLetter(c) || isLabelDigit(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}

std::size_t lengthWhile(std::string_view text, bool (*fits)(char)) {
    return static_cast<std::size_t>(std::ranges::find_if_not(text, fits) - text.begin());
}

/// In bytes, of the first character.
std::size_t characterLength(std::string_view text) {
    return text.empty() ? 0 : 1 + lengthWhile(text.substr(1), [](char c) { return (c & 0xc0) == 0x80; });
}

/// With both braces; 0 unless the text starts with a whole group.
std::size_t groupLength(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0; text.starts_with('{') && at < text.size(); at += text[at] == '\\' ? 2 : 1)
        if ((depth += (text[at] == '{') - (text[at] == '}')) == 0)
            return at + 1;
    return 0;
}

class LabelReader {
public:
    LabelReader(std::string_view label, bool isLatex) : isLatex_(isLatex) { read(label, {}); }

    std::vector<TextRun> runs;

private:
    struct State {
        TextRun::Level level = TextRun::Level::base;
        bool isMath = false;
        bool isUpright = false;
        int depth = 0;
    };

    void add(std::string_view text, const State& state, bool isItalic = false) {
        if (runs.empty() || runs.back().level != state.level || runs.back().isItalic != isItalic)
            runs.push_back({{}, state.level, isItalic});
        runs.back().text += text;
    }

    void read(std::string_view text, State state) {
        constexpr int deepest = 16;
        if (++state.depth > deepest)
            return add(text, state);
        while (!text.empty()) {
            const char first = text[0];
            std::size_t used = first == '\\'                  ? readCommand(text, state)
                               : first == '_' || first == '^' ? readScript(text, state)
                               : first == '$'                 ? readMath(text, state)
                               : isLatex_ || state.isMath     ? readGroup(text, state)
                                                              : 0;
            if (used == 0) {
                const bool isMinus = first == '-' && (state.isMath || state.level == TextRun::Level::superscript);
                add(isMinus                    ? "−"
                    : first == '~' && isLatex_ ? " "
                                               : text.substr(0, 1),
                    state, state.isMath && !state.isUpright && isLatinLetter(first));
                used = 1;
            }
            text.remove_prefix(used);
        }
    }

    // Each of these returns how many bytes it has read, or 0 if the text does not start with its kind of markup.

    std::size_t readGroup(std::string_view text, const State& state) {
        const std::size_t length = groupLength(text);
        if (length > 0)
            read(text.substr(1, length - 2), state);
        return length;
    }

    std::size_t readMath(std::string_view text, State state) {
        const std::size_t end = text.find('$', 1);
        if (end == std::string_view::npos || end == 1)
            return 0;
        // Two prices in one label are no formula.
        const std::string_view inside = text.substr(1, end - 1);
        const bool isFormula = inside.find_first_of("_^\\") != std::string_view::npos && !inside.ends_with(' ') &&
                               inside.find_first_of(" /)],") != 0 && !inside.ends_with('(');
        if (!isFormula && !isLatex_)
            return 0;
        state.isMath = true;
        read(inside, state);
        return end + 1;
    }

    std::size_t readCommand(std::string_view text, State state) {
        const bool isTex = isLatex_ || state.isMath;
        const std::string_view name = text.substr(1, lengthWhile(text.substr(1), isLatinLetter));
        const std::string_view rest = text.substr(1 + name.size());
        if (name.empty()) {
            if (rest.find_first_of(isTex ? "_^$%&#{}" : "_^$") == 0)
                add(rest.substr(0, 1), state);
            else if (isTex && rest.find_first_of(" ,;\\") == 0)
                add(" ", state);
            else
                return 0;
            return 2;
        }
        if (const auto* symbol = std::ranges::find(knownSymbols, name, &TexSymbol::command);
            symbol != std::end(knownSymbols)) {
            add(symbol->character, state);
            const bool spaceEndsName = state.isMath && rest.size() > 1 && rest[0] == ' ' && isLatinLetter(rest[1]);
            return 1 + name.size() + (rest.starts_with("{}") ? 2 : spaceEndsName ? 1 : 0);
        }
        if (!isTex || groupLength(rest) == 0) {
            add(text.substr(0, 1 + name.size()), state);
            return 1 + name.size();
        }
        state.isUpright = state.isUpright || name == "mathrm" || name.starts_with("text");
        if (name == "textsubscript" || name == "textsuperscript")
            state.level = name == "textsubscript" ? TextRun::Level::subscript : TextRun::Level::superscript;
        const std::size_t used = 1 + name.size() + readGroup(rest, state);
        if (name == "frac")
            add("/", state);
        return used;
    }

    std::size_t readScript(std::string_view text, State state) {
        const std::string_view rest = text.substr(1);
        state.level = text[0] == '_' ? TextRun::Level::subscript : TextRun::Level::superscript;
        if (const std::size_t length = readGroup(rest, state))
            return 1 + length;
        const std::size_t length = !state.isMath            ? bareScriptLength(text)
                                   : rest.starts_with('\\') ? 1 + lengthWhile(rest.substr(1), isLatinLetter)
                                                            : characterLength(rest);
        read(rest.substr(0, length), state);
        return length > 0 ? 1 + length : 0;
    }

    /// Without braces, only what no name looks like: km^2, x_1 and λ_max, but not plant_1 or x_axis.
    std::size_t bareScriptLength(std::string_view text) const {
        const std::string_view before = runs.empty() ? std::string_view() : runs.back().text;
        if (before.empty() || before.ends_with(' '))
            return 0;
        const std::size_t sign = text.starts_with("^-") ? 1 : 0;
        const std::size_t digits = lengthWhile(text.substr(1 + sign), isLabelDigit);
        if (text[0] == '^')
            return digits > 0 ? sign + digits : 0;
        const auto endsInLoneLetterOf = [&](std::size_t bytes) {
            return before.size() == bytes ||
                   std::string_view(" ([,=+*/<>").find(before[before.size() - bytes - 1]) != std::string_view::npos;
        };
        const bool isGreek = before.size() >= 2 && (before[before.size() - 2] & 0xfe) == 0xce;
        if (isGreek ? !endsInLoneLetterOf(2) : !(isLatinLetter(before.back()) && endsInLoneLetterOf(1)))
            return 0;
        const std::size_t length = digits == 0 && isGreek ? lengthWhile(text.substr(1), isLatinLetter) : digits;
        return 1 + length < text.size() && isPartOfWord(text[1 + length]) ? 0 : length;
    }

    bool isLatex_;
};

} // namespace

std::vector<TextRun> runsOf(std::string_view label, LabelStyle style) {
    if (style == LabelStyle::plain)
        return {{std::string(label)}};
    return LabelReader(label, style == LabelStyle::latex && isSoundLatex(label)).runs;
}

bool hasMarkup(std::string_view label) {
    return !label.empty() && runsOf(label, LabelStyle::formatted) != runsOf(label, LabelStyle::plain);
}

bool isSoundLatex(std::string_view label) {
    int depth = 0;
    bool isMath = false;
    bool hasCommand = false;
    for (std::size_t at = 0; at < label.size(); ++at) {
        const char c = label[at];
        if (c == '\\') {
            if (++at == label.size())
                return false;
            hasCommand = hasCommand || isLatinLetter(label[at]);
            isMath = label[at] == '(' || (isMath && label[at] != ')');
            continue;
        }
        isMath = isMath != (c == '$');
        depth += (c == '{') - (c == '}');
        // A command may take an underscore in its argument, as \ref does.
        const bool isStrayScript = (c == '_' || c == '^') && !isMath && !(hasCommand && depth > 0);
        if (depth < 0 || c == '%' || c == '&' || c == '#' || isStrayScript)
            return false;
    }
    return depth == 0 && !isMath;
}

std::span<const TexSymbol> texSymbols() {
    return knownSymbols;
}

} // namespace paretoscope
