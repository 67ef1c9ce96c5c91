#include "ui/program/plan_tables.h"

#include "core/model/tolerances.h"

#include <cmath>

namespace paretoscope {
namespace {

QString limitsText(double lower, double upper) {
    if (lower == upper)
        return VariableTable::tr("= %1").arg(formatNumber(lower, 10));
    if (lower == -infinity)
        return upper == infinity ? VariableTable::tr("none") : VariableTable::tr("≤ %1").arg(formatNumber(upper, 10));
    return upper == infinity ? VariableTable::tr("≥ %1").arg(formatNumber(lower, 10))
                             : VariableTable::tr("%1 to %2").arg(formatNumber(lower, 10), formatNumber(upper, 10));
}

} // namespace

int VariableTable::itemCount() const {
    return document().program() ? document().program()->variableCount() : -1;
}

std::vector<VariableTable::Heading> VariableTable::headings() const {
    return {{tr("variable")}, {tr("value"), true, true}, {tr("limits")}};
}

QVariant VariableTable::cell(int index, int column) const {
    const Variable& variable = document().program()->variables[index];
    if (column == 1)
        return selection() ? QVariant(selection()->values[index]) : QVariant();
    return column == 0 ? text(variable.name) : limitsText(variable.lower, variable.upper);
}

bool VariableTable::isMarked(int variable) const {
    return selection() && selection()->values[variable] != 0;
}

int ConstraintTable::itemCount() const {
    return document().program() ? document().program()->rowCount() : -1;
}

std::vector<ConstraintTable::Heading> ConstraintTable::headings() const {
    return {{tr("constraint")},
            {tr("value"), true, true, tr("The sum of its terms in the selected solution (its activity)")},
            {tr("limits")},
            {tr("to spare"), true, true,
             tr("The distance to its nearer limit (its slack). A binding constraint has none.")}};
}

QVariant ConstraintTable::cell(int index, int column) const {
    const Row& row = document().program()->rows[index];
    if (column == 0 || column == 2)
        return column == 0 ? text(row.name) : limitsText(row.lower, row.upper);
    if (!selection())
        return {};
    const Activity activity = evaluate(row.terms, selection()->values);
    if (column == 1)
        return std::abs(activity.value) > tolerance::binding * activity.size ? activity.value : 0.0;
    return isMarked(index) ? QVariant(tr("binding")) : std::min(activity.value - row.lower, row.upper - activity.value);
}

bool ConstraintTable::isMarked(int row) const {
    return selection() && isBinding(document().program()->rows[row], selection()->values);
}

} // namespace paretoscope
