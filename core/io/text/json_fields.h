#pragma once

#include "core/io/text/json.h"

namespace paretoscope {

/// Reads the values of one JSON file, and fails at its line where one is not what it should be.
class JsonFields {
public:
    explicit JsonFields(std::string fileName) : fileName_(std::move(fileName)) {}

    const std::string& fileName() const { return fileName_; }
    template <class... Arguments>
    [[noreturn]] void complain(const JsonValue& at, Phrase phrase, const Arguments&... arguments) const {
        fail(Code::badInput, {fileName_, at.line}, phrase, arguments...);
    }

    const JsonValue& member(const JsonValue& object, std::string_view key, JsonValue::Type type) const;
    double number(const JsonValue& value) const;
    /// A member that is a whole number from 0 to `most`.
    std::int64_t count(const JsonValue& object, std::string_view key, double most) const;

private:
    std::string fileName_;
};

} // namespace paretoscope
