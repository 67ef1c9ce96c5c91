#include "ui/decide/named_list.h"

#include <QGridLayout>
#include <QPainter>
#include <QPushButton>

namespace paretoscope {

NamedList::NamedList(const char* name, const QString& title, const QString& addTitle, QWidget* parent)
    : QWidget(parent), list_(new QListWidget), add_(new QPushButton(addTitle)), remove_(new QPushButton(tr("Remove"))) {
    list_->setObjectName(name);
    list_->setAccessibleName(title);
    list_->setToolTip(tr("Double-click or press F2 to rename"));
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    add_->setObjectName(QLatin1String(name) + QStringLiteral("Add"));
    remove_->setObjectName(QLatin1String(name) + QStringLiteral("Remove"));
    remove_->setEnabled(false);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(add_, 0, 0);
    grid->addWidget(remove_, 0, 1);
    grid->addWidget(list_, 1, 0, 1, 2);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    connect(add_, &QPushButton::clicked, this, &NamedList::addWanted);
    connect(remove_, &QPushButton::clicked, this, [this] { emit removeWanted(list_->currentRow()); });
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) { remove_->setEnabled(row >= 0); });
    for (const auto chose : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(list_, chose, this, [this](const QListWidgetItem* item) { emit chosen(list_->row(item)); });
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        emit edited(list_->row(item), item->text().trimmed(), item->checkState() == Qt::Checked);
    });
}

void NamedList::present(const std::vector<std::pair<QString, bool>>& items) {
    const QSignalBlocker quiet(list_);
    while (list_->count() > std::ssize(items))
        delete list_->takeItem(list_->count() - 1);
    for (int row = 0; row < std::ssize(items); ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(items[row].first);
        item->setCheckState(items[row].second ? Qt::Checked : Qt::Unchecked);
    }
    remove_->setEnabled(list_->currentRow() >= 0);
}

void NamedList::markWith(const std::function<QColor(int)>& colourOf) {
    const QSignalBlocker quiet(list_);
    for (int row = 0; row < list_->count(); ++row) {
        QPixmap ring(32, 32);
        ring.fill(Qt::transparent);
        QPainter painter(&ring);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colourOf(row), 5));
        painter.setBrush(palette().base());
        painter.drawEllipse(QPointF(16, 16), 10, 10);
        painter.end();
        QIcon icon(ring);
        icon.addPixmap(ring, QIcon::Selected);
        list_->item(row)->setIcon(icon);
    }
}

void NamedList::setCanAdd(bool can) {
    add_->setEnabled(can);
}

QString NamedList::freshName(const QString& pattern) const {
    int number = count() + 1;
    while (!list_->findItems(pattern.arg(number), Qt::MatchExactly).empty())
        ++number;
    return pattern.arg(number);
}

void NamedList::renameLast() {
    list_->setCurrentRow(count() - 1);
    list_->editItem(list_->currentItem());
}

} // namespace paretoscope
