#include "ui/lessons/tableau_sheet.h"

#include "core/exact/basis_names.h"
#include "core/methods/linear/tableau.h"

#include <algorithm>

namespace paretoscope {

class TableauSheet::Writer {
public:
    explicit Writer(const TableauSheet& tableau)
        : of_(tableau), lesson_(tableau.lesson), basis_(tableau.basis), form_(lesson_.course.form) {
        for (int variable = 0; variable < basis_.variableCount(); ++variable) {
            offZero_ = offZero_ || (!isBasic(variable) && of_.values[variable] != 0);
            if (isBasic(variable) ? form_ != Form::dictionary : !of_.isHidden[variable])
                shown_.push_back(variable);
            columns_.push_back(basis_.column(variable));
        }
        const std::vector<int>& basics = basis_.state().basics;
        if (const auto row = std::ranges::find(basics, of_.leaving);
            row != basics.end() && of_.entering != noVariable && form_ != Form::dictionary &&
            lesson_.style.rowOperations)
            pivotRow_ = static_cast<int>(row - basics.begin());
        showsCosts_ = form_ == Form::cMinusZ && of_.goals.size() == 1;
    }

    Sheet write() {
        const bool isDictionary = form_ == Form::dictionary;
        sheet_.title = isDictionary ? tr("Dictionary") : tr("Tableau");
        addLine({.name = isDictionary ? QString() : tr("basis"),
                 .cost = {tr("its cost")},
                 .cellOf = [this](int variable) { return Cell{headingOf(variable)}; },
                 .rightHandSide = {isDictionary ? QString() : tr("RHS")},
                 .value = tr("value"),
                 .ratio = tr("ratio"),
                 .operation = tr("row operation")});
        if (offZero_)
            addLine({.name = tr("stands at"), .cellOf = [this](int variable) {
                         return Cell{isBasic(variable) ? QString() : lesson_.number(of_.values[variable])};
                     }});
        if (showsCosts_)
            addLine({.name = tr("c"), .cellOf = [this](int variable) { return Cell{of_.spelt(costOf(variable))}; }});
        if (form_ == Form::zMinusC)
            addGoals();
        const auto ruleHere = [this] { sheet_.ruleBefore = static_cast<int>(sheet_.rows.size()); };
        ruleHere();
        addConstraints();
        if (form_ != Form::zMinusC) {
            ruleHere();
            addGoals();
        }
        sheet_.endsWithOperations = pivotRow_ >= 0;
        sheet_.closingColumns = (isDictionary ? 0 : 1) + (offZero_ ? 1 : 0) + (of_.ratios ? 1 : 0);
        return std::move(sheet_);
    }

private:
    using Cell = Sheet::Cell;
    using Form = Course::Form;
    struct Line {
        QString name{};
        Cell cost{};
        std::function<Cell(int)> cellOf{};
        Cell rightHandSide{};
        QString value{};
        QString ratio{};
        QString operation{};
        int basic = -1;
    };

    bool isBasic(int variable) const { return basis_.state().statuses[variable] == BasisStatus::basic; }
    Symbolic costOf(int variable) const {
        const Goal& goal = of_.goals[0];
        return Symbolic{goal.costs[variable], goal.symbolicCosts.empty() ? 0 : goal.symbolicCosts[variable]}.times(
            goal.sign);
    }

    /// Says where a column cannot be read in the usual way, as one that rises from its lower bound.
    QString headingOf(int variable) const {
        const BasisStatus status = basis_.state().statuses[variable];
        const QString& name = of_.names[variable];
        return status == BasisStatus::free      ? tr("%1 (free)").arg(name)
               : status == BasisStatus::fixed   ? tr("%1 (fixed)").arg(name)
               : status == BasisStatus::atUpper ? tr("%1 (upper)").arg(name)
                                                : name;
    }

    Cell figureOf(const Symbolic& number) const {
        return {.text = of_.spelt(number), .figure = std::array{toDouble(number.constant), toDouble(number.multiple)}};
    }

    /// In a dictionary, the term with its variable.
    Cell entryCell(const Symbolic& entry, int variable) const {
        Cell cell = figureOf(entry);
        if (isBasic(variable))
            cell.figure.reset();
        if (form_ == Form::dictionary) {
            const QString term = of_.less(entry.times(-1), of_.names[variable]);
            cell.text = term.trimmed();
        }
        return cell;
    }

    QString operationOn(const QString& row, const Symbolic& entry) const {
        return row + of_.less(entry, QStringLiteral("R%1′").arg(pivotRow_ + 1));
    }

    void addGoals() {
        for (std::size_t index = 0; index < of_.goals.size(); ++index) {
            const Goal& goal = of_.goals[index];
            std::vector<Symbolic> entries(basis_.variables.size());
            const Symbolic value = of_.valueOf(index);
            Symbolic atZero = value;
            for (const int variable : shown_) {
                entries[variable] = of_.entry(index, variable);
                const Symbolic share = entries[variable].times(of_.formSign() * of_.values[variable]);
                atZero = {atZero.constant - share.constant, atZero.multiple - share.multiple};
            }
            if (showsCosts_) {
                const auto given = [&](int variable) {
                    return Cell{of_.spelt({costOf(variable).constant - entries[variable].constant,
                                           costOf(variable).multiple - entries[variable].multiple})};
                };
                addLine({.name = goal.name,
                         .cellOf = given,
                         .rightHandSide = {of_.spelt(atZero)},
                         .value = of_.spelt(value)});
            }
            addLine({.name = form_ == Form::dictionary ? tr("%1 =").arg(goal.name)
                             : form_ == Form::cMinusZ  ? tr("c − %1").arg(goal.name)
                                                       : goal.name,
                     .cellOf = [&](int variable) { return entryCell(entries[variable], variable); },
                     .rightHandSide = figureOf(atZero.times(form_ == Form::cMinusZ ? -1 : 1)),
                     .value = showsCosts_ ? QString() : of_.spelt(value.times(form_ == Form::cMinusZ ? -1 : 1)),
                     .operation = pivotRow_ < 0 || !goal.followsOperations
                                      ? QString()
                                      : operationOn(of_.rowName(index), entries[of_.entering])});
        }
        if (!of_.scoresName.isEmpty())
            addLine({.name = of_.scoresName, .cellOf = [this](int variable) {
                         return Cell{of_.scores.contains(variable) ? of_.scores.at(variable) : QString()};
                     }});
    }

    void addConstraints() {
        const auto ratioOf = [this](int variable) {
            return of_.ratios && of_.ratios->contains(variable) ? of_.ratios->at(variable) : QString();
        };
        for (int row = 0; row < basis_.rowCount(); ++row) {
            const int basic = basis_.state().basics[row];
            const QString own = QStringLiteral("R%1").arg(row + 1);
            addLine({.name = form_ == Form::dictionary ? tr("%1 =").arg(of_.names[basic]) : of_.names[basic],
                     .cost = {showsCosts_ ? of_.spelt(costOf(basic)) : QString(), Cell::faint},
                     .cellOf =
                         [&](int variable) {
                             return entryCell({(form_ == Form::dictionary ? -1 : 1) * columns_[variable][row]},
                                              variable);
                         },
                     .rightHandSide = figureOf(of_.rightHandSide(row)),
                     .value = lesson_.number(of_.values[basic]),
                     .ratio = ratioOf(basic),
                     .operation =
                         pivotRow_ < 0 ? QString()
                         : row == pivotRow_
                             ? QStringLiteral("%1′ = %1 ÷ %2").arg(own, lesson_.factor(columns_[of_.entering][row]))
                             : operationOn(own, {columns_[of_.entering][row]}),
                     .basic = basic});
        }
        if (const int own = of_.entering;
            own != noVariable && basis_.variables[own].lower && basis_.variables[own].upper && of_.ratios)
            addLine(
                {.name = tr("own bound"), .cellOf = [](int) { return Cell(); }, .ratio = ratioOf(own), .basic = own});
    }

    void addLine(const Line& line) {
        const unsigned rowLook = line.basic >= 0 && line.basic == of_.leaving ? Cell::marked : Cell::plain;
        const ExactVariable* own = line.basic >= 0 ? &basis_.variables[line.basic] : nullptr;
        const bool misses = own && (of_.values[line.basic] < own->lower.value_or(of_.values[line.basic]) ||
                                    of_.values[line.basic] > own->upper.value_or(of_.values[line.basic]));
        std::vector<Cell>& row = sheet_.rows.emplace_back();
        const auto put = [&](Cell cell, unsigned look, int variable = -1) {
            cell.look |= look;
            cell.asEntering = variable;
            cell.asLeaving = line.basic;
            row.push_back(std::move(cell));
        };
        const unsigned valueLook = rowLook | (misses ? Cell::troubled : Cell::plain);
        put({line.name}, rowLook);
        if (showsCosts_)
            put(line.cost, rowLook);
        if (form_ == Form::dictionary)
            put(line.rightHandSide, offZero_ ? rowLook : valueLook);
        for (const int variable : shown_) {
            const bool enters = variable == of_.entering;
            put(line.cellOf(variable),
                rowLook | (enters ? Cell::marked : Cell::plain) |
                    (enters && rowLook && line.basic != variable ? Cell::bold : Cell::plain) |
                    (basis_.state().statuses[variable] == BasisStatus::fixed ? Cell::faint : Cell::plain),
                variable);
        }
        if (form_ != Form::dictionary)
            put(line.rightHandSide, offZero_ ? rowLook : valueLook);
        if (offZero_)
            put({line.value}, valueLook);
        if (of_.ratios)
            put({line.ratio}, rowLook);
        if (pivotRow_ >= 0)
            put({line.operation}, Cell::words | Cell::faint);
    }

    const TableauSheet& of_;
    const Lesson& lesson_;
    const ExactBasis& basis_;
    const Form form_;
    bool offZero_ = false;    ///< some non-basic variable is not 0
    bool showsCosts_ = false; ///< the row c, the basic variables' costs, and the row z that follows from those
    int pivotRow_ = -1;       ///< if row operations are shown
    std::vector<int> shown_;
    std::vector<std::vector<Rational>> columns_;
    Sheet sheet_;
};

TableauSheet::TableauSheet(const Lesson& taught, const ExactBasis& at)
    : lesson(taught), basis(at), values(at.values()) {
    for (const std::string& name : courseNames(basis, lesson.course.slacks))
        names << text(name);
    // What can never return to the basis is left out: an artificial variable in phase 2, or an equation's slack.
    for (int variable = 0; variable < basis.variableCount(); ++variable)
        isHidden.push_back(basis.state().statuses[variable] == BasisStatus::fixed &&
                           basis.variables[variable].role != ExactVariable::Role::decision);
}

Sheet TableauSheet::write() const {
    return Writer(*this).write();
}

QString TableauSheet::spelt(const Symbolic& number) const {
    if (number.multiple == 0)
        return lesson.number(number.constant);
    const auto signedSize = [this](const Rational& value) {
        return (value < 0 ? QStringLiteral(" − ") : QStringLiteral(" + ")) + lesson.number(abs(value));
    };
    const QString size = abs(number.multiple) == 1 ? symbol : lesson.number(abs(number.multiple)) + u' ' + symbol;
    return (number.multiple < 0 ? u'−' + size : size) +
           (number.constant == 0 ? QString() : signedSize(number.constant));
}

QString TableauSheet::less(const Symbolic& multiple, const QString& row) const {
    if (multiple.isZero())
        return {};
    const int sign = sgn(multiple.multiple != 0 ? multiple.multiple : multiple.constant);
    const Symbolic size = multiple.times(sign);
    const QString factor = size.multiple != 0 && size.constant != 0 ? QStringLiteral("(%1) ").arg(spelt(size))
                           : size.constant == 1                     ? QString()
                                                                    : spelt(size) + u' ';
    return (sign > 0 ? QStringLiteral(" − ") : QStringLiteral(" + ")) + factor + row;
}

Symbolic TableauSheet::entry(std::size_t index, int variable) const {
    const Goal& goal = goals[index];
    const std::vector<Rational> column = basis.column(variable);
    const auto reduced = [&](const std::vector<Rational>& costs) {
        Rational rest = costs.empty() ? 0 : costs[variable];
        for (int row = 0; !costs.empty() && row < basis.rowCount(); ++row)
            rest -= costs[basis.state().basics[row]] * column[row];
        return rest;
    };
    return Symbolic{reduced(goal.costs), reduced(goal.symbolicCosts)}.times(formSign() * goal.sign);
}

Symbolic TableauSheet::rightHandSide(int row) const {
    Symbolic side{values[basis.state().basics[row]], slopes.empty() ? 0 : slopes[row]};
    side.constant -= symbolValue * side.multiple;
    for (int variable = 0; variable < basis.variableCount(); ++variable)
        if (basis.state().statuses[variable] != BasisStatus::basic && values[variable] != 0)
            side.constant += basis.column(variable)[row] * values[variable];
    return side;
}

Symbolic TableauSheet::valueOf(std::size_t index) const {
    const Goal& goal = goals[index];
    Symbolic value{goal.constant};
    for (int variable = 0; variable < basis.variableCount(); ++variable) {
        value.constant += goal.costs[variable] * values[variable];
        if (!goal.symbolicCosts.empty())
            value.multiple += goal.symbolicCosts[variable] * values[variable];
    }
    for (std::size_t row = 0; row < slopes.size(); ++row) {
        const Rational slope = goal.costs[basis.state().basics[row]] * slopes[row];
        value = {value.constant - symbolValue * slope, value.multiple + slope};
    }
    return value.times(goal.sign);
}

QString TableauSheet::clearingOf(std::size_t index) const {
    const Goal& goal = goals[index];
    QString terms;
    for (int row = 0; row < basis.rowCount(); ++row) {
        const int basic = basis.state().basics[row];
        terms += less(Symbolic{goal.costs[basic], goal.symbolicCosts.empty() ? 0 : goal.symbolicCosts[basic]}.times(
                          formSign() * goal.sign),
                      QStringLiteral("R%1").arg(row + 1));
    }
    return terms.isEmpty() ? terms : rowName(index) + terms;
}

Sheet TableauSheet::inverse() const {
    Sheet sheet{tr("Inverse of the basis")};
    QStringList headings{QStringLiteral("B⁻¹")};
    std::vector<std::vector<Rational>> columns;
    for (const int unit : static_cast<const Tableau&>(basis).unitColumns()) {
        headings << names[unit];
        columns.push_back(basis.column(unit));
    }
    sheet.add(headings);
    for (int row = 0; row < basis.rowCount(); ++row) {
        QStringList cells{names[basis.state().basics[row]]};
        for (const std::vector<Rational>& column : columns)
            cells << lesson.number(column[row]);
        sheet.add(cells);
    }
    return sheet;
}

} // namespace paretoscope
