#include "core/io/mathprog/parameters.h"

#include "core/io/mathprog/outline.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace paretoscope::mathprog {
namespace {

struct Literal {
    double value = 0;
    TextSpan span{};
};

bool startsAttribute(const Token& token) {
    return isOneOf(token.text, {",", "integer", "binary", "symbolic", "default", "in", ":=", "<", "<=", "=",
                                "==", ">=", ">", "<>", "!="});
}

/// The number with its sign, if the attribute's expression at the start of `rest` is no more than that.
std::optional<Literal> literalAt(Tokens rest) {
    const std::size_t digits = !rest.empty() && isOneOf(rest[0].text, {"-", "+"}) ? 1 : 0;
    const std::optional<Decimal> number = digits < rest.size() ? Decimal::parse(rest[digits].text) : std::nullopt;
    if (!number || (digits + 1 < rest.size() && !startsAttribute(rest[digits + 1])))
        return std::nullopt;
    return Literal{(rest[0].is("-") ? -*number : *number).toDouble(), spanOf(rest.first(digits + 1))};
}

/// Nothing for a symbolic one. One whose value is computed is in no file, unless data give it a number.
std::optional<Scalar> declaredScalar(const std::string& name, const Declared& declared) {
    const int end = declared.statement.back().end();
    Scalar scalar{.name = name, .span = {end, end}};
    const Tokens attributes = declared.attributes;
    bool isComputed = false;
    for (std::size_t at = 0; at < attributes.size(); at = closingBracket(attributes, at) + 1) {
        const Token& word = attributes[at];
        const std::optional<Literal> literal = literalAt(attributes.subspan(at + 1));
        if (word.is("symbolic"))
            return std::nullopt;
        scalar.isInteger = scalar.isInteger || word.is("integer") || word.is("binary");
        if (word.is("binary")) {
            scalar.lower = 0;
            scalar.upper = 1;
        } else if (word.is(":=") || word.is("default")) {
            isComputed = !literal;
            scalar.value = literal ? std::optional(literal->value) : std::nullopt;
            scalar.span = literal.value_or(Literal{}).span;
        } else if (literal && (word.is(">=") || word.is(">"))) {
            scalar.lower = word.is(">") ? std::nextafter(literal->value, infinity) : literal->value;
        } else if (literal && (word.is("<=") || word.is("<"))) {
            scalar.upper = word.is("<") ? std::nextafter(literal->value, -infinity) : literal->value;
        }
    }
    scalar.file = isComputed ? -1 : 0;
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
    std::erase_if(scalars, [](const Scalar& scalar) { return scalar.file < 0; });
    return scalars;
}

std::string withValue(const IndexedModel& model, const Scalar& scalar, Decimal value) {
    return std::string(model.files[scalar.file].text)
        .replace(scalar.span.begin, scalar.span.end - scalar.span.begin,
                 (scalar.value ? "" : ", default ") + value.toString());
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
