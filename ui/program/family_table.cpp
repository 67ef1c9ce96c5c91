#include "ui/program/family_table.h"

#include "ui/common/colours.h"

#include <QApplication>
#include <QPalette>

namespace paretoscope {

QString titleOf(const Family& family, int axis) {
    const std::string& title = family.axes[axis].title;
    return !title.empty()            ? text(title)
           : family.axes.size() == 1 ? FamilyTable::tr("index")
                                     : FamilyTable::tr("index %1").arg(axis + 1);
}

void FamilyTable::show(std::shared_ptr<const Problem> problem, std::shared_ptr<const Family> family) {
    problem_ = std::move(problem);
    family_ = std::move(family);
    grid_ = family_ ? FamilyGrid(*family_, columnAxisOf(*family_)) : FamilyGrid();
    reload();
}

/// The cells that are not zero stand out, where other tables mark whole rows.
QVariant FamilyTable::data(const QModelIndex& index, int role) const {
    if (role != Qt::BackgroundRole && role != Qt::ForegroundRole && role != Qt::DisplayRole)
        return DocumentTable::data(index, role);
    const int line = itemAt(index.row());
    const QVariant value = line < itemCount() ? cell(line, index.column()) : QVariant();
    if (value.typeId() != QMetaType::Double)
        return role == Qt::DisplayRole ? value : QVariant();
    if (role == Qt::DisplayRole)
        return formatNumber(value.toDouble(), std::abs(value.toDouble()) < 1 ? 3 : 4); // it has many columns
    const Colours colours = Colours::of(QApplication::palette());
    if (value.toDouble() == 0)
        return role == Qt::ForegroundRole ? colours.faintInk : QVariant();
    return role == Qt::BackgroundRole ? colours.accentWash : QVariant();
}

std::vector<FamilyTable::Heading> FamilyTable::headings() const {
    std::vector<Heading> all;
    for (const int axis : grid_.down)
        all.push_back({titleOf(*family_, axis)});
    if (grid_.across < 0)
        all.push_back({text(family_->name), true, true});
    else
        for (const std::string& label : family_->axes[grid_.across].labels)
            all.push_back({text(label), true, true, asRichText(titleOf(*family_, grid_.across))});
    return all;
}

QVariant FamilyTable::cell(int line, int column) const {
    const FamilyGrid::Line& own = grid_.lines[line];
    if (column < std::ssize(grid_.down))
        return text(family_->axes[grid_.down[column]].labels[own.labels[column]]);
    const int variable = own.variableAt(column - static_cast<int>(grid_.down.size()));
    return variable >= 0 && ownSelection() ? QVariant(ownSelection()->values[variable]) : QVariant();
}

bool FamilyTable::isMarked(int line) const {
    return ownSelection() && std::ranges::any_of(grid_.lines[line].members, [this](const std::pair<int, int>& member) {
               return ownSelection()->values[member.second] != 0;
           });
}

} // namespace paretoscope
