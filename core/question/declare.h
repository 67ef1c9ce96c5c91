#pragma once

// The words in which declarations.cpp is written.

#include "core/question/declarations.h"
#include "core/question/digest.h"
#include "core/question/flag_values.h"

#include <algorithm>

namespace paretoscope {

/// Builds the Declaration of one member. A member of the Question counts in the fingerprint unless it says otherwise.
template <class Owner, class Value>
class Declare {
public:
    using Group = FlagSpec::Group;
    using Type = FieldSpec::Type;
    using Stage = FingerprintSpec::Stage;
    using Choices = std::vector<std::pair<std::string, Value>>;

    explicit Declare(Value Owner::*member, Group group = usualGroup()) : member_(member) {
        made_.flag.group = group;
        made_.fingerprint.stage = std::is_same_v<Owner, Question> ? Stage::end : Stage::none;
    }
    operator Declaration() const { return made_; }

    /// `parse` makes a value of the flag's text, or throws std::invalid_argument.
    Declare& flag(const char* name, const std::string& placeholder, const char* help,
                  const std::function<Value(const std::string&)>& parse) {
        made_.flag.name = name;
        made_.flag.placeholder = placeholder;
        made_.flag.help = help;
        made_.flag.parse = [member = member_, parse](const std::string& text) { return assign(member, parse(text)); };
        return *this;
    }
    /// For a text, which is taken as it is.
    Declare& flag(const char* name, const char* placeholder, const char* help) {
        return flag(name, placeholder, help, [](const std::string& text) { return text; });
    }
    Declare& choiceFlag(const char* name, const char* help, const Choices& choices) {
        made_.flag.choices = wordsOf(choices);
        return flag(name, joinedByBars(made_.flag.choices), help,
                    [choices](const std::string& text) { return chosen(choices, text); });
    }
    /// A flag and a field with the same choices.
    Declare& choice(const char* name, const char* key, const char* help, const Choices& choices) {
        return choiceFlag(name, help, choices).choiceField(key, choices);
    }
    Declare& toggleFlag(const char* name, const char* help) {
        made_.flag.form = FlagSpec::Form::toggle;
        return flag(name, {}, help, [](const std::string& text) {
            return chosen({{"on", true}, {"off", false}}, text);
        });
    }
    /// For a flag that is only there or not.
    Declare& presenceFlag(const char* name, const char* help, Value value) {
        made_.flag.form = FlagSpec::Form::presence;
        return flag(name, {}, help, [value](const std::string&) { return value; });
    }

    /// `toSaved` gives nothing where there is nothing to write, and `take` is given what was read.
    Declare& field(const char* key, Type type, const std::function<std::optional<SavedValue>(const Value&)>& toSaved,
                   const std::function<void(Value&, const SavedValue&)>& take,
                   const std::vector<std::string>& words = {}) {
        const auto member = member_;
        made_.fields.push_back(
            {.key = key,
             .type = type,
             .get = [=](const Request& request) { return toSaved(ownerIn(request).*member); },
             .set = [=](Request& request, const SavedValue& saved) { take(ownerIn(request).*member, saved); },
             .words = words,
             .object = std::is_same_v<Owner, Branching> ? "branching"
                       : std::is_same_v<Owner, Course>  ? "course"
                                                        : ""});
        return *this;
    }
    /// For a toggle, a text, a list of texts or an optional number.
    Declare& field(const char* key) {
        constexpr bool isNumber = std::is_same_v<Value, std::optional<Decimal>>;
        constexpr Type type = isNumber                             ? Type::number
                              : std::is_same_v<Value, bool>        ? Type::toggle
                              : std::is_same_v<Value, std::string> ? Type::text
                                                                   : Type::texts;
        return field(
            key, type, [](const Value& value) { return std::optional<SavedValue>(value); },
            [](Value& value, const SavedValue& saved) {
                value = std::get<std::conditional_t<isNumber, Decimal, Value>>(saved);
            });
    }
    Declare& choiceField(const char* key, const Choices& choices) {
        return field(
            key, Type::choice,
            [choices](Value value) { return std::ranges::find(choices, value, &Choices::value_type::second)->first; },
            [choices](Value& value, const SavedValue& saved) { value = chosen(choices, std::get<std::string>(saved)); },
            wordsOf(choices));
    }
    Declare& countField(const char* key, int most) {
        field(
            key, Type::count,
            [](int count) {
                return Decimal{count, 0};
            },
            [](int& count, const SavedValue& saved) { count = static_cast<int>(std::get<Decimal>(saved).toDouble()); });
        made_.fields.back().most = most;
        return *this;
    }
    /// For a member with two values: the field is true where it has the one that is not its default.
    Declare& toggleField(const char* key, Value whenTrue) {
        return field(
            key, Type::toggle, [whenTrue](Value value) { return value == whenTrue; },
            [member = member_, whenTrue](Value& value, const SavedValue& saved) {
                value = std::get<bool>(saved) ? whenTrue : Owner{}.*member;
            });
    }
    /// For a toggle within the member.
    template <class Whole>
    Declare& toggleField(const char* key, bool Whole::*toggle) {
        return field(
            key, Type::toggle, [toggle](const Value& value) { return value.*toggle; },
            [toggle](Value& value, const SavedValue& saved) { value.*toggle = std::get<bool>(saved); });
    }
    /// Applies to the last field.
    Declare& writtenAtDefault() {
        made_.fields.back().isWrittenAtDefault = true;
        return *this;
    }

    /// `convert` gives nothing where the library's caller has set nothing.
    Declare& library(const std::function<std::optional<Value>(const api::Question&)>& convert) {
        made_.fromLibrary = [member = member_, convert](const api::Question& given) {
            const std::optional<Value> value = convert(given);
            return value ? assign(member, *value) : Override();
        };
        return *this;
    }
    /// For a member of the library's that has the same type, and counts as not set while it is empty.
    template <class Given>
    Declare& library(Given api::Question::*member) {
        return library([member](const api::Question& given) -> std::optional<Value> {
            const Given& value = given.*member;
            if constexpr (requires { value.has_value(); })
                return value ? std::optional<Value>(*value) : std::nullopt;
            else if constexpr (requires { value.empty(); })
                return value.empty() ? std::nullopt : std::optional(value);
            else
                return value;
        });
    }

    using AddToDigest = std::function<void(const Value&, Digest&, const FingerprintSpec::NodeDigest&)>;
    Declare& fingerprint(Stage stage, const AddToDigest& add) {
        made_.fingerprint = {stage, [member = member_, add](const Request& request, Digest& digest, const auto& node) {
                                 add(ownerIn(request).*member, digest, node);
                             }};
        return *this;
    }
    Declare& fingerprint(Stage stage) {
        return fingerprint(stage, [](const Value& value, Digest& digest, const auto&) { digest.add(value); });
    }
    Declare& noFingerprint() {
        made_.fingerprint = {};
        return *this;
    }

private:
    static constexpr Group usualGroup() {
        return std::is_same_v<Owner, Question>    ? Group::question
               : std::is_same_v<Owner, Branching> ? Group::branching
               : std::is_same_v<Owner, Course>    ? Group::course
                                                  : Group::method;
    }

    static auto& ownerIn(auto& request) {
        if constexpr (std::is_same_v<Owner, Question>)
            return request.question;
        else if constexpr (std::is_same_v<Owner, Settings>)
            return request.settings;
        else if constexpr (std::is_same_v<Owner, Course>)
            return request.settings.course;
        else
            return request.settings.branching;
    }

    static Override assign(Value Owner::*member, Value value) {
        return [member, value = std::move(value)](Request& request) { ownerIn(request).*member = value; };
    }

    static std::vector<std::string> wordsOf(const Choices& choices) {
        std::vector<std::string> words(choices.size());
        std::ranges::transform(choices, words.begin(), &Choices::value_type::first);
        return words;
    }

    static Value chosen(const Choices& choices, const std::string& word) {
        const auto found = std::ranges::find(choices, word, &Choices::value_type::first);
        if (found == choices.end())
            rejectValue(word, joinedByBars(wordsOf(choices)));
        return found->second;
    }

    Value Owner::*member_;
    Declaration made_;
};

} // namespace paretoscope
