#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace paretoscope {

/// Without leading and trailing blanks, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// Joins Latin letters with the accents that follow them, which is how macOS tends to write ü.
std::string composed(std::string text);

/// Lower case for the Latin, Greek and Cyrillic letters in common use, to compare names in any letter case. It keeps
/// every length in bytes.
std::string folded(std::string_view text);
bool sameName(std::string_view a, std::string_view b);
/// Folded, and without accents: a name as one types it on a foreign keyboard.
std::string withoutAccents(std::string_view text);
bool isValidUtf8(std::string_view text);
bool isOneOf(std::string_view name, std::initializer_list<std::string_view> spellings);

/// In the pattern, * stands for any run of characters and ? for any one.
bool matchesPattern(std::string_view pattern, std::string_view name);

/// The candidate that `name` is most likely a misspelling of; empty when none is near.
std::string closestName(std::string_view name, const std::vector<std::string>& candidates);

/// Numbers distinct names in the order they are first seen.
class NameIndex {
public:
    /// -1 for a name that was never added.
    int find(std::string_view name) const;
    /// The name's number, which is `size()` before the call if it is new.
    int add(std::string_view name);
    int size() const { return static_cast<int>(names_.size()); }
    const std::vector<std::string>& names() const { return names_; }

private:
    std::size_t slotOf(std::string_view name) const;

    std::vector<std::string> names_;
    std::vector<int> slots_ = std::vector<int>(16, -1);
};

} // namespace paretoscope
