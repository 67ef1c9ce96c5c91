#pragma once

// Each member of a Question and of its Settings is declared once, in declarations.cpp. The flags, the project file, the
// installed library and the fingerprint all go through that table.

#include "core/question/request.h"

#include <functional>
#include <variant>

namespace paretoscope {

namespace api {
struct Question;
}
class Digest;

/// Gives one member of a request a new value.
using Override = std::function<void(Request&)>;

/// What a flag does.
struct FlagSpec {
    enum class Group { question, method, branching, course, run };
    enum class Form {
        value,    ///< --name VALUE
        toggle,   ///< --name and --no-name, which stand for the values "on" and "off"
        presence, ///< --name, which stands for "on"
    };

    std::string name{}; ///< without its dashes
    Group group = Group::question;
    Form form = Form::value;
    std::string placeholder{};
    std::string help{};
    std::vector<std::string> choices{}; ///< if no other values are taken
    /// Throws std::invalid_argument, saying what was expected.
    std::function<Override(const std::string&)> parse{};
};

using SavedValue = std::variant<bool, Decimal, std::string, std::vector<std::string>>;

/// A member of the question's object in a project or a result.
struct FieldSpec {
    enum class Type {
        toggle,
        text,
        texts,
        number, ///< or one of `words`
        choice, ///< one of `words`
        count,  ///< a whole number up to `most`
    };

    std::string key{};
    Type type = Type::text;
    /// Nothing where there is nothing to write.
    std::function<std::optional<SavedValue>(const Request&)> get{};
    std::function<void(Request&, const SavedValue&)> set{};
    std::vector<std::string> words{};
    int most = 0;
    /// The key of an inner object that holds it. That is left out while all its fields have their defaults.
    std::string object{};
    bool isWrittenAtDefault = false;

    bool hasDefault(const Request& request) const { return get(request) == get(Request{}); }
};

/// How a member enters the fingerprint.
struct FingerprintSpec {
    enum class Stage {
        none,
        /// The two places where release 0.1 has its members, which count there whatever their values.
        start,
        network,
        /// Its fields count unless they have their defaults, which keeps earlier fingerprints as they were.
        end,
    };
    /// The digest of the node with this name.
    using NodeDigest = std::function<std::uint64_t(const std::string&)>;

    Stage stage = Stage::none;
    std::function<void(const Request&, Digest&, const NodeDigest&)> add{};
};

struct Declaration {
    FlagSpec flag{};
    std::vector<FieldSpec> fields{};
    /// Empty if the library lacks it. Returns an empty Override where its caller has set nothing.
    std::function<Override(const api::Question&)> fromLibrary{};
    FingerprintSpec fingerprint{};
};

/// In the order in which they are saved.
std::span<const Declaration> declarations();
/// The members of the question's object by their keys, in order: one field each, or the fields of an inner object.
std::vector<std::pair<std::string, std::vector<const FieldSpec*>>> savedMembers();
/// Throws std::invalid_argument if there is no such flag.
const FlagSpec& flagNamed(std::string_view name);

} // namespace paretoscope
