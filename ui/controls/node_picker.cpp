#include "ui/controls/node_picker.h"

#include "core/editing/guess.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QTimer>

#include <algorithm>
#include <numeric>
#include <set>

namespace paretoscope {

class NodePicker::Names : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;
    /// See `junctionNames`.
    using Junctions = std::shared_ptr<const std::vector<std::string>>;

    void show(std::shared_ptr<const Problem> problem, std::vector<int> nodes, Junctions junctions) {
        beginResetModel();
        junctions_ = std::move(junctions);
        problem_ = std::move(problem);
        nodes_ = std::move(nodes);
        endResetModel();
    }

    const std::shared_ptr<const Problem>& problem() const { return problem_; }
    const std::vector<int>& nodes() const { return nodes_; }
    const Junctions& junctions() const { return junctions_; }
    bool isOfStreets() const { return junctions_ && !junctions_->empty(); }
    const std::string& nameOf(int node) const {
        return isOfStreets() ? (*junctions_)[node] : std::get<Network>(*problem_).nodes[node].name();
    }

    int rowCount(const QModelIndex& = {}) const override { return static_cast<int>(nodes_.size()); }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::UserRole)
            return nodes_[index.row()];
        if (role != Qt::DisplayRole && role != Qt::EditRole)
            return {};
        return text(nameOf(nodes_[index.row()]));
    }

private:
    std::shared_ptr<const Problem> problem_;
    std::vector<int> nodes_;
    Junctions junctions_;
};

NodePicker::NodePicker(Document& document, QWidget* parent)
    : QComboBox(parent), document_(document), all_(new Names(this)), matches_(new Names(this)),
      suggestions_(new QCompleter(matches_, this)) {
    setEditable(true);
    setCompleter(nullptr);
    setInsertPolicy(NoInsert);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    setMaxVisibleItems(16);
    auto* list = new QListView;
    list->setUniformItemSizes(true);
    list->setLayoutMode(QListView::Batched);
    list->setBatchSize(5000);
    setView(list);
    setModel(all_);
    lineEdit()->setPlaceholderText(tr("node"));

    suggestions_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    suggestions_->setWidget(this);

    connect(lineEdit(), &QLineEdit::textEdited, this, &NodePicker::search);
    connect(this, &QComboBox::activated, this, [this](int row) { choose(all_->nodes()[row]); });
    connect(suggestions_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { choose(index.data(Qt::UserRole).toInt()); });
}

void NodePicker::present(const std::string& name) {
    name_ = name;
    refresh();
}

QSize NodePicker::sizeHint() const {
    const int more = all_->isOfStreets() && !name_.empty() ? 6 * fontMetrics().horizontalAdvance(u'n') : 0;
    return QComboBox::sizeHint() + QSize(more, 0);
}

void NodePicker::refresh() {
    const Network* network = document_.network();
    if (all_->problem() != document_.problem()) {
        std::vector<int> nodes(network ? network->nodes.size() : 0);
        std::iota(nodes.begin(), nodes.end(), 0);
        // A list too long to browse is searched instead, and need not be in order.
        constexpr std::size_t mostSorted = 2000;
        const auto junctions = std::make_shared<const std::vector<std::string>>(network ? junctionNames(*network)
                                                                                        : std::vector<std::string>());
        if (!junctions->empty()) {
            // The towns come first.
            std::set<std::string_view> towns;
            for (const Town& town : network->map->towns)
                towns.insert(town.name);
            std::ranges::stable_sort(nodes, {}, [&](int node) {
                const std::string_view name = (*junctions)[node];
                return std::pair(towns.contains(name) ? 0 : name == network->nodes[node].id ? 2 : 1, name);
            });
        } else if (nodes.size() <= mostSorted) {
            std::ranges::stable_sort(nodes, {}, [&](int node) {
                const QString name = text(network->nodes[node].name());
                return std::pair(name.toULongLong(), name.toCaseFolded());
            });
        }
        all_->show(document_.problem(), std::move(nodes), junctions);
        matches_->show(nullptr, {}, {});
    }

    const auto row = std::ranges::find(all_->nodes(), network ? network->findNode(name_) : -1);
    setCurrentIndex(row == all_->nodes().end() ? -1 : static_cast<int>(row - all_->nodes().begin()));
    setEditText(currentIndex() < 0 ? text(name_) : itemText(currentIndex()));
    lineEdit()->setCursorPosition(0);
    updateGeometry();
}

void NodePicker::search(const QString& typed) {
    constexpr std::size_t mostShown = 200;
    const std::string wanted = withoutAccents(typed.trimmed().toStdString());
    // Exact names first, then those that start with the text, then those that contain it.
    std::array<std::vector<int>, 3> ranks;
    std::string_view last;
    for (const int node : all_->nodes()) {
        // A street is offered once, not for each of its bends.
        if (all_->isOfStreets() && std::exchange(last, all_->nameOf(node)) == all_->nameOf(node))
            continue;
        const std::string name = withoutAccents(all_->nameOf(node));
        if (const std::size_t at = name.find(wanted); at != std::string::npos)
            ranks[name == wanted ? 0 : at == 0 ? 1 : 2].push_back(node);
    }
    std::vector<int> found;
    for (const std::vector<int>& rank : ranks)
        found.insert(found.end(), rank.begin(),
                     rank.begin() + static_cast<std::ptrdiff_t>(std::min(rank.size(), mostShown)));
    matches_->show(document_.problem(), std::move(found), all_->junctions());
    suggestions_->complete(QRect(0, 0, std::max(width(), all_->isOfStreets() ? 440 : 200), height()));
    suggestions_->popup()->setCurrentIndex(suggestions_->completionModel()->index(0, 0));
}

void NodePicker::takeTyped() {
    const std::string typed = currentText().trimmed().toStdString();
    if (!lineEdit()->isModified() || typed.empty())
        return refresh();
    lineEdit()->setModified(false);
    const int node = document_.network()->findNode(typed);
    // A place stays in the question, whose answer then tells how far off its node is.
    const bool isPlace = locationNamed(*document_.network(), typed).has_value();
    emit chosen(node >= 0 && !isPlace ? uniqueName(*document_.network(), node) : typed);
    refresh();
}

void NodePicker::choose(int node) {
    const Network& network = *document_.network();
    const bool isTown = all_->isOfStreets() && network.findNode(all_->nameOf(node)) == node;
    emit chosen(isTown ? all_->nameOf(node) : uniqueName(network, node));
    refresh();
}

void NodePicker::focusInEvent(QFocusEvent* event) {
    QComboBox::focusInEvent(event);
    if (event->reason() != Qt::PopupFocusReason)
        QTimer::singleShot(0, lineEdit(), &QLineEdit::selectAll);
}

void NodePicker::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason && !suggestions_->popup()->isVisible() && document_.network())
        takeTyped();
    QComboBox::focusOutEvent(event);
}

void NodePicker::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool forPopup = enter || event->key() == Qt::Key_Escape || event->key() == Qt::Key_Tab;
    if (suggestions_->popup()->isVisible() && forPopup)
        event->ignore();
    else if (enter)
        takeTyped();
    else if (event->key() == Qt::Key_Escape)
        refresh();
    else
        QComboBox::keyPressEvent(event);
}

void NodePicker::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace paretoscope
