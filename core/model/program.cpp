#include "core/model/program.h"

#include "core/model/names.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

Activity evaluate(std::span<const Term> terms, std::span<const double> values) {
    Activity activity;
    for (const Term& term : terms) {
        const double part = term.coefficient * values[term.variable];
        activity.value += part;
        activity.size += std::abs(part);
    }
    return activity;
}

void mergeTerms(std::vector<Term>& terms) {
    if (!std::ranges::is_sorted(terms, {}, &Term::variable))
        std::ranges::stable_sort(terms, {}, &Term::variable);
    std::size_t kept = 0;
    for (const Term& term : terms) {
        if (kept > 0 && terms[kept - 1].variable == term.variable)
            terms[kept - 1].coefficient += term.coefficient;
        else
            terms[kept++] = term;
    }
    terms.resize(kept);
    std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
}

std::vector<bool> variablesNamed(const Program& program, const std::vector<std::string>& patterns) {
    std::vector<bool> named(program.variables.size());
    for (const std::string& pattern : patterns) {
        bool any = false;
        for (int variable = 0; variable < program.variableCount(); ++variable)
            if (matchesPattern(trimmed(pattern), program.variables[variable].name))
                named[variable] = any = true;
        if (any)
            continue;
        std::vector<std::string> names;
        names.reserve(program.variables.size());
        for (const Variable& variable : program.variables)
            names.push_back(variable.name);
        fail(Code::badQuestion, {}, Core::tr("“%1” matches no variable; there are %2"), excerpt(pattern),
             listOf(names));
    }
    return named;
}

bool isBinding(const Row& row, std::span<const double> values) {
    const Activity activity = evaluate(row.terms, values);
    const double slack = std::min(activity.value - row.lower, row.upper - activity.value);
    return slack <= tolerance::binding * activity.size;
}

} // namespace paretoscope
