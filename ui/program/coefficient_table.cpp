#include "ui/program/coefficient_table.h"

#include "core/io/programs/lp.h"
#include "core/io/programs/lp_edits.h"
#include "ui/common/colours.h"

#include <QApplication>
#include <QFont>
#include <QPalette>

#include <cmath>
#include <set>

namespace paretoscope {
namespace {

int indexOf(const Program& program, const std::string& name) {
    const auto found = std::ranges::find(program.variables, name, &Variable::name);
    return found == program.variables.end() ? -1 : static_cast<int>(found - program.variables.begin());
}

QString numberText(double value) {
    return std::isinf(value) ? QString() : text(lpNumber(value)).replace(u'.', QLocale().decimalPoint());
}

QString coefficientText(const std::vector<Term>& terms, int variable) {
    const auto term = std::ranges::find(terms, variable, &Term::variable);
    return term == terms.end() ? QString() : numberText(term->coefficient);
}

double numberIn(const QString& typed, double ifEmpty) {
    if (typed.trimmed().isEmpty())
        return ifEmpty;
    if (const std::optional<Decimal> plain = parseTypedNumber(typed))
        return plain->toDouble();
    const std::optional<double> value = parseLpNumber(typed.toStdString());
    if (!value || (std::isinf(*value) && *value != ifEmpty))
        fail(Code::badInput, {}, Core::tr("“%1” is not a number"), excerpt(typed.toStdString()));
    return *value;
}

void setTerm(std::vector<Term>& terms, int variable, double coefficient) {
    std::erase_if(terms, [=](const Term& term) { return term.variable == variable; });
    terms.push_back({variable, coefficient});
    mergeTerms(terms);
}

/// Fails unless the rewritten text still has all that the table shows.
Program reread(std::string text, int rows, int leastVariables) {
    std::vector<Message> notes;
    Program program = programOfText(std::move(text), notes);
    if (program.flaw)
        throw Error(*program.flaw);
    if (program.rowCount() != rows || program.variableCount() < leastVariables)
        fail(Code::badInput, {}, Core::tr("this statement can only be changed in the text"));
    return program;
}

} // namespace

CoefficientTable::CoefficientTable(Document& document, QObject* parent) : BlockModel(parent), document_(document) {
    connect(&document, &Document::opened, this, [this] {
        beginResetModel();
        shown_ = nullptr;
        columns_.clear();
        rows_ = 0;
        endResetModel();
        follow();
    });
    connect(&document, &Document::edited, this, &CoefficientTable::follow);
    connect(&document.exploration(), &Exploration::selectionChanged, this, [this] {
        if (shown_)
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {Qt::BackgroundRole});
    });
}

void CoefficientTable::follow() {
    const Program* next = document_.program();
    const bool fits =
        next && !next->flaw && !next->model && next->variableCount() <= mostVariables && next->rowCount() <= mostRows;
    std::vector<std::string> columns;
    for (int variable = 0; fits && variable < next->variableCount(); ++variable)
        columns.push_back(next->variables[variable].name);
    if (std::ranges::is_permutation(columns, columns_))
        columns = columns_;
    const int rows = fits ? static_cast<int>(next->objectives.size()) + next->rowCount() + 2 : 0;
    const bool sameShape = fits && rows == rows_ && columns == columns_;
    if (!sameShape)
        beginResetModel();
    shown_ = fits ? document_.problem() : nullptr;
    columns_ = std::move(columns);
    rows_ = rows;
    if (sameShape)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    else
        endResetModel();
}

int CoefficientTable::rowCount(const QModelIndex&) const {
    return rows_;
}

int CoefficientTable::columnCount(const QModelIndex&) const {
    return shown_ ? static_cast<int>(columns_.size()) + 3 : 0;
}

int CoefficientTable::variableAt(int column) const {
    return column > 0 && column <= std::ssize(columns_) ? indexOf(program(), columns_[column - 1]) : -1;
}

QVariant CoefficientTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (role == Qt::ToolTipRole && variableAt(section) >= 0)
        return tr("Double-click to rename the variable");
    if (role != Qt::DisplayRole || section == 0)
        return {};
    return variableAt(section) >= 0      ? text(columns_[section - 1])
           : section + 1 < columnCount() ? tr("at least")
                                         : tr("at most");
}

QString CoefficientTable::textAt(int row, int column) const {
    const int variable = variableAt(column);
    if (row < firstConstraint()) {
        const LinearObjective& objective = program().objectives[row];
        return column == 0 ? FrontierWording::goal({objective.name, objective.sense})
                           : coefficientText(objective.terms, variable);
    }
    if (row < firstBound()) {
        const Row& constraint = program().rows[row - firstConstraint()];
        return column == 0     ? text(constraint.name)
               : variable >= 0 ? coefficientText(constraint.terms, variable)
                               : numberText(column + 1 < columnCount() ? constraint.lower : constraint.upper);
    }
    const bool lower = row == firstBound();
    if (variable < 0)
        return column > 0 ? QString() : lower ? tr("at least") : tr("at most");
    return numberText(lower ? program().variables[variable].lower : program().variables[variable].upper);
}

QVariant CoefficientTable::data(const QModelIndex& index, int role) const {
    const int row = index.row();
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return role == Qt::EditRole ? textAt(row, index.column()) : textAt(row, index.column()).replace(u'-', u'−');
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    const Colours colours = Colours::of(QApplication::palette());
    if (role == Qt::ForegroundRole && (row < firstConstraint() || row >= firstBound()))
        return row < firstConstraint() ? colours.efficient : colours.faintInk;
    const Answer* answer = document_.exploration().onShow();
    const Selection* selection = document_.exploration().currentSolution();
    if (role != Qt::BackgroundRole || row < firstConstraint() || row >= firstBound() || !answer ||
        answer->problem != shown_)
        return {};
    if (std::ranges::count(answer->result.diagnosis.conflictRows, row - firstConstraint()) > 0)
        return Colours::translucent(colours.trouble, 0.2F);
    return selection && isBinding(program().rows[row - firstConstraint()], selection->values)
               ? QVariant(colours.accentWash)
               : QVariant();
}

Qt::ItemFlags CoefficientTable::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const bool editable =
        variableAt(index.column()) >= 0 || (index.row() >= firstConstraint() && index.row() < firstBound());
    return BlockModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

std::string CoefficientTable::withCell(const Program& now, const CellEdit& edit) const {
    const int variable = variableAt(edit.column) >= 0 ? indexOf(now, columns_[edit.column - 1]) : -1;
    if (edit.row < firstConstraint()) {
        LinearObjective objective = now.objectives[edit.row];
        setTerm(objective.terms, variable, numberIn(edit.text, 0));
        return withObjective(now, edit.row, objective);
    }
    if (edit.row >= firstBound()) {
        const Variable& old = now.variables[variable];
        return edit.row == firstBound() ? withBounds(now, variable, numberIn(edit.text, -infinity), old.upper)
                                        : withBounds(now, variable, old.lower, numberIn(edit.text, infinity));
    }
    Row row = now.rows[edit.row - firstConstraint()];
    if (edit.column == 0)
        row.name = edit.text.trimmed().toStdString();
    else if (variable >= 0)
        setTerm(row.terms, variable, numberIn(edit.text, 0));
    else if (edit.column + 1 < columnCount())
        row.lower = numberIn(edit.text, -infinity);
    else
        row.upper = numberIn(edit.text, infinity);
    return withRow(now, edit.row - firstConstraint(), row);
}

void CoefficientTable::setCells(const std::vector<CellEdit>& edits) {
    document_.editText(edits.size() == 1 ? tr("Change Cell") : tr("Change Cells"), [&](Program now) {
        for (const CellEdit& edit : edits) {
            if (!hasIndex(edit.row, edit.column))
                fail(Code::badInput, {},
                     Core::tr("the block is larger than the table; add variables or constraints first"));
            if (flags(index(edit.row, edit.column)).testFlag(Qt::ItemIsEditable) &&
                edit.text != textAt(edit.row, edit.column))
                now = reread(withCell(now, edit), now.rowCount(), now.variableCount());
        }
        return now.text;
    });
}

void CoefficientTable::clearCells(const std::vector<CellEdit>& cells) {
    std::set<int, std::greater<>> doomed;
    for (const CellEdit& cell : cells)
        if (cell.column == 0)
            doomed.insert(cell.row - firstConstraint());
    if (doomed.empty())
        return setCells(cells);
    document_.editText(tr("Delete"), [&](Program now) {
        for (const int row : doomed)
            now = reread(withoutRow(now, row), now.rowCount() - 1, 0);
        return now.text;
    });
}

bool CoefficientTable::renameVariable(int column, const QString& name) {
    return document_.editText(tr("Rename"), [&](const Program& now) {
        return withVariableRenamed(now, variableAt(column), name.toStdString());
    });
}

void CoefficientTable::addVariable() {
    document_.editText(tr("Add Variable"), withNewVariable);
}

void CoefficientTable::addConstraint() {
    document_.editText(tr("Add Constraint"), [](const Program& now) {
        Row row{{}, {}, -infinity, 0};
        for (int number = now.rowCount() + 1;
             row.name.empty() || std::ranges::count(now.rows, row.name, &Row::name) > 0; ++number)
            row.name = "r" + std::to_string(number);
        return withRow(now, now.rowCount(), row);
    });
}

} // namespace paretoscope
