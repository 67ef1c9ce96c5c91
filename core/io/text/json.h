#pragma once

#include "core/io/text/text_file.h"

namespace paretoscope {

/// A JSON value that remembers its line, and a number's digits as they were written.
struct JsonValue {
    enum class Type { null, boolean, number, string, array, object };

    Type type = Type::null;
    int line = 0;
    std::string key{}; ///< within an object
    std::string text{};
    std::vector<JsonValue> children{};

    /// Null if the object has no such member.
    const JsonValue* find(std::string_view name) const;
};

JsonValue parseJson(const TextFile& file);

/// On one line.
std::string writeJson(const JsonValue& value);

/// In quotes, with escapes.
std::string jsonString(const std::string& text);
/// An array of them, on one line.
std::string jsonStrings(std::vector<std::string> texts);

} // namespace paretoscope
