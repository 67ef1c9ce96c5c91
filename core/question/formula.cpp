#include "core/question/formula.h"

#include "core/io/text/lp_expression.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// What each name in a formula stands for. An objective wins over a variable, and that over a row.
std::vector<LinearExpression> meaningsOf(const Program& program, const std::vector<Variable>& named) {
    NameIndex names;
    for (const Variable& variable : named)
        names.add(variable.name);
    std::vector<std::optional<LinearExpression>> found(named.size());
    const auto offer = [&](const std::string& name, std::span<const Term> terms, double constant) {
        if (const int index = names.find(name); index >= 0 && !found[index])
            found[index] = LinearExpression{{terms.begin(), terms.end()}, constant};
    };
    for (const LinearObjective& objective : program.objectives)
        offer(objective.name, objective.terms, objective.constant);
    for (int index = 0; index < program.variableCount(); ++index)
        offer(program.variables[index].name, std::array{Term{index, 1}}, 0);
    for (const Row& row : program.rows)
        offer(row.name, row.terms, 0);

    std::vector<LinearExpression> meanings;
    for (std::size_t index = 0; index < named.size(); ++index) {
        if (!found[index])
            fail(Code::badQuestion, {},
                 Core::tr("the formula names “%1”, which is no variable, constraint or objective"),
                 excerpt(named[index].name));
        meanings.push_back(std::move(*found[index]));
    }
    return meanings;
}

} // namespace

std::optional<Objective> variableOrRow(const Program& program, const std::function<bool(const std::string&)>& isMeant) {
    if (const auto variable = std::ranges::find_if(program.variables, isMeant, &Variable::name);
        variable != program.variables.end())
        return Objective{.name = variable->name,
                         .measure = Measure::linear,
                         .terms = {{static_cast<int>(variable - program.variables.begin()), 1}}};
    const auto row = std::ranges::find_if(program.rows, isMeant, &Row::name);
    if (row == program.rows.end() || row->name.empty())
        return std::nullopt;
    return Objective{.name = row->name, .measure = Measure::linear, .terms = row->terms};
}

std::optional<Objective> formulaObjective(const Program& program, std::string_view text) {
    if (text.find_first_of("=+-*/( ") == std::string_view::npos)
        return std::nullopt;
    const std::size_t sign = text.find('=');
    Objective objective{.name = std::string(trimmed(text.substr(0, sign))),
                        .measure = Measure::linear,
                        .formula = std::string(trimmed(text.substr(sign == std::string_view::npos ? 0 : sign + 1)))};
    Program named;
    LinearExpression written;
    try {
        LpCursor cursor(objective.formula, {}, named);
        written = cursor.takeExpression(LpCursor::Side::left);
        if (!cursor.is(LpToken::Kind::end))
            named = {};
    } catch (const Error&) {
        named = {};
    }
    if (named.variables.empty() || objective.name.empty())
        fail(Code::badQuestion, {}, Core::tr("“%1” is not a linear formula such as “total = 2 x + y”"), excerpt(text));

    const std::vector<LinearExpression> meanings = meaningsOf(program, named.variables);
    LinearExpression sum{{}, written.constant};
    for (const Term& term : written.terms)
        sum.add(meanings[term.variable], term.coefficient);
    mergeTerms(sum.terms);
    const auto isTooLarge = [](double number) { return !(std::abs(number) < limits::coefficient); };
    if (isTooLarge(sum.constant) || std::ranges::any_of(sum.terms, isTooLarge, &Term::coefficient))
        fail(Code::limit, {}, Core::tr("the coefficient %1 reaches the limit of 1e20"), excerpt(objective.formula));
    objective.terms = std::move(sum.terms);
    objective.constant = sum.constant;
    return objective;
}

} // namespace paretoscope
