#include "core/io/programs/program_names.h"

namespace paretoscope {
namespace {

constexpr std::size_t longestName = 255;
constexpr std::size_t longestStem = 240;

bool continuesLetter(char byte) {
    return (byte & 0xC0) == 0x80;
}

std::string cutAt(const std::string& name, std::size_t end) {
    while (end > 0 && end < name.size() && continuesLetter(name[end]))
        --end;
    return name.substr(0, end);
}

} // namespace

void SpeltNames::spell(const std::vector<std::string>& own, const Respelling& respell) {
    std::vector<std::size_t> changed;
    for (const std::string& name : own) {
        if (names_.emplace_back(respell(name)) == name && taken_.find(name) < 0)
            taken_.add(name);
        else
            changed.push_back(names_.size() - 1);
    }
    for (const std::size_t index : changed) {
        names_[index] = another(names_[index]);
        if (!own[index].empty() && changes_++ == 0)
            firstChange_ = {own[index], names_[index]};
    }
}

std::string SpeltNames::another(std::string wish) {
    const std::string stem = cutAt(wish, longestStem);
    for (int number = taken_.size() + 1; taken_.find(wish) >= 0; ++number)
        wish = stem + "_" + std::to_string(number);
    taken_.add(wish);
    return wish;
}

void SpeltNames::noteChanges(std::initializer_list<const SpeltNames*> lists, std::string_view format,
                             std::vector<Message>& notes) {
    int count = 0;
    const SpeltNames* first = nullptr;
    for (const SpeltNames* list : lists) {
        count += list->changes_;
        first = first || list->changes_ == 0 ? first : list;
    }
    if (first)
        notes.push_back(makeMessage(
            Code::note, {}, Core::tr("names that %1 cannot hold were changed, such as %2 to %3 (names: %4)"), format,
            excerpt(first->firstChange_.first), excerpt(first->firstChange_.second), count));
}

std::string withinNameLimit(const std::string& name) {
    return name.size() > longestName ? cutAt(name, longestStem) : name;
}

std::string inAscii(std::string_view name) {
    // The letters from U+00C0 to U+017F.
    constexpr std::string_view unaccented = "AAAAAAACEEEEIIIIDNOOOOO_OUUUUYTsaaaaaaaceeeeiiiidnooooo_ouuuuyty"
                                            "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
                                            "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    static_assert(unaccented.size() == 0x180 - 0xC0);
    std::string ascii;
    for (std::size_t at = 0; at < name.size(); ++at) {
        const auto byte = static_cast<unsigned char>(name[at]);
        if (byte < 0x80)
            ascii += name[at];
        else if (byte >= 0xC3 && byte <= 0xC5 && at + 1 < name.size())
            ascii += unaccented[(byte - 0xC3) * 64 + (name[at + 1] & 0x3F)];
        else if (!continuesLetter(name[at]))
            ascii += '_';
    }
    return ascii;
}

} // namespace paretoscope
