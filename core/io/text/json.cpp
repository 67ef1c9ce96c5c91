#include "core/io/text/json.h"

#include "core/model/limits.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <istream>

namespace paretoscope {
namespace {

using Type = JsonValue::Type;

/// Feeds the parser, and knows how far it has read.
class Source : public std::streambuf {
public:
    explicit Source(const std::string& text) : counted_(text.data()) {
        char* begin = const_cast<char*>(text.data());
        setg(begin, begin, begin + text.size());
    }

    int line() {
        // The parser has read one character past a number, which may be the line's end.
        for (; counted_ + 1 < gptr(); ++counted_)
            line_ += *counted_ == '\n' ? 1 : 0;
        return line_;
    }

private:
    const char* counted_;
    int line_ = 1;
};

class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
public:
    TreeBuilder(const TextFile& file, Source& source) : file_(file), source_(source) {}

    JsonValue take() { return std::move(open_[0].children[0]); }

    bool null() override { return add(Type::null); }
    bool boolean(bool value) override { return add(Type::boolean, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(Type::number, std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(Type::number, std::to_string(value)); }
    bool number_float(number_float_t, const string_t& digits) override {
        // The parser hands the digits over with the C locale's decimal mark.
        std::string text = digits;
        std::ranges::replace(text, ',', '.');
        return add(Type::number, std::move(text));
    }
    bool string(string_t& value) override { return add(Type::string, std::move(value)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(Type::object); }
    bool end_object() override { return close(); }
    bool start_array(std::size_t) override { return open(Type::array); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        key_ = std::move(name);
        return true;
    }

    bool parse_error(std::size_t, const std::string& token, const nlohmann::json::exception&) override {
        fail(Code::badInput, {file_.name, source_.line()}, Core::tr("the JSON is broken or cut short near “%1”"),
             excerpt(token.substr(token.size() - std::min<std::size_t>(token.size(), 20))));
    }

private:
    bool add(Type type, std::string text = {}) {
        open_.back().children.push_back({type, source_.line(), std::exchange(key_, {}), std::move(text)});
        return true;
    }

    bool open(Type type) {
        if (open_.size() > limits::nesting)
            fail(Code::limit, {file_.name, source_.line()}, Core::tr("brackets are nested deeper than the limit of %1"),
                 limits::nesting);
        open_.push_back({type, source_.line(), std::exchange(key_, {})});
        return true;
    }

    bool close() {
        open_[open_.size() - 2].children.push_back(std::move(open_.back()));
        open_.pop_back();
        return true;
    }

    const TextFile& file_;
    Source& source_;
    std::vector<JsonValue> open_{JsonValue{}};
    std::string key_;
};

} // namespace

const JsonValue* JsonValue::find(std::string_view name) const {
    const auto found = std::ranges::find(children, name, &JsonValue::key);
    return found == children.end() ? nullptr : &*found;
}

JsonValue parseJson(const TextFile& file) {
    Source source(file.text);
    std::istream stream(&source);
    TreeBuilder builder(file, source);
    nlohmann::json::sax_parse(stream, &builder);
    return builder.take();
}

std::string writeJson(const JsonValue& value) {
    const bool isObject = value.type == Type::object;
    if (!isObject && value.type != Type::array)
        return value.type == Type::string ? jsonString(value.text) : value.type == Type::null ? "null" : value.text;
    std::string text;
    for (const JsonValue& child : value.children)
        text += (text.empty() ? "" : ", ") + (isObject ? jsonString(child.key) + ": " : "") + writeJson(child);
    return isObject ? '{' + text + '}' : '[' + text + ']';
}

std::string jsonString(const std::string& text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string jsonStrings(std::vector<std::string> texts) {
    for (std::string& text : texts)
        text = jsonString(text);
    return fmt::format("[{}]", fmt::join(texts, ", "));
}

} // namespace paretoscope
