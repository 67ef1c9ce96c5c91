#include "core/io/programs/lp_statements.h"

#include "core/model/decimal.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

using TokenKind = LpToken::Kind;

double asBound(double value) {
    return std::abs(value) >= limits::coefficient ? std::copysign(infinity, value) : value + 0.0;
}

template <class Item>
void nameEach(std::vector<Item>& items, const std::string& prefix) {
    NameIndex taken;
    for (const Item& item : items)
        taken.add(item.name);
    for (std::size_t index = 0; index < items.size(); ++index)
        if (std::string& name = items[index].name; name.empty())
            for (name = prefix + std::to_string(index + 1); taken.find(name) >= 0;)
                name += '_';
}

/// A program's limits, with each row of one term turned into bounds.
struct Folded {
    explicit Folded(const Program& program) {
        for (const Variable& variable : program.variables)
            bounds.emplace_back(variable.lower, variable.upper);
        for (const Row& row : program.rows) {
            if (row.terms.size() != 1) {
                rows.push_back(&row);
                continue;
            }
            const double coefficient = row.terms[0].coefficient;
            auto& [lower, upper] = bounds[row.terms[0].variable];
            lower = std::max(lower, asBound((coefficient > 0 ? row.lower : row.upper) / coefficient));
            upper = std::min(upper, asBound((coefficient > 0 ? row.upper : row.lower) / coefficient));
        }
    }

    std::vector<std::pair<double, double>> bounds;
    std::vector<const Row*> rows;
};

} // namespace

void LpLimits::set(TokenKind relation, double value) {
    if (relation != TokenKind::atMost)
        lower = asBound(value);
    if (relation != TokenKind::atLeast)
        upper = asBound(value);
}

TokenKind mirrored(TokenKind relation) {
    return relation == TokenKind::atMost    ? TokenKind::atLeast
           : relation == TokenKind::atLeast ? TokenKind::atMost
                                            : relation;
}

TokenKind takeRelation(LpCursor& cursor) {
    const TokenKind relation = cursor.token().kind;
    if (!cursor.token().isRelation())
        cursor.failExpecting(
            cursor.is(TokenKind::name) && !cursor.token().startsLine
                ? Core::tr("expected +, − or a new line after “%1”; a linear term is a number times one variable")
                : Core::tr("expected <=, >= or = after “%1”"));
    cursor.skip();
    return relation;
}

double takeLimit(LpCursor& cursor) {
    const double sign = cursor.takeSigns();
    if (!cursor.atInfinity())
        return sign * cursor.takeNumber();
    cursor.skip();
    return sign * infinity;
}

LpToken takeHeading(LpCursor& cursor, LpHeading heading) {
    const LpToken& start = cursor.token();
    cursor.skip(heading.length);
    LpToken words = start;
    words.text = {start.text.data(), static_cast<std::size_t>(cursor.spanFrom(start).end - cursor.offsetOf(start))};
    if ((heading.keyword == LpKeyword::minimise || heading.keyword == LpKeyword::maximise) &&
        sameName(cursor.token().text, "multi") && cursor.peek().kind == TokenKind::minus)
        cursor.skip(3); // multi-objectives
    return words;
}

void refuseStatementUnder(LpKeyword section, const LpToken& heading, const LpCursor& cursor) {
    if (section == LpKeyword::end)
        fail(Code::badInput, cursor.placeOf(cursor.token()),
             Core::tr("there is text after End; move it above, or remove End"));
    // Some programs write these headings with nothing under them, which does no harm.
    if (section == LpKeyword::unsupported)
        fail(Code::unsupported, cursor.placeOf(heading),
             Core::tr("the section “%1” is not supported: no SOS, scenarios, or semi-continuous, piecewise or "
                      "general constraints"),
             heading.text);
}

bool atObjectiveAttribute(const LpCursor& cursor, int ahead) {
    return isOneOf(cursor.peek(ahead).text, {"Priority", "Weight", "AbsTol", "RelTol"}) &&
           cursor.peek(ahead + 1).kind == TokenKind::equal;
}

void takeObjectiveAttributes(LpCursor& cursor, LpKeyword section, ObjectiveRanks& ranks, LinearObjective& objective) {
    const Place place = cursor.placeOf(cursor.token());
    bool maximise = section == LpKeyword::maximise;
    ObjectiveRank rank;
    while (atObjectiveAttribute(cursor, 0)) {
        const std::string attribute = folded(cursor.token().text);
        cursor.skip(2);
        const double sign = cursor.takeSigns();
        maximise = maximise != (attribute == "weight" && sign < 0);
        double& value = attribute == "weight"     ? rank.weight
                        : attribute == "priority" ? rank.priority
                        : attribute == "abstol"   ? rank.absoluteTolerance
                                                  : rank.relativeTolerance;
        // Saved texts may have a decimal comma here.
        value = sign * Decimal::parse(cursor.token().text).value_or(Decimal{}).toDouble();
        if (!cursor.take(TokenKind::number))
            cursor.failExpecting(Core::tr("expected a number after “%1”"));
    }
    objective.rank = ranks.add(rank, place);
    objective.sense = maximise ? Sense::maximise : Sense::minimise;
}

void addObjective(Program& program, LinearObjective objective, LinearExpression sum, const Place& place) {
    if (!(std::abs(sum.constant) < limits::coefficient))
        fail(Code::limit, place, Core::tr("the coefficient %1 reaches the limit of 1e20"), sum.constant);
    if (!objective.name.empty() && std::ranges::count(program.objectives, objective.name, &LinearObjective::name) > 0)
        fail(Code::badInput, place, Core::tr("two objectives are called %1; rename one"), excerpt(objective.name));
    if (program.objectives.size() == limits::objectives)
        fail(Code::limit, place, Core::tr("more objectives than the limit of %1"), limits::objectives);
    mergeTerms(sum.terms);
    objective.terms = std::move(sum.terms);
    objective.constant = sum.constant;
    program.objectives.push_back(std::move(objective));
}

void requireCoefficient(double value, const LpCursor& cursor, const LpToken& at) {
    if (!(std::abs(value) < limits::coefficient))
        fail(Code::limit, cursor.placeOf(at), Core::tr("the coefficient %1 reaches the limit of 1e20"), value);
}

void failIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        fail(Code::stopped, {}, Core::tr("reading was stopped"));
}

void nameTheUnnamed(Program& program) {
    nameEach(program.variables, "x");
    nameEach(program.rows, "r");
    nameEach(program.objectives, "z");
}

bool sayTheSame(const Program& a, const Program& b) {
    const auto sameVariable = [](const Variable& x, const Variable& y) {
        return x.name == y.name && x.integer == y.integer;
    };
    const auto sameObjective = [](const LinearObjective& x, const LinearObjective& y) {
        return x.name == y.name && x.sense == y.sense && x.terms == y.terms && x.constant == y.constant;
    };
    const auto sameRow = [](const Row* x, const Row* y) {
        return x->terms == y->terms && x->lower == y->lower && x->upper == y->upper;
    };
    const Folded first(a);
    const Folded second(b);
    return std::ranges::equal(a.variables, b.variables, sameVariable) &&
           std::ranges::equal(a.objectives, b.objectives, sameObjective) && first.bounds == second.bounds &&
           std::ranges::equal(first.rows, second.rows, sameRow);
}

} // namespace paretoscope
