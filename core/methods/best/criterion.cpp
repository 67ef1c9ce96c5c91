#include "core/methods/best/criterion.h"

#include "core/io/text/lp_expression.h"
#include "core/question/arc_values.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

Criterion::Criterion(const Problem& problem, const Question& question) {
    const std::string_view whole = trimmed(question.best);
    const std::size_t end = std::min(whole.find_first_of(": "), whole.size());
    const bool maximises = isOneOf(whole.substr(0, end), {"max", "maximise", "maximize"});
    if (!maximises && !isOneOf(whole.substr(0, end), {"min", "minimise", "minimize"}))
        fail(Code::badQuestion, {},
             Core::tr("the measure for the best solution must begin with max: or min:, as in “max: 2 x - y”"));
    sense = maximises ? Sense::maximise : Sense::minimise;
    const std::string_view rest = trimmed(whole.substr(end));
    name = trimmed(rest.substr(rest.starts_with(':') ? 1 : 0));
    const auto* network = std::get_if<Network>(&problem);
    coefficients.resize(network ? network->arcs.size() : std::get<Program>(problem).variables.size());
    countsBothWays.resize(coefficients.size());
    for (int arc = 0; network && arc < network->arcCount(); ++arc)
        countsBothWays[arc] = network->arcs[arc].twoWay || question.undirected;
    // A column's name need not be one that a sum could hold.
    if (network && findObjective(problem, name)) {
        add(problem, question, name, 1);
        return;
    }
    Program named;
    LinearExpression sum;
    try {
        LpCursor cursor(name, {}, named);
        sum = cursor.takeExpression(LpCursor::Side::left);
        if (!cursor.is(LpToken::Kind::end))
            cursor.failExpecting(Core::tr("+ or -"));
    } catch (const Error&) {
        named = {};
    }
    if (named.variables.empty())
        fail(Code::badQuestion, {}, Core::tr("the measure “%1” is not a sum of terms such as 2 x - y"), excerpt(name));
    constant = sum.constant;
    for (const Term& term : sum.terms)
        add(problem, question, named.variables[term.variable].name, term.coefficient);
}

void Criterion::add(const Problem& problem, const Question& question, const std::string& term, double factor) {
    if (const auto* program = std::get_if<Program>(&problem)) {
        if (const auto found = std::ranges::find(program->variables, term, &Variable::name);
            found != program->variables.end()) {
            coefficients[found - program->variables.begin()] += factor;
            return;
        }
        const std::optional<Objective> objective = findObjective(problem, term);
        if (!objective)
            fail(Code::badQuestion, {},
                 Core::tr("the measure names “%1”, which is neither a variable nor an objective"), excerpt(term));
        const LinearObjective sum = sumOf(*program, *objective);
        for (const Term& part : sum.terms)
            coefficients[part.variable] += factor * part.coefficient;
        constant += factor * sum.constant;
        return;
    }
    const Objective objective = resolveObjective(problem, term);
    if (!objective.countsEachUnit())
        fail(Code::unsupported, {}, Core::tr("%1 is not linear; choose a measure that adds up along the arcs"),
             excerpt(objective.name));
    // Together with the objectives, so that an arc which they leave out need not have a value.
    const auto& network = std::get<Network>(problem);
    std::vector<Message> notes;
    std::vector<Objective> objectives = resolveObjectives(problem, question);
    const std::size_t usable = collectArcValues(network, ArcRules::of(question), objectives, notes).arcs.size();
    objectives.push_back(objective);
    const ArcValues values = collectArcValues(network, ArcRules::of(question), objectives, notes);
    if (values.arcs.size() < usable)
        fail(Code::badQuestion, {}, Core::tr("some arcs that take part have no %1; fill those in"),
             excerpt(objective.name));
    if (!values.atNodes.back().empty() && std::ranges::count(countsBothWays, true) > 0)
        fail(Code::unsupported, {}, Core::tr("the nodes’ share of %1 can be sought only where all arcs are one-way"),
             excerpt(objective.name));
    for (std::size_t slot = 0; slot < values.arcs.size(); ++slot)
        coefficients[values.arcs[slot]] +=
            factor *
            values.leaving(network.arcs[values.arcs[slot]].tail, slot, objectives.size() - 1, Measure::sum).toDouble();
}

double Criterion::valueOf(std::span<const double> solution) const {
    return valueOf(nonZerosOf(solution));
}

double Criterion::valueOf(std::span<const Entry> nonZeros) const {
    long double sum = constant;
    for (const auto& [index, value] : nonZeros)
        sum += static_cast<long double>(coefficients[index]) * (countsBothWays[index] ? std::abs(value) : value);
    return static_cast<double>(sum) + 0.0;
}

std::vector<double> Criterion::costs(const std::vector<FlowLink>& links) const {
    std::vector<double> own = links.empty() ? coefficients : std::vector<double>();
    for (const FlowLink& link : links)
        own.push_back(link.arc == FlowLink::returnArc ? 0 : coefficients[link.arc]);
    for (double& cost : own)
        cost *= signOf(sense);
    return own;
}

Message bestHasNoEnd(const Criterion& criterion) {
    return makeMessage(Code::note, {}, Core::tr("no efficient solution is best: %1 improves among them without end"),
                       excerpt(criterion.name));
}

} // namespace paretoscope
