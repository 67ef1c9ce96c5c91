#include "core/engines/rational/integer_completion.h"

#include "core/engines/rational/rounded_data.h"

#include <algorithm>

namespace paretoscope {

IntegerCompletion::IntegerCompletion(const LinearTask& task, Run& run, bool insists)
    : task_(task), basis_(task), prover_(task, basis_, run), insists_(insists || Prover::isSmall(task.program)),
      isRounded_(hasRoundedNumbers(task.program)) {
    prover_.alwaysExact = false;
}

auto IntegerCompletion::complete(std::span<const double> values) -> std::optional<Completed> {
    for (int index = 0; index < task_.program.variableCount(); ++index) {
        const Variable& variable = task_.program.variables[index];
        const double whole = std::round(values[index]) + 0.0;
        if (variable.integer && (whole < variable.lower || whole > variable.upper))
            return std::nullopt;
        if (variable.integer)
            basis_.setBounds(index, whole, whole);
    }
    const std::vector<Rational> weights(task_.objectives.size(), 1);
    Prover::Answer answer = prover_.minimise(weights);
    if (answer.outcome == Prover::Outcome::infeasible)
        return std::nullopt;
    if (!answer.isExact() && (insists_ || !holdsUpToRounding(task_.program, answer.solution))) {
        if (Prover::Answer exact = prover_.minimiseExactly(weights); exact.outcome != Prover::Outcome::infeasible)
            answer = std::move(exact);
        else if (!isRounded_ || !holdsUpToRounding(task_.program, answer.solution))
            return std::nullopt;
    }
    Completed completed{std::move(answer.solution), toDoubles(answer.exactValues), answer.isExact()};
    if (!answer.isExact())
        std::ranges::transform(task_.valuesOf(completed.solution), std::back_inserter(completed.z), &Activity::value);
    return completed;
}

std::optional<std::vector<double>> IntegerCompletion::bestBy(std::span<const double> values,
                                                             std::span<const double> costs) {
    Prover::Answer answer = complete(values) ? prover_.breakTies(costs) : Prover::Answer();
    // The values hold, then, but only up to rounding.
    if (answer.outcome == Prover::Outcome::infeasible)
        return std::vector(values.begin(), values.end());
    return answer.outcome == Prover::Outcome::ray ? std::nullopt : std::optional(std::move(answer.solution));
}

} // namespace paretoscope
