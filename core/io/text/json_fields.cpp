#include "core/io/text/json_fields.h"

#include "core/model/decimal.h"

#include <cmath>

namespace paretoscope {

const JsonValue& JsonFields::member(const JsonValue& object, std::string_view key, JsonValue::Type type) const {
    const JsonValue* found = object.find(key);
    if (!found || found->type != type)
        complain(found ? *found : object, Core::tr("“%1” is missing, or of the wrong type"), key);
    return *found;
}

double JsonFields::number(const JsonValue& value) const {
    const std::optional<Decimal> parsed =
        value.type == JsonValue::Type::number ? Decimal::parse(value.text) : std::nullopt;
    if (!parsed || !(std::abs(parsed->toDouble()) < 1e100))
        complain(value, Core::tr("expected a number here"));
    return parsed->toDouble();
}

std::int64_t JsonFields::count(const JsonValue& object, std::string_view key, double most) const {
    const double value = number(member(object, key, JsonValue::Type::number));
    if (value < 0 || value > most || value != std::floor(value))
        complain(object, Core::tr("“%1” should be a whole number from 0 to %2"), key, most);
    return static_cast<std::int64_t>(value);
}

} // namespace paretoscope
