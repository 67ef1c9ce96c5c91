#include "core/io/programs/lp.h"

#include "core/io/programs/lp_doubts.h"
#include "core/io/programs/lp_parser.h"
#include "core/io/programs/lp_statements.h"
#include "core/model/failure.h"

#include <algorithm>

namespace paretoscope {
namespace {

struct ParseAttempt {
    ParseAttempt(const std::string& fileName, const PlainText& plain, const std::stop_token& stop) {
        failure = failureOf([&] { program = parsePlainLp(fileName, plain, notes, stop); });
        failIfStopped(stop);
    }

    Program take(std::vector<Message>& all) {
        if (failure)
            throw Error(*failure);
        all.insert(all.end(), notes.begin(), notes.end());
        return std::move(program);
    }

    Program program;
    std::vector<Message> notes;
    std::optional<Message> failure;
};

/// Names the first thing that the two spellings of a text differ in.
Message warningOfNotation(const TextFile& file, const std::string& plain, Phrase phrase) {
    const std::size_t at = std::ranges::mismatch(file.text, plain).in1 - file.text.begin();
    const std::string_view rest = std::string_view(file.text).substr(at);
    return makeMessage(Code::warning, {file.name, lineAt(file.text, at)}, phrase,
                       excerpt(trimmed(rest.substr(0, rest.find('\n')))));
}

/// The notation of slides counts only in a text that cannot be read without it, so that saved texts keep their meaning.
Program parseTyped(const TextFile& file, std::vector<Message>& notes, const std::stop_token& stop, bool isImported) {
    ParseAttempt literal(file.name, {file.text}, stop);
    constexpr std::size_t longestTyped = 100'000;
    if (!literal.failure && file.text.size() > longestTyped)
        return literal.take(notes);
    const PlainText plain = withoutSlideNotation(file.text);
    if (plain.text == file.text)
        return literal.take(notes);
    ParseAttempt slides(file.name, plain, stop);
    if (literal.failure) {
        slides.program.text = file.text;
        return slides.take(notes);
    }
    if (slides.failure || sayTheSame(literal.program, slides.program))
        return literal.take(notes);
    if (isImported && plain.vectors.empty()) {
        notes.push_back(warningOfNotation(
            file, plain.text, Core::tr("“%1” is read as on a slide, and the text is changed to say so plainly")));
        return slides.take(notes);
    }
    notes.push_back(warningOfNotation(
        file, plain.text,
        Core::tr("“%1” is not read as on a slide; write relations as <= and >=, and put \\ before a remark")));
    return literal.take(notes);
}

/// Puts brackets round each split range whose second line starts with a plus or is indented further. A minus at the
/// margin more likely starts a constraint.
std::string withRangesJoined(const Program& program, const std::string& fileName, std::vector<Message>& notes) {
    const std::string& text = program.text;
    const auto indentAt = [&](int offset) {
        const std::size_t lineStart = text.rfind('\n', offset) + 1;
        return text.find_first_not_of(" \t", lineStart) - lineStart;
    };
    std::string joined;
    int copied = 0;
    const bool maySplit = std::ranges::any_of(
        program.rows, [&](const Row& row) { return text[row.span.begin] == '+' || text[row.span.begin] == '-'; });
    for (const auto& [row, sum] : maySplit ? splitRanges(program, textAsParsed(program)) : std::vector<SplitRange>()) {
        const int second = program.rows[row].span.begin;
        if (text[second] != '+' && indentAt(second) <= indentAt(program.rows[row - 1].span.begin))
            continue;
        if (copied == 0)
            notes.push_back(makeMessage(Code::warning, {fileName, lineAt(text, sum.begin)},
                                        Core::tr("this range is read as going on to line %1"), lineAt(text, sum.end)));
        joined += text.substr(copied, sum.begin - copied) + "(" + text.substr(sum.begin, sum.end - sum.begin) + ")";
        copied = sum.end;
    }
    return joined + text.substr(copied);
}

} // namespace

Program parseLp(const TextFile& file, std::vector<Message>& notes, const std::stop_token& stop) {
    return parseTyped(file, notes, stop, false);
}

Program importTypedLp(const TextFile& file, std::vector<Message>& notes, const std::stop_token& stop) {
    std::vector<Message> found;
    Program program = parseTyped(file, found, stop, true);
    if (std::string joined = withRangesJoined(program, file.name, notes); joined != program.text) {
        found.clear();
        program = parseTyped({file.name, std::move(joined)}, found, stop, true);
    }
    notes.insert(notes.end(), found.begin(), found.end());
    return program;
}

std::string textAsParsed(const Program& program) {
    const std::string plain = withoutSlideNotation(program.text).text;
    return plain != program.text && ParseAttempt({}, {program.text}, {}).failure ? plain : program.text;
}

Program programOfText(std::string text, std::vector<Message>& notes, const std::stop_token& stop) {
    const TextFile file{{}, std::move(text)};
    Program program;
    std::optional<Message> flaw = failureOf([&] { program = parseLp(file, notes, stop); });
    if (!flaw && program.objectives.empty())
        flaw = makeMessage(Code::badInput, {},
                           Core::tr("a program starts with an objective, such as “max profit: 5 x + 4 y”"));
    if (flaw)
        program = {{}, {}, {}, file.text, flaw};
    return program;
}

} // namespace paretoscope
