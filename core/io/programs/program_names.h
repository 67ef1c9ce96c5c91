#pragma once

#include "core/model/names.h"
#include "core/model/program.h"

#include <functional>

namespace paretoscope {

/// Gives a name that a format can hold, and leaves alone one that it can hold already.
using Respelling = std::function<std::string(const std::string&)>;

/// Distinct names for a format. Whatever it can hold keeps its name, unless that repeats.
class SpeltNames {
public:
    template <class Item>
    SpeltNames(const std::vector<Item>& items, const Respelling& respell) {
        std::vector<std::string> own;
        own.reserve(items.size());
        for (const Item& item : items)
            own.push_back(item.name);
        spell(own, respell);
    }

    const std::string& operator[](std::size_t index) const { return names_[index]; }
    const std::vector<std::string>& all() const { return names_; }
    /// A name for something that the writer adds, as near to `wish` as is free.
    std::string another(std::string wish);

    /// Adds one note on all that were changed, if any were.
    static void noteChanges(std::initializer_list<const SpeltNames*> lists, std::string_view format,
                            std::vector<Message>& notes);

private:
    void spell(const std::vector<std::string>& own, const Respelling& respell);

    std::vector<std::string> names_;
    NameIndex taken_;
    int changes_ = 0;
    std::pair<std::string, std::string> firstChange_;
};

/// Other solvers stop at 255 bytes. This cuts between letters, and leaves room for a number to tell two names apart.
std::string withinNameLimit(const std::string& name);

/// Latin letters lose their accents, and any other character beyond ASCII becomes `_`.
std::string inAscii(std::string_view name);

} // namespace paretoscope
