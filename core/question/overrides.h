#pragma once

#include "core/question/declarations.h"

#include <map>

namespace paretoscope {

/// Changes to a saved request, as flags, the window and the installed library give them. Each replaces one member and
/// no other, also where its value is the default.
class Overrides {
public:
    Overrides() = default;
    /// Flags with their values, as for `set`.
    Overrides(std::initializer_list<std::pair<std::string_view, std::string>> flags);
    static Overrides fromLibrary(const api::Question& given);

    /// As the flag of this name, without its dashes, would. Throws std::invalid_argument, saying what was expected.
    void set(std::string_view flag, const std::string& value);
    bool sets(std::string_view flag) const { return byFlag_.contains(flag); }

    Request appliedTo(Request saved) const;

private:
    std::map<std::string, Override, std::less<>> byFlag_;
};

} // namespace paretoscope
