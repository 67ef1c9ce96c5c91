#include "ui/decide/compare_panel.h"

#include "core/decide/comparison.h"
#include "core/model/names.h"
#include "core/model/tolerances.h"
#include "ui/common/widgets.h"
#include "ui/decide/named_list.h"
#include "ui/steps/sheet_view.h"

#include <QBoxLayout>

namespace paretoscope {

Sheet comparisonSheet(const std::vector<Bookmark>& solutions, bool areRoutes) {
    Sheet sheet{ComparePanel::tr("Comparison")};
    QStringList names{QString()};
    NameIndex objectives;
    NameIndex items;
    std::vector<std::vector<std::optional<double>>> values;
    std::vector<std::vector<double>> amounts;
    for (std::size_t rank = 0; rank < solutions.size(); ++rank) {
        const Bookmark& solution = solutions[rank];
        names << text(solution.name);
        for (std::size_t k = 0; k < solution.values.size(); ++k) {
            const int row = objectives.add(solution.objectives[k]);
            values.resize(objectives.size(), std::vector<std::optional<double>>(solutions.size()));
            values[row][rank] = solution.values[k];
        }
        for (const auto& [item, amount] : solution.solution) {
            const int row = items.add(item);
            amounts.resize(items.size(), std::vector<double>(solutions.size()));
            amounts[row][rank] = amount;
        }
    }
    sheet.add(names);
    for (int row = 0; row < objectives.size(); ++row) {
        QStringList cells{text(objectives.names()[row]).section(u':', 1)};
        for (const std::optional<double>& value : values[row]) {
            const double change = value && values[row][0] ? *value - *values[row][0] : 0;
            cells << (!value        ? QString()
                      : change == 0 ? formatNumber(*value, 8)
                                    : ComparePanel::tr("%1 (%2)").arg(formatNumber(*value, 8), formatChange(change)));
        }
        sheet.add(cells, Sheet::Cell::marked);
    }
    sheet.ruleBefore = objectives.size() + 1;
    for (int row = 0; row < items.size(); ++row) {
        const auto [low, high] = std::ranges::minmax(amounts[row]);
        if (solutions.size() > 1 && high - low <= tolerance::feasibility * std::abs(high))
            continue;
        QStringList cells{text(items.names()[row])};
        for (const double amount : amounts[row])
            cells << (amount == 0 ? ComparePanel::tr("—")
                      : areRoutes ? ComparePanel::tr("used")
                                  : formatNumber(amount));
        sheet.add(cells);
    }
    return sheet;
}

ComparePanel::ComparePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document),
      list_(new NamedList("bookmarks", tr("Bookmarks"), tr("Bookmark the selection"))), sheet_(new SheetView),
      hint_(faintLabel()) {
    sheet_->setObjectName("comparison");
    hint_->setWordWrap(true);
    hint_->setAlignment(Qt::AlignTop);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(14);
    layout->addWidget(list_);
    layout->addWidget(sheet_);
    layout->addWidget(hint_, 1);
    connect(list_, &NamedList::addWanted, this, &ComparePanel::addBookmark);
    connect(list_, &NamedList::removeWanted, this, [this](int row) {
        document_.editNotebook(tr("Remove Bookmark"), [row](Notebook& notebook) {
            notebook.bookmarks.erase(notebook.bookmarks.begin() + row);
        });
    });
    connect(list_, &NamedList::edited, this, [this](int row, const QString& name, bool ticked) {
        unticked_.erase(document_.notebook().bookmarks[row].name);
        if (!ticked)
            unticked_.insert(name.toStdString());
        if (!name.isEmpty())
            document_.editNotebook(tr("Rename Bookmark"),
                                   [&](Notebook& notebook) { notebook.bookmarks[row].name = name.toStdString(); });
        refresh();
    });
    connect(list_, &NamedList::chosen, this, [this](int row) {
        const Answer* answer = document_.exploration().current();
        const Bookmark& bookmark = document_.notebook().bookmarks[row];
        if (!answer || answer->frontier.points.empty())
            return;
        if (const std::optional<std::vector<double>> values = valuesOf(bookmark, answer->frontier.objectives))
            document_.exploration().select(nearestLocation(answer->frontier, *values, true));
    });
    connect(&document, &Document::notebookChanged, this, &ComparePanel::refresh);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &ComparePanel::refresh);
}

void ComparePanel::addBookmark() {
    refresh();
    const Answer& answer = *document_.exploration().current();
    const Selection& selection = *document_.exploration().currentSelection();
    Bookmark bookmark = bookmarkOf(*answer.problem, answer.frontier, selection.location, selection.values);
    bookmark.name = list_->freshName(tr("Choice %1")).toStdString();
    document_.editNotebook(tr("Add Bookmark"), [&](Notebook& notebook) { notebook.bookmarks.push_back(bookmark); });
    list_->renameLast();
}

void ComparePanel::hideEvent(QHideEvent*) {
    document_.choosing().change([](Marks& marks) { marks.compared.clear(); });
}

void ComparePanel::refresh() {
    if (!isVisible())
        return;
    std::vector<std::pair<QString, bool>> listed;
    std::vector<Bookmark> compared;
    for (const Bookmark& bookmark : document_.notebook().bookmarks) {
        listed.emplace_back(text(bookmark.name), !unticked_.contains(bookmark.name));
        if (listed.back().second)
            compared.push_back(bookmark);
    }
    list_->present(listed);
    const Answer* answer = document_.exploration().current();
    const Selection* selection = document_.exploration().currentSelection();
    list_->setCanAdd(selection != nullptr);
    if (compared.size() == 1 && selection) {
        compared.push_back(bookmarkOf(*answer->problem, answer->frontier, selection->location, selection->values));
        compared.back().name = tr("the selection").toStdString();
    }
    sheet_->setVisible(compared.size() > 1);
    if (compared.size() > 1)
        sheet_->setSheet(comparisonSheet(compared, answer && answer->frontier.kind == Kind::routes), false);
    hint_->setText(compared.size() > 1 ? tr("Only what differs is listed. In brackets is the change from the first.")
                                       : tr("Bookmark a solution to keep it under a name. One ticked bookmark is "
                                            "compared with the selection, and several with each other."));
    document_.choosing().change(
        [&](Marks& marks) { marks.compared = compared.size() > 1 ? compared : std::vector<Bookmark>(); });
}

} // namespace paretoscope
