#include "core/io/mathprog/parameters.h"

#include "core/io/mathprog/outline.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace paretoscope::mathprog {
namespace {

bool startsAttribute(const Token& token) {
    return isOneOf(token.text, {",", "integer", "binary", "symbolic", "default", "in", ":=", "<", "<=", "=",
                                "==", ">=", ">", "<>", "!="});
}

/// The expression at the start of `rest`, up to the next attribute. A relation between `if` and `then` is its own.
Tokens expressionAt(Tokens rest) {
    int openConditions = 0;
    std::size_t end = 0;
    for (; end < rest.size() && (openConditions > 0 || !startsAttribute(rest[end]));
         end = closingBracket(rest, end) + 1)
        openConditions += rest[end].is("if") ? 1 : rest[end].is("then") ? -1 : 0;
    return rest.first(std::min(end, rest.size()));
}

/// Nothing unless the expression is one number, with or without a sign.
std::optional<double> numberIn(Tokens expression) {
    const bool hasSign = expression.size() == 2 && isOneOf(expression[0].text, {"-", "+"});
    const auto number = hasSign || expression.size() == 1 ? Decimal::parse(expression.back().text) : std::nullopt;
    return number ? std::optional((expression[0].is("-") ? -*number : *number).toDouble()) : std::nullopt;
}

/// Nothing for a symbolic one.
std::optional<Scalar> declaredScalar(const std::string& name, const Declared& declared) {
    const int end = declared.statement.back().end();
    Scalar scalar{.name = name, .span = {end, end}};
    for (Tokens rest = declared.attributes; !rest.empty();) {
        const Token& word = rest[0];
        const Tokens expression = expressionAt(rest.subspan(1));
        const std::optional<double> number = numberIn(expression);
        rest = rest.subspan(1 + expression.size());
        if (word.is("symbolic"))
            return std::nullopt;
        scalar.isInteger = scalar.isInteger || word.is("integer") || word.is("binary");
        if (word.is("binary")) {
            scalar.lower = 0;
            scalar.upper = 1;
        } else if ((word.is(":=") || word.is("default")) && !expression.empty()) {
            scalar.value = number;
            scalar.span = spanOf(expression);
        } else if (number && (word.is(">=") || word.is(">"))) {
            scalar.lower = word.is(">") ? std::nextafter(*number, infinity) : *number;
        } else if (number && (word.is("<=") || word.is("<"))) {
            scalar.upper = word.is("<") ? std::nextafter(*number, -infinity) : *number;
        }
    }
    return scalar;
}

void takeValues(const Script& script, int file, std::vector<Scalar>& scalars) {
    for (const Tokens statement : script.data) {
        const std::optional<Decimal> number = Decimal::parse(statement.back().text);
        if (statement.size() < 3 || !statement[0].is("param") || !number)
            continue;
        if (const auto scalar = std::ranges::find(scalars, statement[1].text, &Scalar::name); scalar != scalars.end()) {
            scalar->value = number->toDouble();
            scalar->file = file;
            scalar->span = spanOf(statement.last(1));
        }
    }
}

} // namespace

std::vector<Scalar> scalarsOf(const IndexedModel& model) {
    const Script script(model.files[0].text, Section::model);
    const Outline outline = outlineOf(script);
    std::vector<Scalar> scalars;
    for (const auto& [name, declared] : outline)
        if (declared.kind == Declared::Kind::parameter && declared.domain.empty())
            if (const std::optional<Scalar> scalar = declaredScalar(name, declared))
                scalars.push_back(*scalar);
    std::ranges::sort(scalars, {}, [&](const Scalar& one) { return outline.at(one.name).statement[0].offset; });
    if (!model.hasDataFile())
        takeValues(script, 0, scalars);
    for (int file = 1; file < std::ssize(model.files); ++file)
        if (model.files[file].role == ModelFile::Role::data)
            takeValues(Script(model.files[file].text, Section::data), file, scalars);
    return scalars;
}

std::string withValue(const IndexedModel& model, const Scalar& scalar, Decimal value) {
    return std::string(model.files[scalar.file].text)
        .replace(scalar.span.begin, scalar.span.end - scalar.span.begin,
                 (scalar.span.empty() ? ", default " : "") + value.toString());
}

void setScalar(IndexedModel& model, const std::string& name, Decimal value) {
    const std::vector<Scalar> scalars = scalarsOf(model);
    const auto scalar = std::ranges::find(scalars, name, &Scalar::name);
    if (scalar == scalars.end()) {
        std::vector<std::string> names(scalars.size());
        std::ranges::transform(scalars, names.begin(), &Scalar::name);
        fail(Code::badQuestion, {model.files[0].place()},
             names.empty() ? Core::tr("“%1” cannot be set; the model has no parameter that is a single number")
                           : Core::tr("“%1” cannot be set; the parameters that are a single number are %2"),
             excerpt(name), listOf(names));
    }
    model.files[scalar->file].text = withValue(model, *scalar, value);
}

} // namespace paretoscope::mathprog
