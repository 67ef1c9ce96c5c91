#include "ui/decide/compare_panel.h"

#include "core/decide/comparison.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"
#include "ui/controls/sheet_view.h"
#include "ui/decide/differences.h"
#include "ui/decide/named_list.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QListWidget>

namespace paretoscope {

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
    setFocusPolicy(Qt::ClickFocus);
    // The list beside it has the focus more often than not, and would copy one name.
    for (QWidget* part : QList<QWidget*>{list_->findChild<QListWidget*>(), this})
        part->installEventFilter(this);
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
        if (!answer || answer->frontier().points.empty())
            return;
        if (const std::optional<std::vector<double>> values = valuesOf(bookmark, answer->frontier().objectives))
            document_.exploration().select(nearestLocation(answer->frontier(), *values, true));
    });
    connect(&document, &Document::notebookChanged, this, &ComparePanel::refresh);
    connect(&document.exploration(), &Exploration::selectionChanged, this, &ComparePanel::refresh);
}

void ComparePanel::addBookmark() {
    refresh();
    const Answer& answer = *document_.exploration().current();
    const Selection& selection = *document_.exploration().currentSelection();
    Bookmark bookmark = bookmarkOf(*answer.problem, answer.result, selection.location, selection.values);
    // Its figures stay those of this traveller when the map is read for another.
    const Network* network = document_.network();
    QString pattern = tr("Choice %1");
    if (network && network->map && network->map->travel)
        pattern = std::array{tr("Choice %1, by car"), tr("Choice %1, by bike"),
                             tr("Choice %1, on foot")}[static_cast<int>(*network->map->travel)];
    bookmark.name = list_->freshName(pattern).toStdString();
    document_.editNotebook(tr("Add Bookmark"), [&](Notebook& notebook) { notebook.bookmarks.push_back(bookmark); });
    list_->renameLast();
}

bool ComparePanel::eventFilter(QObject*, QEvent* event) {
    const bool copies = event->type() == QEvent::KeyPress &&
                        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy) && sheet_->isVisible();
    if (copies)
        sheet_->copy();
    return copies;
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
            renameItems(*document_.problem(), compared.emplace_back(bookmark));
    }
    list_->present(listed);
    list_->markWith([colours = Colours::of(QApplication::palette())](int row) { return colours.ofBookmark(row); });
    const Answer* answer = document_.exploration().current();
    const Selection* selection = document_.exploration().currentSelection();
    list_->setCanAdd(selection != nullptr);
    if (compared.size() == 1 && selection) {
        compared.push_back(bookmarkOf(*answer->problem, answer->result, selection->location, selection->values));
        compared.back().name = tr("the selection").toStdString();
    }
    sheet_->setVisible(compared.size() > 1);
    if (compared.size() > 1)
        sheet_->setSheet(comparisonSheet(compared, answer), false);
    hint_->setText(compared.size() > 1 ? tr("Only what differs is listed. In brackets is the change from the first.")
                                       : tr("Bookmark a solution to keep it under a name. One ticked bookmark is "
                                            "compared with the selection, and several with each other."));
    document_.choosing().change(
        [&](Marks& marks) { marks.compared = compared.size() > 1 ? compared : std::vector<Bookmark>(); });
}

} // namespace paretoscope
