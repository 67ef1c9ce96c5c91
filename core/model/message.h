#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace paretoscope {

/// Where in the user's input something is. Line 0 means the file as a whole.
struct Place {
    std::string file{};
    int line = 0;
    int column = 0; ///< bytes from the start of the line
    int length = 0; ///< in bytes; 0 where only the line is known
};

/// What a message is about. Each front end adds its own remedy by code: a flag to pass, or a button to press.
enum class Code {
    badInput,
    fileAccess,
    limit,
    unsupported,
    ambiguousNumber,
    missingValue,
    needsColumns,
    integerVariables,
    needsEnds,
    needsObjectives,
    badQuestion,
    noSolution,
    stopped,
    note,
    internal,
    /// A run has used up its memory budget.
    memoryLimit,
    /// A note that may change what the answer means: a column that is not used, or a doubtful reading of a file.
    warning,
    /// There is no flow, but there may be one once supplies count as upper limits.
    surplus,
    /// The same, where nodes with a capacity would then be the sources.
    noSources,
    /// A warning of a node that has a capacity, but neither a supply nor an arc in.
    idleSource,
    /// A warning of the nodes' costs that no objective counts.
    uncounted,
    /// The files that the problem was read from have changed, or it is told what reading them again has changed.
    sourceChanged,
    reloaded,
    /// A warning that arcs without a value were given the median.
    assumedMedian,
    /// A warning that lines which look one-way were read as two-way.
    maybeOneWay,
};

inline bool isWarning(Code code) {
    return code == Code::warning || code == Code::idleSource || code == Code::uncounted ||
           code == Code::assumedMedian || code == Code::maybeOneWay;
}

/// An English sentence with %1, %2... in it, which is also the key to its translations.
struct Phrase {
    const char* text = "";
};

/// Spelt like Qt's tr() so that Qt Linguist collects the library's phrases, though the library links no Qt.
struct Core {
    static constexpr Phrase tr(const char* text) { return {text}; }
};

struct Message {
    Code code = Code::note;
    Phrase phrase{};
    std::vector<std::string> arguments{};
    Place place{};
    /// A bit for each argument that is a computed number, which the window shows with the user's decimal mark.
    unsigned reals = 0;
};

/// Fills `pattern`, the message's phrase in some language, and puts `FILE:LINE: ` in front where known.
std::string render(const Message& message, std::string_view pattern);
std::string english(const Message& message);

/// The user's own text as an argument: cut to a readable length, with control characters made visible.
std::string excerpt(std::string_view text);
/// The first few names, separated by commas.
std::string listOf(const std::vector<std::string>& names, std::size_t most = 12);

std::string toArgument(double number);
inline std::string toArgument(std::string_view text) {
    return std::string(text);
}
template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
std::string toArgument(Integer number) {
    return std::to_string(number);
}

template <class... Arguments>
Message makeMessage(Code code, Place place, Phrase phrase, const Arguments&... arguments) {
    Message message{code, phrase, {toArgument(arguments)...}, std::move(place)};
    [[maybe_unused]] int index = 0;
    ((message.reals |= (std::is_floating_point_v<Arguments> ? 1U : 0U) << index++), ...);
    return message;
}

class Error : public std::runtime_error {
public:
    explicit Error(Message message) : std::runtime_error(english(message)), message_(std::move(message)) {}
    const Message& message() const { return message_; }

private:
    Message message_;
};

template <class... Arguments>
[[noreturn]] void fail(Code code, Place place, Phrase phrase, const Arguments&... arguments) {
    throw Error(makeMessage(code, std::move(place), phrase, arguments...));
}

} // namespace paretoscope
