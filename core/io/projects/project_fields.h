#pragma once

#include "core/io/text/json.h"
#include "core/model/limits.h"
#include "core/model/network.h"
#include "core/model/notebook.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

/// Reads the members of a project's objects, and fails at the line of one that is not what it should be.
class ProjectFields {
public:
    explicit ProjectFields(const TextFile& file) : file_(file) {}

protected:
    using Type = JsonValue::Type;

    template <class... Arguments>
    [[noreturn]] void complain(const JsonValue& value, Phrase phrase, const Arguments&... arguments) const {
        fail(Code::badInput, {file_.name, value.line}, phrase, arguments...);
    }

    const JsonValue& ofType(const JsonValue& value, Type type) const {
        constexpr const char* examples[] = {"null", "true", "12.5", "\"text\"", "[…]", "{…}"};
        if (value.type != type)
            complain(value,
                     value.key.empty() ? Core::tr("expected something like %2 here")
                                       : Core::tr("“%1” should be something like %2"),
                     excerpt(value.key), examples[static_cast<int>(type)]);
        return value;
    }

    /// An unknown or repeated member would be lost on saving.
    void allow(const JsonValue& object, const std::vector<std::string_view>& keys) const {
        for (const JsonValue& member : ofType(object, Type::object).children) {
            if (std::ranges::count(keys, member.key) == 0)
                complain(member, Core::tr("“%1” does not belong here; the fields are %2"), excerpt(member.key),
                         listOf({keys.begin(), keys.end()}));
            if (object.find(member.key) != &member)
                complain(member, Core::tr("“%1” is given twice"), excerpt(member.key));
        }
    }

    const JsonValue& required(const JsonValue& object, std::string_view key) const {
        if (!object.find(key))
            complain(object, Core::tr("“%1” is missing"), key);
        return *object.find(key);
    }

    std::string text(const JsonValue& object, std::string_view key) const {
        const JsonValue* value = object.find(key);
        return !value ? "" : value->type == Type::number ? value->text : ofType(*value, Type::string).text;
    }

    std::string name(const JsonValue& object, std::string_view key) const {
        std::string value = text(object, key);
        if (value.empty())
            complain(object, Core::tr("“%1” is missing"), key);
        return value;
    }

    bool flag(const JsonValue& object, std::string_view key) const {
        return object.find(key) && ofType(*object.find(key), Type::boolean).text == "true";
    }

    Decimal number(const JsonValue& value) const {
        const std::optional<Decimal> parsed = Decimal::parse(value.text);
        return parsed ? *parsed : *Decimal::parse(ofType(value, Type::number).text);
    }

    Decimal modest(const JsonValue& value) const {
        if (std::abs(number(value).toDouble()) >= limits::coefficient)
            fail(Code::limit, {file_.name, value.line}, Core::tr("the coefficient %1 reaches the limit of 1e20"),
                 excerpt(value.text));
        return number(value);
    }

    std::span<const JsonValue> items(const JsonValue& object, std::string_view key) const {
        return object.find(key) ? std::span(ofType(*object.find(key), Type::array).children)
                                : std::span<const JsonValue>();
    }

    /// The first if the field is absent.
    int choice(const JsonValue& object, std::string_view key, std::span<const std::string_view> names) const {
        const auto found = object.find(key) ? std::ranges::find(names, text(object, key)) : names.begin();
        if (found == names.end())
            complain(object, Core::tr("“%1” should be one of %2"), key, listOf({names.begin(), names.end()}));
        return static_cast<int>(found - names.begin());
    }

    std::vector<std::string> texts(const JsonValue& object, std::string_view key) const {
        std::vector<std::string> all;
        for (const JsonValue& item : items(object, key))
            all.push_back(ofType(item, Type::string).text);
        return all;
    }

    double finite(const JsonValue& value) const {
        const double read = number(value).toDouble();
        if (!std::isfinite(read))
            complain(value, Core::tr("the number %1 is too large"), excerpt(value.text));
        return read;
    }

    Position readPosition(const JsonValue& json) const {
        if (ofType(json, Type::array).children.size() != 2)
            complain(json, Core::tr("a point should be a longitude and then a latitude, as in [11.575, 48.137]"));
        return {modest(json.children[0]).toDouble(), modest(json.children[1]).toDouble()};
    }

    const TextFile& file_;
};

// The two large parts of a project, one file each.
Network readProjectNetwork(const TextFile& file, const JsonValue& json);
Notebook readProjectNotebook(const TextFile& file, const JsonValue& json);

} // namespace paretoscope
