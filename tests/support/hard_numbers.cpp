#include "tests/support/hard_numbers.h"

#include "core/io/results/result_reader.h"
#include "core/io/results/results.h"
#include "core/solve.h"
#include "core/verify/verify.h"
#include "tests/support/enumeration.h"
#include "tests/support/mixed_problems.h"

#include <QtGlobal>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace paretoscope::testing {
namespace {

/// Without the noise of a product of doubles.
double shifted(double value, int exponent) {
    if (!std::isfinite(value))
        return value;
    Decimal decimal = Decimal::fromDouble(value);
    decimal.exponent += exponent;
    return decimal.toDouble();
}

int add(Program& program, Variable variable) {
    variable.name += std::to_string(program.variableCount());
    program.variables.push_back(std::move(variable));
    return program.variableCount() - 1;
}

void addRow(Program& program, std::vector<Term> terms, double lower, double upper) {
    mergeTerms(terms);
    program.rows.push_back({"r" + std::to_string(program.rowCount()), std::move(terms), lower, upper});
}

void changeUnit(Program& program, int variable, int exponent) {
    const auto scale = [&](auto& sum) {
        for (Term& term : sum.terms)
            term.coefficient = shifted(term.coefficient, term.variable == variable ? exponent : 0);
    };
    std::ranges::for_each(program.rows, scale);
    std::ranges::for_each(program.objectives, scale);
    for (double* bound : {&program.variables[variable].lower, &program.variables[variable].upper})
        *bound = shifted(*bound, -exponent);
}

} // namespace

unsigned seedsFor(unsigned usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("PARETOSCOPE_EFFORT"));
}

double powerOfTen(int exponent) {
    return shifted(1, exponent);
}

Program randomSites(Dice& dice, int sites, int customers, double bigM, double penalty) {
    Program program;
    program.objectives = {{"cost"}, {"built"}};
    std::vector<std::vector<Term>> served(customers);
    std::vector<Term> anyOpen;
    const bool countsClosed = dice.oneIn(4);
    for (int site = 0; site < sites; ++site) {
        const int open = add(program, {"y", 0, 1, true});
        const double size = dice.between(1, 9);
        program.objectives[1].terms.push_back({open, countsClosed ? -size : size});
        anyOpen.push_back({open, 1});
        std::vector<Term> sent{{open, countsClosed ? bigM : -bigM}};
        for (std::vector<Term>& terms : served) {
            const int lane = add(program, {"x"});
            program.objectives[0].terms.push_back({lane, dice.between(100, 2000) / 100.0});
            terms.push_back({lane, 1});
            sent.push_back({lane, 1});
        }
        addRow(program, sent, -infinity, countsClosed ? bigM : 0);
    }
    for (std::vector<Term>& terms : served) {
        if (penalty > 0) {
            terms.push_back({add(program, {"short"}), 1});
            program.objectives[0].terms.push_back({terms.back().variable, penalty});
        }
        const double demand = dice.between(1, 50) / 10.0;
        addRow(program, terms, demand, dice.oneIn(3) ? demand : infinity);
    }
    if (!countsClosed && dice.oneIn(2))
        addRow(program, anyOpen, 1, infinity);
    if (dice.oneIn(2))
        std::swap(program.objectives[0], program.objectives[1]);
    return program;
}

void makeHostile(Dice& dice, Program& program) {
    const int count = program.variableCount();
    if (dice.oneIn(2)) {
        const double wide = powerOfTen(dice.between(3, 13));
        for (Variable& variable : program.variables) {
            variable.lower = !variable.integer && dice.oneIn(3) ? -wide : variable.lower;
            variable.upper = !variable.integer && dice.oneIn(3) ? wide : variable.upper;
        }
    }
    if (dice.oneIn(2)) {
        const double penalty = powerOfTen(dice.between(3, 10));
        LinearObjective& objective = program.objectives[0];
        for (Row& row : program.rows) {
            if (dice.oneIn(2)) {
                row.terms.push_back({add(program, {"slack"}), std::isfinite(row.lower) ? 1.0 : -1.0});
                objective.terms.push_back({row.terms.back().variable, signOf(objective.sense) * penalty});
            }
        }
    }
    if (Row& row = program.rows[dice.between(0, program.rowCount() - 1)]; !row.terms.empty() && dice.oneIn(2)) {
        Term& term = row.terms[dice.between(0, static_cast<int>(row.terms.size()) - 1)];
        term.coefficient = shifted(term.coefficient, dice.between(-9, 9));
    }
    for (int variable = 0; variable < count && dice.oneIn(2); ++variable)
        if (!program.variables[variable].integer)
            changeUnit(program, variable, dice.between(-4, 4));
    if (const int exponent = dice.between(-6, 6); dice.oneIn(3))
        for (Term& term : program.objectives.back().terms)
            term.coefficient = shifted(term.coefficient, exponent);
}

Program randomStorage(Dice& dice, int hours) {
    Program program;
    program.objectives = {{"cost"}, {"co2"}};
    const auto costing = [&](const char* name, double cost, double emissions = 0) {
        const int variable = add(program, {name});
        program.objectives[0].terms.push_back({variable, cost});
        program.objectives[1].terms.push_back({variable, emissions});
        return variable;
    };
    const int gas = costing("gas", 60'000);
    const int sun = costing("sun", 45'000);
    const int wind = costing("wind", 110'000);
    const int battery = costing("battery", 14'000);
    const int firstLevel = program.variableCount();
    for (int hour = 0; hour < hours; ++hour)
        costing("level", 0);
    for (int hour = 0; hour < hours; ++hour) {
        const int burnt = costing("burnt", 7300, 43.8);
        const int in = costing("in", 0);
        const int out = costing("out", 0);
        const double light = std::max(0.0, std::round(100 * std::sin((hour % 24 - 6) * 0.26))) / 100;
        addRow(program, {{burnt, 1}, {sun, light}, {wind, dice.between(1, 90) / 100.0}, {out, 1}, {in, -1}},
               dice.between(600, 1000), infinity);
        addRow(program, {{burnt, 1}, {gas, -1}}, -infinity, 0);
        addRow(program, {{firstLevel + hour, 1}, {battery, -1}}, -infinity, 0);
        addRow(program, {{in, 1}, {out, 1}, {battery, -0.25}}, -infinity, 0);
        addRow(program, {{firstLevel + (hour + 1) % hours, 1}, {firstLevel + hour, -0.999}, {in, -0.95}, {out, 1.05}},
               0, 0);
    }
    for (LinearObjective& objective : program.objectives)
        mergeTerms(objective.terms);
    return program;
}

Result exactFrontierOf(const Program& program) {
    return solveWithSteps(program, {.relax = true}, {.method = "simplex"});
}

Points mixedFrontierOf(const Program& program) {
    const std::vector<Objective> objectives = resolveObjectives(program, {});
    Points candidates;
    for (const Program& plan : plansOf(program))
        if (const Frontier best = exactFrontierOf(plan).frontier; !best.points.empty())
            candidates.push_back(best.points[0].values);
    const auto isAsGood = [&](const std::vector<double>& a, const std::vector<double>& b) {
        for (std::size_t k = 0; k < a.size(); ++k)
            if (signOf(objectives[k].sense) * (a[k] - b[k]) > 0)
                return false;
        return true;
    };
    Frontier efficient;
    efficient.objectives = objectives;
    for (const std::vector<double>& z : std::set(candidates.begin(), candidates.end()))
        if (std::ranges::none_of(candidates, [&](const auto& other) { return other != z && isAsGood(other, z); }))
            efficient.points.push_back({z});
    sortPoints(efficient);
    return pointsOf(efficient);
}

QString brokenRowIn(const Program& program, const Result& result) {
    for (int point = 0; point < result.frontier.pointCount(); ++point) {
        const std::vector<double> solution = vectorAt(result, {point});
        for (const Row& row : program.rows) {
            const Activity sum = evaluate(row.terms, solution);
            if (const double excess = std::max(row.lower - sum.value, sum.value - row.upper); excess > 1e-9 * sum.size)
                return QString("point %1 breaks %2 by %3").arg(point).arg(row.name.c_str()).arg(excess);
        }
    }
    return {};
}

QString faultFoundIn(const Problem& problem, const Result& result, const Question& question) {
    const Verdict verdict = verify(problem, question, result);
    return verdict.faults.empty() ? QString() : english(verdict.faults[0]).c_str();
}

bool isProved(const Problem& problem, const Result& result, const Question& question) {
    const Verdict verdict = verify(problem, question, result);
    return verdict.faults.empty() && verdict.unproved.empty();
}

Verdict verdictOn(const Problem& problem, const Question& question, const Result& result) {
    std::ostringstream json;
    writeResultJson(json, problem, result);
    return verify(problem, question, ResultFile({"r.json", json.str()}).claims(problem, question));
}

QString lapseOfVerify(const Problem& problem, const Question& question, const Result& truth) {
    const Verdict verdict = verdictOn(problem, question, truth);
    for (const std::vector<Message>* doubts : {&verdict.faults, &verdict.unproved})
        if (!doubts->empty())
            return english(doubts->front()).c_str();
    if (truth.frontier.pointCount() < 2)
        return {};
    std::array<Result, 3> wrong{truth, truth, truth};
    wrong[0].frontier.points[0].values[0] -= 0.01;
    wrong[1].frontier.points[0].solution = truth.frontier.points.back().solution;
    wrong[2].frontier.points.pop_back();
    std::erase_if(wrong[2].frontier.segments,
                  [&](const Segment& segment) { return segment.to == wrong[2].frontier.pointCount(); });
    // A last point that gains less than the check's digits would rightly not be missed.
    const bool lastMatters = !difference({{truth.frontier.points.back().values.back()}},
                                         {{wrong[2].frontier.points.back().values.back()}}, 1e-5)
                                  .isEmpty();
    for (const Result& spoilt : std::span(wrong).first(lastMatters ? 3 : 2))
        if (const Verdict found = verdictOn(problem, question, spoilt); found.faults.empty() && found.unproved.empty())
            return QString("%1 passes for %2").arg(describe(pointsOf(spoilt)), describe(pointsOf(truth)));
    return {};
}

bool wasCorrected(const Result& result) {
    return std::ranges::any_of(result.messages, [](const Message& message) {
        return english(message).find("worked out again") != std::string::npos;
    });
}

} // namespace paretoscope::testing
