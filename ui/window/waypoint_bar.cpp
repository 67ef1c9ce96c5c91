#include "ui/window/waypoint_bar.h"

#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/controls/node_picker.h"
#include "ui/document/question_edits.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace paretoscope {

WaypointBar::WaypointBar(Document& document, QWidget* parent)
    : QWidget(parent), document_(document),
      row_(new QHBoxLayout(this)), lists_{
                                       addList(&Question::via, "via", tr("via"), tr("Add a node to pass through")),
                                       addList(&Question::avoid, "avoid", tr("avoiding"), tr("Add a node to avoid"))} {
    row_->setContentsMargins({});
    row_->setSpacing(14);
    row_->addStretch(1);
    hide();
    connect(&document, &Document::opened, this, [this] { isWanted_ = false; });
    connect(&document, &Document::questionChanged, this, &WaypointBar::refresh);
}

auto WaypointBar::addList(std::vector<std::string> Question::*names, const char* objectName, const QString& word,
                          const QString& description) -> List {
    const List list{names, new QWidget, new QHBoxLayout, new NodePicker(document_)};
    list.picker->setObjectName(objectName);
    list.picker->setAccessibleName(description);
    list.picker->setToolTip(description);
    list.picker->lineEdit()->setPlaceholderText(tr("add a node"));
    auto* layout = new QHBoxLayout(list.whole);
    layout->setContentsMargins({});
    layout->addWidget(faintLabel(word));
    layout->addLayout(list.chips);
    layout->addWidget(list.picker);
    row_->addWidget(list.whole);
    connect(list.picker, &NodePicker::chosen, this, [this, names](const std::string& name) {
        Question question = document_.question();
        const Network& network = *document_.network();
        const std::optional<Message> failure = failureOf([&] {
            const int node = network.nodeNamed(name);
            // A route may pass the same node twice.
            if (std::ranges::count(question.*names, name) == 0)
                toggleNode(network, question, names, node);
            else if (names == &Question::via)
                question.via.push_back(name);
        });
        if (failure)
            emit document_.editRefused(*failure);
        document_.setQuestion(question);
        refresh();
    });
    return list;
}

void WaypointBar::startChoosing() {
    isWanted_ = !isWanted_ || !document_.question().via.empty() || !document_.question().avoid.empty();
    refresh();
    if (isWanted_)
        (lists_[0].whole->isVisible() ? lists_[0] : lists_[1]).picker->setFocus(Qt::ShortcutFocusReason);
}

void WaypointBar::refresh() {
    const Question& question = document_.question();
    setVisible(document_.network() && (isWanted_ || !question.via.empty() || !question.avoid.empty()));
    if (isHidden())
        return;
    lists_[0].whole->setVisible(!question.via.empty() || kindOf(*document_.problem(), question) == Kind::routes);
    for (const List& list : lists_) {
        // One of them may be running its click just now.
        while (const std::unique_ptr<QLayoutItem> old{list.chips->takeAt(0)}) {
            old->widget()->hide();
            old->widget()->deleteLater();
        }
        for (int rank = 0; rank < std::ssize(question.*list.names); ++rank) {
            auto* chip = new QToolButton;
            const QString name = text((question.*list.names)[rank]).trimmed();
            chip->setText(tr("%1 ×")
                              .arg(fontMetrics().elidedText(name, Qt::ElideRight, 140))
                              .replace(u'&', QStringLiteral("&&")));
            chip->setAccessibleName(tr("Take out %1").arg(name));
            chip->setToolTip(asRichText(chip->accessibleName()));
            chip->setMinimumWidth(2 * fontMetrics().height());
            list.chips->addWidget(chip);
            connect(chip, &QToolButton::clicked, this, [this, names = list.names, rank] {
                Question without = document_.question();
                (without.*names).erase((without.*names).begin() + rank);
                document_.setQuestion(without);
            });
        }
        list.picker->present({});
    }
}

} // namespace paretoscope
