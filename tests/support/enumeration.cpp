#include "tests/support/enumeration.h"

#include "core/solve.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace paretoscope::testing {

namespace {

double rounded(double value) {
    return std::round(value * 1e9) / 1e9 + 0.0;
}

std::size_t leadOf(const std::vector<double>& equation) {
    return std::ranges::find_if(equation, [](double entry) { return std::abs(entry) > 1e-9; }) - equation.begin();
}

/// Empty if it adds nothing new.
Points withEquation(Points equations, const Row& row, double side, std::size_t count) {
    std::vector<double> added(count + 1);
    for (const Term& term : row.terms)
        added[term.variable] = term.coefficient;
    added.back() = side;
    const auto eliminate = [](std::vector<double>& from, const std::vector<double>& by) {
        const double factor = from[leadOf(by)];
        for (std::size_t at = 0; at < from.size(); ++at)
            from[at] -= factor * by[at];
    };
    for (const std::vector<double>& equation : equations)
        eliminate(added, equation);
    if (!std::isfinite(side) || leadOf(added) >= count)
        return {};
    const double lead = added[leadOf(added)];
    for (double& entry : added)
        entry /= lead;
    for (std::vector<double>& equation : equations)
        eliminate(equation, added);
    equations.push_back(added);
    return equations;
}

} // namespace

Points wholeSolutions(const Program& program) {
    Points feasible;
    std::vector<double> values;
    for (const Variable& variable : program.variables)
        values.push_back(variable.lower);
    const auto holds = [&](const Row& row) {
        const Activity activity = evaluate(row.terms, values);
        return std::max(row.lower - activity.value, activity.value - row.upper) <= 1e-14 * activity.size;
    };
    for (std::size_t turned = 0; turned < values.size();) {
        if (std::ranges::all_of(program.rows, holds))
            feasible.push_back(values);
        for (turned = 0; turned < values.size() && ++values[turned] > program.variables[turned].upper; ++turned)
            values[turned] = program.variables[turned].lower;
    }
    return feasible;
}

Program flowProgram(const Network& network, const std::vector<std::string>& columns) {
    Program program;
    for (const Node& node : network.nodes)
        program.rows.push_back({{}, {}, node.supply.toDouble(), node.supply.toDouble()});
    for (const std::string& column : columns)
        program.objectives.push_back({column});
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        const auto number = [&](const std::string& column) {
            return network.columns[network.findColumn(column)].number(arc)->toDouble();
        };
        program.variables.push_back({{}, number("lower"), number("capacity")});
        program.rows[network.arcs[arc].tail].terms.push_back({arc, 1});
        program.rows[network.arcs[arc].head].terms.push_back({arc, -1});
        for (LinearObjective& objective : program.objectives)
            objective.terms.push_back({arc, number(objective.name)});
    }
    for (Row& row : program.rows)
        mergeTerms(row.terms);
    return program;
}

Points wholeFlows(const Network& network) {
    return wholeSolutions(flowProgram(network, {}));
}

Points verticesOf(const Program& program) {
    const std::size_t count = program.variables.size();
    std::vector<Row> limits = program.rows;
    for (int variable = 0; variable < program.variableCount(); ++variable)
        limits.push_back({{}, {{variable, 1}}, program.variables[variable].lower, program.variables[variable].upper});
    std::set<std::vector<double>> found;
    // Gauss–Jordan, one more binding limit at a time. Each equation ends with its right-hand side.
    const std::function<void(std::size_t, const Points&)> bind = [&](std::size_t first, const Points& equations) {
        if (equations.size() == count) {
            std::vector<double> vertex(count);
            for (const std::vector<double>& equation : equations)
                vertex[leadOf(equation)] = rounded(equation.back());
            if (std::ranges::all_of(limits, [&](const Row& row) {
                    const double value = evaluate(row.terms, vertex).value;
                    return value >= row.lower - 1e-7 && value <= row.upper + 1e-7;
                }))
                found.insert(vertex);
            return;
        }
        for (std::size_t next = first; next + count - equations.size() <= limits.size(); ++next)
            for (const double side : std::set{limits[next].lower, limits[next].upper})
                if (const Points more = withEquation(equations, limits[next], side, count); !more.empty())
                    bind(next + 1, more);
    };
    bind(0, {});
    return {found.begin(), found.end()};
}

bool isEfficientIn(const Program& program, const std::vector<double>& values) {
    Program better = program;
    LinearObjective gain{"gain"};
    for (std::size_t k = 0; k < values.size(); ++k) {
        const LinearObjective& objective = program.objectives[k];
        const double limit = values[k] - objective.constant + signOf(objective.sense) * 1e-7;
        better.rows.push_back(objective.sense == Sense::minimise ? Row{{}, objective.terms, -infinity, limit}
                                                                 : Row{{}, objective.terms, limit, infinity});
        gain.constant += signOf(objective.sense) * (objective.constant - values[k]);
        for (const Term& term : objective.terms)
            gain.terms.push_back({term.variable, signOf(objective.sense) * term.coefficient});
    }
    mergeTerms(gain.terms);
    better.objectives = {gain};
    const Frontier best = solve(better, {}, {.method = "dichotomy"}).frontier;
    return !best.points.empty() && best.points[0].values[0] > -1e-3;
}

Points inOrder(Points points, const std::vector<LinearObjective>& objectives) {
    const auto turn = [&] {
        for (std::vector<double>& point : points)
            for (std::size_t k = 0; k < point.size(); ++k)
                point[k] = rounded(point[k] * signOf(objectives[k].sense));
    };
    turn();
    const auto isNear = [](const std::vector<double>& a, const std::vector<double>& b) {
        return difference({a}, {b}, 1e-7).isEmpty();
    };
    std::ranges::sort(points, [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::ranges::lexicographical_compare(a, b, [](double x, double y) { return x < y - 1e-6; });
    });
    points.erase(std::unique(points.begin(), points.end(), isNear), points.end());
    turn();
    return points;
}

Points extremeAmong(const Points& points, const std::vector<LinearObjective>& objectives, const Points& rays) {
    Points extreme;
    for (const std::vector<double>& point : points) {
        Program blend{{}, {{"shares", {}, 1, 1}}, {{"any"}}, {}, {}};
        for (std::size_t k = 0; k < point.size(); ++k)
            blend.rows.push_back({{}, {}, -infinity, signOf(objectives[k].sense) * point[k] + 1e-6});
        for (const Points* parts : {&points, &rays}) {
            for (const std::vector<double>& other : *parts) {
                const int variable = blend.variableCount();
                blend.variables.push_back({{}, 0, &other == &point ? 0 : infinity});
                blend.rows[0].terms.push_back({variable, parts == &points ? 1.0 : 0.0});
                for (std::size_t k = 0; k < point.size(); ++k)
                    blend.rows[k + 1].terms.push_back({variable, signOf(objectives[k].sense) * other[k]});
            }
        }
        for (Row& row : blend.rows)
            mergeTerms(row.terms);
        if (solve(blend, {}).status == Status::infeasible)
            extreme.push_back(point);
    }
    return extreme;
}

Efficient efficientAmong(const Points& solutions, const std::vector<Objective>& objectives, const Valuation& valuesOf) {
    std::map<std::vector<double>, Points> byPoint;
    for (const std::vector<double>& solution : solutions) {
        std::vector<double> key = valuesOf(solution);
        // Equal sums of decimals may differ in their last bits.
        for (std::size_t k = 0; k < key.size(); ++k)
            key[k] = QString::number(key[k], 'g', 13).toDouble() * signOf(objectives[k].sense);
        byPoint[key].push_back(solution);
    }
    Efficient efficient;
    Points kept;
    for (const auto& entry : byPoint) {
        if (std::ranges::any_of(
                kept, [&](const auto& other) { return std::ranges::equal(other, entry.first, std::less_equal<>()); }))
            continue;
        kept.push_back(entry.first);
        efficient.points.push_back(valuesOf(entry.second[0]));
        efficient.solutions.insert(entry.second.begin(), entry.second.end());
    }
    return efficient;
}

Valuation objectivesOf(const Program& program) {
    return [objectives = program.objectives](const std::vector<double>& solution) {
        std::vector<double> values;
        values.reserve(objectives.size());
        for (const LinearObjective& objective : objectives)
            values.push_back(evaluate(objective.terms, solution).value + objective.constant);
        return values;
    };
}

QString difference(const Result& found, const Efficient& expected, const Valuation& valuesOf, bool allSolutions) {
    if (found.status != (expected.points.empty() ? Status::infeasible : Status::complete))
        return "the status is wrong";
    if (QString wrong = difference(pointsOf(found), expected.points, 1e-12); !wrong.isEmpty())
        return wrong;
    std::size_t listed = 0;
    std::set<std::vector<double>> distinct;
    for (int point = 0; point < found.frontier.pointCount(); ++point) {
        for (int other = 0; other < found.frontier.points[point].solutionCount; ++other, ++listed) {
            const std::vector<double> solution = vectorAt(found, {point, 0, other});
            if (!expected.solutions.contains(solution) ||
                !difference({valuesOf(solution)}, {found.frontier.points[point].values}, 1e-12).isEmpty())
                return "not an efficient solution of its point: " + describe({solution});
            distinct.insert(solution);
        }
    }
    const std::size_t wanted = allSolutions ? expected.solutions.size() : expected.points.size();
    return listed == wanted && distinct.size() == wanted ? QString()
                                                         : QString("%1 solutions, not %2").arg(listed).arg(wanted);
}

} // namespace paretoscope::testing
