#include "core/question/overrides.h"

namespace paretoscope {

Overrides::Overrides(std::initializer_list<std::pair<std::string_view, std::string>> flags) {
    for (const auto& [flag, value] : flags)
        set(flag, value);
}

Overrides Overrides::fromLibrary(const api::Question& given) {
    Overrides overrides;
    for (const Declaration& declaration : declarations())
        if (Override change = declaration.fromLibrary ? declaration.fromLibrary(given) : Override())
            overrides.byFlag_[declaration.flag.name] = std::move(change);
    return overrides;
}

void Overrides::set(std::string_view flag, const std::string& value) {
    byFlag_.insert_or_assign(std::string(flag), flagNamed(flag).parse(value));
}

Request Overrides::appliedTo(Request saved) const {
    for (const auto& [flag, change] : byFlag_)
        change(saved);
    return saved;
}

} // namespace paretoscope
