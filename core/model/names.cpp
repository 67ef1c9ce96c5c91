#include "core/model/names.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace paretoscope {
namespace {

/// A code point and its length in UTF-8.
struct Letter {
    utf8proc_int32_t code = 0;
    std::size_t size = 0; ///< zero where the bytes are not UTF-8
};

Letter firstLetterOf(std::string_view text) {
    Letter letter;
    const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
    letter.size = std::max<utf8proc_ssize_t>(utf8proc_iterate(bytes, std::ssize(text), &letter.code), 0);
    return letter;
}

std::string spellingOf(utf8proc_int32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    return {bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data())};
}

/// Empty unless the two make a letter of Latin-1, of Latin Extended-A or of Romanian. Names go into fingerprints as
/// they are composed, so this set may never grow.
std::string withAccent(char base, Letter mark) {
    std::array<utf8proc_int32_t, 2> codes{static_cast<unsigned char>(base), mark.code};
    if (mark.size == 0 || codes[0] >= 0x80 || utf8proc_normalize_utf32(codes.data(), 2, UTF8PROC_COMPOSE) != 1)
        return {};
    const auto joined = static_cast<char32_t>(codes[0]);
    return joined <= U'ž' || (joined >= U'Ș' && joined <= U'ț') ? spellingOf(codes[0]) : std::string();
}

/// A saved project may hold two attributes that differ only in the case of other letters, so this set may never grow.
bool isFolded(char32_t code) {
    return (code <= U'ž' && code != U'Ÿ') || (code >= U'Α' && code <= U'Ϋ') || (code >= U'Ѐ' && code <= U'Я');
}

utf8proc_int32_t lowerCase(utf8proc_int32_t code) {
    // Unicode would make İ an i, which I is too, and Turkish tells names apart by that dot.
    return code == U'İ' ? U'ı' : utf8proc_tolower(code);
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    const auto blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && (blank(text.front()) || text.starts_with(noBreakSpace)))
        text.remove_prefix(blank(text.front()) ? 1 : noBreakSpace.size());
    while (!text.empty() && (blank(text.back()) || text.ends_with(noBreakSpace)))
        text.remove_suffix(blank(text.back()) ? 1 : noBreakSpace.size());
    return text;
}

std::string composed(std::string text) {
    constexpr char startOfMark = '\xCC';
    std::string result;
    std::size_t copied = 0;
    for (std::size_t at = text.find(startOfMark, 1); at != std::string::npos; at = text.find(startOfMark, at + 1)) {
        const Letter mark = firstLetterOf(std::string_view(text).substr(at));
        if (const std::string letter = withAccent(text[at - 1], mark); !letter.empty()) {
            result.append(text, copied, at - 1 - copied).append(letter);
            copied = at + mark.size;
        }
    }
    if (copied == 0)
        return text;
    result.append(text, copied);
    return result;
}

std::string folded(std::string_view text) {
    std::string result(text);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] >= 'A' && text[at] <= 'Z') {
            result[at] = static_cast<char>(text[at] - 'A' + 'a');
        } else if (static_cast<unsigned char>(text[at]) >= 0xC0) {
            if (const Letter letter = firstLetterOf(text.substr(at)); letter.size > 0 && isFolded(letter.code))
                std::ranges::copy(spellingOf(lowerCase(letter.code)), &result[at]);
        }
    }
    return result;
}

bool isValidUtf8(std::string_view text) {
    for (utf8proc_int32_t letter = 0; !text.empty();) {
        const utf8proc_ssize_t length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &letter);
        if (length <= 0)
            return false;
        text.remove_prefix(length);
    }
    return true;
}

bool sameName(std::string_view a, std::string_view b) {
    if (a.size() != b.size())
        return false;
    // Most names differ in an ASCII character, which is found without folding either.
    for (std::size_t at = 0; at < a.size(); ++at)
        if (static_cast<unsigned char>(a[at] | b[at]) < 0x80 && (a[at] | 0x20) != (b[at] | 0x20))
            return false;
    return folded(a) == folded(b);
}

std::string withoutAccents(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const Letter letter = firstLetterOf(text);
        std::array<utf8proc_int32_t, 4> parts{};
        const bool hasBase =
            letter.size > 1 &&
            utf8proc_decompose_char(letter.code, parts.data(), parts.size(), UTF8PROC_DECOMPOSE, nullptr) > 1 &&
            parts[0] < 0x80;
        const std::size_t size = std::max<std::size_t>(letter.size, 1);
        plain += hasBase ? spellingOf(parts[0]) : std::string(text.substr(0, size));
        text.remove_prefix(size);
    }
    return folded(plain);
}

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> spellings) {
    return std::ranges::any_of(spellings, [&](std::string_view spelling) { return sameName(name, spelling); });
}

bool matchesPattern(std::string_view pattern, std::string_view name) {
    std::size_t at = 0;
    std::size_t star = std::string_view::npos;
    for (std::size_t read = 0, resume = 0; read < name.size();) {
        if (at < pattern.size() && pattern[at] == '*') {
            star = ++at;
            resume = read;
        } else if (at < pattern.size() && (pattern[at] == '?' || pattern[at] == name[read])) {
            ++at;
            ++read;
        } else if (star == std::string_view::npos) {
            return false;
        } else {
            at = star;
            read = ++resume;
        }
    }
    return pattern.find_first_not_of('*', at) == std::string_view::npos;
}

std::string closestName(std::string_view name, const std::vector<std::string>& candidates) {
    const std::string wanted = folded(name);
    std::size_t bestDistance = std::min<std::size_t>(wanted.size() / 3 + 1, 3) + 1;
    std::string best;
    for (const std::string& candidate : candidates) {
        if (candidate.size() >= wanted.size() + bestDistance || wanted.size() >= candidate.size() + bestDistance)
            continue;
        const std::size_t distance = editDistance(wanted, folded(candidate));
        if (distance < bestDistance && distance < std::max(wanted.size(), candidate.size())) {
            bestDistance = distance;
            best = candidate;
        }
    }
    return best;
}

std::size_t NameIndex::slotOf(std::string_view name) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>{}(name)&mask;
    while (slots_[slot] >= 0 && names_[slots_[slot]] != name)
        slot = (slot + 1) & mask;
    return slot;
}

int NameIndex::find(std::string_view name) const {
    return slots_[slotOf(name)];
}

int NameIndex::add(std::string_view name) {
    const std::size_t slot = slotOf(name);
    if (slots_[slot] >= 0)
        return slots_[slot];
    slots_[slot] = size();
    names_.emplace_back(name);
    if (2 * names_.size() > slots_.size()) {
        slots_.assign(2 * slots_.size(), -1);
        for (int index = 0; index < size(); ++index)
            slots_[slotOf(names_[index])] = index;
    }
    return size() - 1;
}

} // namespace paretoscope
