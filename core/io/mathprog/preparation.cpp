#include "core/io/mathprog/preparation.h"

#include "core/io/mathprog/remarks.h"

namespace paretoscope::mathprog {
namespace {

/// Changes a text from front to back, and keeps its lines where they are.
class Rewriter {
public:
    explicit Rewriter(std::string_view text) : text_(text) {}

    void replace(TextSpan span, std::string_view replacement) {
        result_.append(text_.substr(copied_, span.begin - copied_)).append(replacement);
        result_.append(std::ranges::count(text_.substr(span.begin, span.end - span.begin), '\n'), '\n');
        copied_ = span.end;
    }

    std::string upTo(std::size_t end) {
        result_.append(text_.substr(copied_, end - copied_)) += '\n';
        // GLPK knows no no-break space. In a string, a plain one does as well.
        for (std::size_t at = 0; (at = result_.find("\xC2\xA0", at)) != std::string::npos;)
            result_.replace(at, 2, " ");
        return std::move(result_);
    }

private:
    std::string_view text_;
    std::string result_;
    std::size_t copied_ = 0;
};

std::span<const Tokens> beforeSolve(const Script& script) {
    return {script.model.begin(), std::ranges::find_if(script.model, [](Tokens one) { return one[0].is("solve"); })};
}

bool writesTable(Tokens statement) {
    return statement[0].is("table") && findOutsideBrackets(statement, "OUT") < findOutsideBrackets(statement, "IN");
}

/// From the `>` of a `printf` on. One between `if` and `then` is a comparison.
Tokens redirectionOf(Tokens statement) {
    int openConditions = 0;
    for (std::size_t at = 0; statement[0].is("printf") && at < statement.size();
         at = closingBracket(statement, at) + 1) {
        openConditions += statement[at].is("if") ? 1 : statement[at].is("then") ? -1 : 0;
        if (openConditions == 0 && (statement[at].is(">") || statement[at].is(">>")))
            return statement.subspan(at);
    }
    return {};
}

void quoteForeignSymbols(const Script& script, Rewriter& rewriter) {
    for (const Tokens statement : script.data)
        for (const Token& token : statement)
            if (token.kind == Token::Kind::name &&
                std::ranges::any_of(token.text, [](unsigned char c) { return c > 127; }))
                rewriter.replace({token.offset, token.end()}, inQuotes(token.text));
}

std::string onOneLine(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens)
        text.append(" ").append(token.text);
    return text;
}

std::string probeOf(Tokens expression) {
    return R"(printf "\n%s",)" + onOneLine(expression) + "; check 0 = 1";
}

/// What a table would have written is still worked out, so that random numbers are drawn in the order of glpsol.
std::string displayOf(Tokens table) {
    const std::size_t open = findOutsideBrackets(table, "{");
    const std::size_t out = findOutsideBrackets(table, "OUT");
    const std::size_t colon = findOutsideBrackets(table, ":");
    std::string text = "display" + onOneLine(table.first(out).subspan(std::min(open, out))) + ": 0";
    for (const Tokens field : splitAtCommas(table.subspan(std::min(colon + 1, table.size()))))
        text += "," + onOneLine(field.first(findOutsideBrackets(field, "~")));
    return text;
}

} // namespace

std::vector<Tokens> tableInputsOf(const Script& script) {
    std::vector<Tokens> inputs;
    std::ranges::copy_if(beforeSolve(script), std::back_inserter(inputs),
                         [](Tokens statement) { return statement[0].is("table") && !writesTable(statement); });
    return inputs;
}

Tokens firstWriterOf(const Script& script) {
    const auto writer = std::ranges::find_if(
        script.model, [](Tokens statement) { return writesTable(statement) || !redirectionOf(statement).empty(); });
    return writer == script.model.end() ? Tokens() : *writer;
}

std::string preparedModel(const IndexedModel& model, const Script& script, Tokens probe) {
    const std::string& text = model.files[0].text;
    Rewriter rewriter(text);
    for (const Tokens statement : beforeSolve(script)) {
        const TextSpan span = spanOf(statement);
        if (statement[0].is("minimize") || statement[0].is("maximize")) {
            rewriter.replace(spanOf(statement.first(1)), "s.t.");
            rewriter.replace({span.end, span.end}, " >= 0");
        } else if (statement[0].is("table")) {
            const bool isProbed = !probe.empty() && probe[0].offset > span.begin && probe[0].offset < span.end;
            rewriter.replace(span, writesTable(statement) ? displayOf(statement)
                                   : isProbed             ? probeOf(probe)
                                                          : "check 0 = 0");
        } else if (const Tokens redirection = redirectionOf(statement); !redirection.empty()) {
            rewriter.replace(spanOf(redirection), "");
        }
    }
    if (script.dataKeyword && model.hasDataFile())
        return rewriter.upTo(script.dataKeyword->offset);
    quoteForeignSymbols(script, rewriter);
    return rewriter.upTo(text.size());
}

std::string preparedData(const ModelFile& file) {
    const Script script(file.text, Section::data);
    refuseStrays(script, file);
    Rewriter rewriter(file.text);
    quoteForeignSymbols(script, rewriter);
    return rewriter.upTo(file.text.size());
}

} // namespace paretoscope::mathprog
