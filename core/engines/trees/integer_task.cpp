#include "core/engines/trees/integer_task.h"

#include "core/engines/rational/prover.h"
#include "core/engines/simplex/conflict.h"
#include "core/engines/trees/cardinality.h"
#include "core/engines/trees/tightening.h"
#include "core/model/number_range.h"
#include "core/model/rational.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

bool isOnIntegers(const Program& program, const std::vector<Term>& terms) {
    return std::ranges::all_of(terms, [&](const Term& term) { return program.variables[term.variable].integer; });
}

/// About how large the sum can get.
double reachOf(const Program& program, const std::vector<Term>& terms) {
    constexpr double typicalMost = 100;
    double reach = 0;
    for (const Term& term : terms) {
        const Variable& variable = program.variables[term.variable];
        reach += std::abs(term.coefficient) * std::clamp(variable.upper - variable.lower, 1.0, typicalMost);
    }
    return reach;
}

double floorOf(const Rational& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return whole.get_d();
}

/// Divides terms on integer variables by their greatest common divisor, and returns that. Nothing, and no change, if
/// a variable is continuous or the sums would be too large for doubles to hold exactly.
std::optional<Rational> makeWhole(const Program& program, std::vector<Term>& terms) {
    if (!isOnIntegers(program, terms))
        return std::nullopt;
    std::vector<Rational> exact;
    mpz_class divisor = 0;
    mpz_class denominator = 1;
    for (const Term& term : terms) {
        exact.push_back(recoveredFraction(term.coefficient));
        divisor = gcd(divisor, exact.back().get_num());
        denominator = lcm(denominator, exact.back().get_den());
    }
    const Rational unit = divisor == 0 ? Rational(1) : Rational(divisor, denominator);
    std::vector<Term> whole = terms;
    for (std::size_t at = 0; at < whole.size(); ++at)
        whole[at].coefficient = Rational(exact[at] / unit).get_d();
    if (!(reachOf(program, whole) < 0x1p51))
        return std::nullopt;
    terms = std::move(whole);
    return unit;
}

} // namespace

struct IntegerTask::Units {
    std::array<Rational, 2> unit{1, 1};
    std::array<Rational, 2> constant;
};

IntegerTask::IntegerTask(const Program& source, std::array<LinearObjective, 2> minimised)
    : program{source.variables, source.rows, {}, {}, {}} {
    for (Variable& variable : program.variables) {
        isMixed = isMixed || !variable.integer;
        variable.lower = variable.integer ? std::ceil(variable.lower) : variable.lower;
        variable.upper = variable.integer ? std::floor(variable.upper) : variable.upper;
    }
    for (Row& row : program.rows) {
        if (const std::optional<Rational> unit = makeWhole(program, row.terms)) {
            row.lower = std::isfinite(row.lower) ? -floorOf(-recoveredFraction(row.lower) / *unit) : row.lower;
            row.upper = std::isfinite(row.upper) ? floorOf(recoveredFraction(row.upper) / *unit) : row.upper;
        } else {
            hasWholeRows_ = false;
        }
    }

    Units units;
    for (std::size_t k = 0; k < minimised.size(); ++k) {
        const std::optional<Rational> unit = makeWhole(program, minimised[k].terms);
        isWhole[k] = unit.has_value();
        units.unit[k] = unit.value_or(1);
        units.constant[k] = rationalOf(std::exchange(minimised[k].constant, 0));
    }
    units_ = std::make_shared<const Units>(std::move(units));
    turned = isWhole[0] && !isWhole[1];
    if (turned) {
        std::swap(minimised[0], minimised[1]);
        std::swap(isWhole[0], isWhole[1]);
    }
    for (const LinearObjective& objective : minimised) {
        program.objectives.push_back(objective);
        program.rows.push_back({objective.name, objective.terms});
    }
    needsProofs = NumberRange(program, {}).isUnsafe();
}

void IntegerTask::measure(const std::vector<Z>& typical) {
    for (std::size_t k = 0; k < step.size(); ++k) {
        Spread values;
        for (const Z& z : typical)
            values.add(z[k]);
        const Spread costs = spreadOf(program.objectives[k].terms);
        // For a whole objective a wide margin costs only time; for another it would merge points.
        margin[k] = isWhole[k]
                        ? tolerance::wholeBound * (values.largest + reachOf(program, program.objectives[k].terms))
                        : tolerance::optimality * (values.largest + costs.largest);
        step[k] = isWhole[k] ? 1 : tolerance::realStepFactor * margin[k];
        // With a margin of a whole step no tie is ever pruned, and a penalty would set the step for all values.
        needsProofs = needsProofs ||
                      (isWhole[k] ? margin[k] > step[k] / 2
                                  : costs.ratio() >= tolerance::doubtfulRange &&
                                        step[k] > tolerance::solverBound * std::min(values.smallest, values.largest));
    }
    if (needsProofs)
        insistOnProofs();
}

void IntegerTask::insistOnProofs() {
    needsProofs = true;
    margin = {};
    // The network simplex bounds a flow with rounded costs, and cannot tell so fine a step.
    const double share = complete ? tolerance::realStepFactor * tolerance::optimality : tolerance::exactStep;
    for (std::size_t k = 0; k < step.size(); ++k) {
        relativeStep[k] = isWhole[k] ? tolerance::wholeStep : share;
        step[k] = isWhole[k] ? 1 : tolerance::noiseShare * share * spreadOf(program.objectives[k].terms).smallest;
    }
}

bool IntegerTask::isPlainToCheck() const {
    // A flow's only objectives that are not whole are sums of logarithms, in which nothing cancels.
    return complete || (hasWholeRows_ && isWhole[0] && isWhole[1]);
}

Z IntegerTask::valuesOf(std::span<const double> solution) const {
    return {evaluate(program.objectives[0].terms, solution).value,
            evaluate(program.objectives[1].terms, solution).value};
}

bool IntegerTask::isFeasible(std::span<const double> solution, double slack) const {
    for (int index = 0; index < program.variableCount(); ++index)
        if (solution[index] < program.variables[index].lower || solution[index] > program.variables[index].upper)
            return false;
    return std::all_of(program.rows.begin(), program.rows.end() - 2, [&](const Row& row) {
        const Activity activity = evaluate(row.terms, solution);
        const double excess = std::max(row.lower - activity.value, activity.value - row.upper);
        if (excess <= 0)
            return true;
        // A whole term is exact, however large, and so excuses nothing.
        double inexact = 0;
        for (const Term& term : row.terms)
            if (!program.variables[term.variable].integer || term.coefficient != std::floor(term.coefficient))
                inexact += std::abs(term.coefficient * solution[term.variable]);
        return inexact > 0 && excess <= slack * inexact + tolerance::representation * activity.size;
    });
}

Z IntegerTask::inUserUnits(Z z) const {
    const auto convert = [&](std::size_t k) {
        const std::size_t own = turned ? 1 - k : k;
        const double plain = !std::isfinite(z[own]) ? z[own]
                             : isWhole[own]         ? toDouble(Rational(z[own]) * units_->unit[k] + units_->constant[k])
                                                    : z[own] + toDouble(units_->constant[k]);
        return isLogarithm[k] && std::isfinite(plain) ? -std::exp(-plain) : plain;
    };
    return {convert(0), convert(1)};
}

bool IntegerTask::hasSmallWholeNumbers() const {
    return std::ranges::all_of(program.rows, [this](const Row& row) {
        return !isOnIntegers(program, row.terms) || spreadOf(row.terms).largest < tolerance::unsafeRange;
    });
}

std::vector<double> IntegerTask::weightedCosts(Z weights) const {
    std::vector<double> costs(program.variables.size());
    for (const int k : {0, 1})
        for (const Term& term : program.objectives[k].terms)
            costs[term.variable] += weights[k] * term.coefficient;
    return costs;
}

bool IntegerTask::hasModestNumbers() const {
    return !needsProofs && isWhole[1] && hasSmallWholeNumbers() && margin[1] < 0.1 && (!isWhole[0] || margin[0] < 0.1);
}

Program combined(const std::vector<IntegerTask>& tasks) {
    Program program = tasks[0].program;
    program.rows.resize(tasks[0].objectiveRow(0));
    program.objectives.clear();
    for (const IntegerTask& task : tasks) {
        program.objectives.push_back(task.program.objectives[0]);
        program.rows.push_back(task.program.rows[task.objectiveRow(0)]);
    }
    return program;
}

Message noWholeSolution() {
    return makeMessage(Code::noSolution, {},
                       Core::tr("no solution has whole numbers where it must, though some with fractions exist; loosen "
                                "a constraint, or allow fractions"));
}

void searchTightened(const Program& program, bool keepsAll, Run& run,
                     const std::function<void(const Program&, const std::vector<LinearObjective>&)>& search) {
    const LinearTask task = prepareLinearTask(program, run);
    std::optional<Program> tame = tightened(program, task.objectives, keepsAll, run);
    // A lesson shows the relaxation of the program as it was written.
    if (const std::vector<Row> counts = cardinalityRows(tame ? *tame : program, task.objectives);
        !counts.empty() && !run.wantsSteps()) {
        if (!tame)
            tame = program;
        tame->rows.insert(tame->rows.end(), counts.begin(), counts.end());
    }
    search(tame ? *tame : program, task.objectives);
    Result& result = run.result();
    if (!tame || result.status != Status::infeasible)
        return;
    result.messages.pop_back();
    result.diagnosis.conflictRows.clear();
    result.diagnosis.conflictVariables.clear();
    const IntegerTask plain(program, {});
    if (reportCrossedBounds(plain.program, run))
        return;
    const LinearTask relaxed(plain.program, {});
    SimplexBasis basis(relaxed);
    const Prover::Answer answer = Prover(relaxed, basis, run).minimise(std::array{1.0, 0.0});
    if (answer.outcome == Prover::Outcome::infeasible)
        reportConflict(plain.program, answer.conflictingRows, run);
    else
        run.finishInfeasible(noWholeSolution());
}

} // namespace paretoscope
