#include "ui/common/page_list.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QStackedWidget>

namespace paretoscope {

PageList::PageList(const char* name, const QString& description, QWidget* parent)
    : QWidget(parent), list_(new QListWidget), pages_(new QStackedWidget) {
    list_->setObjectName(name);
    list_->setAccessibleName(description);
    list_->setProperty("pages", true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(list_);
    layout->addWidget(pages_, 1);
    connect(list_, &QListWidget::currentRowChanged, pages_, &QStackedWidget::setCurrentIndex);
    connect(pages_, &QStackedWidget::currentChanged, this, &PageList::turned);
}

void PageList::add(QWidget* page, const QString& title, const QString& toolTip) {
    pages_->addWidget(page);
    (new QListWidgetItem(title, list_))->setToolTip(toolTip);
    list_->setCurrentRow(pages_->currentIndex());
    fitList();
}

void PageList::setOffered(QWidget* page, bool offered) {
    if (offered == isOffered(page))
        return;
    list_->setRowHidden(pages_->indexOf(page), !offered);
    if (!offered && page == current())
        list_->setCurrentRow(0);
    fitList();
}

bool PageList::isOffered(QWidget* page) const {
    return !list_->isRowHidden(pages_->indexOf(page));
}

void PageList::turnTo(QWidget* page) {
    if (isOffered(page))
        list_->setCurrentRow(pages_->indexOf(page));
}

void PageList::turnToFirst() {
    list_->setCurrentRow(0);
}

QWidget* PageList::current() const {
    return pages_->currentWidget();
}

void PageList::fitList() {
    int offered = 0;
    int widest = 0;
    for (int row = 0; row < list_->count(); ++row) {
        offered += list_->isRowHidden(row) ? 0 : 1;
        widest =
            std::max(widest, list_->isRowHidden(row) ? 0 : fontMetrics().horizontalAdvance(list_->item(row)->text()));
    }
    list_->setFixedWidth(widest + 28);
    list_->setHidden(offered < 2);
}

} // namespace paretoscope
