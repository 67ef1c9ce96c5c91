#include "ui/window/start_page.h"

#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/files/recent_files.h"
#include "ui/window/example_gallery.h"

#include <QBoxLayout>
#include <QDir>
#include <QListWidget>
#include <QPushButton>

namespace paretoscope {
namespace {

QLabel* heading(const QString& title) {
    QLabel* label = plainLabel(title);
    label->setProperty("heading", true);
    return label;
}

} // namespace

StartPage::StartPage(QWidget* parent) : QWidget(parent), return_(new QPushButton), recent_(new QListWidget) {
    QLabel* title = plainLabel(tr("Paretoscope"));
    title->setObjectName("title");
    QLabel* motto = faintLabel(tr("See what one goal costs in terms of another."));
    motto->setWordWrap(true);
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addWidget(title);
    column->addWidget(motto);
    column->addSpacing(8);
    const auto addButton = [&](const char* name, const QString& label, bool primary, const std::function<void()>& act) {
        auto* button = new QPushButton(label);
        button->setObjectName(name);
        button->setProperty("primary", primary);
        button->setMinimumHeight(2 * fontMetrics().height() + 2);
        connect(button, &QPushButton::clicked, this, act);
        column->addWidget(button);
    };
    addButton("drawNetwork", tr("Draw a network"), true, [this] { emit openRequested(OpenRequest::newNetwork()); });
    addButton("writeProgram", tr("Write a model"), true, [this] { emit openRequested(OpenRequest::newProgram()); });
    addButton("open", tr("Open…"), false, [this] { emit browseRequested(); });
    addButton("template", tr("Template workbook…"), false, [this] { emit templateRequested(); });
    column->addWidget(return_);
    return_->hide();
    connect(return_, &QPushButton::clicked, this, &StartPage::returnRequested);
    column->addSpacing(12);
    column->addWidget(heading(tr("Recent")));
    column->addWidget(recent_, 1);
    recent_->setAccessibleName(tr("Recent files"));
    recent_->setFrameShape(QFrame::NoFrame);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setTextElideMode(Qt::ElideMiddle);
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(recent_, chosen, this, [this](const QListWidgetItem* item) {
            if (item->flags() != Qt::NoItemFlags)
                emit openRequested({item->data(Qt::UserRole).toStringList()});
        });

    auto* gallery = new ExampleGallery;
    connect(gallery, &ExampleGallery::chosen, this, [this](const QString& path) { emit openRequested({{path}}); });

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(28, 20, 8, 0);
    layout->setSpacing(24);
    layout->addWidget(side);
    layout->addWidget(gallery, 1);
}

void StartPage::offerReturnTo(const QString& name) {
    return_->setText(fontMetrics()
                         .elidedText(tr("Back to %1").arg(name), Qt::ElideMiddle, return_->parentWidget()->width() - 20)
                         .replace(u'&', QStringLiteral("&&")));
    return_->show();
}

void StartPage::showEvent(QShowEvent*) {
    recent_->clear();
    for (const QStringList& paths : recentFiles()) {
        auto* item = new QListWidgetItem(titleOfFiles(paths), recent_);
        item->setData(Qt::UserRole, paths);
        item->setToolTip(asRichText(QDir::toNativeSeparators(paths.join(u'\n'))));
    }
    if (recent_->count() == 0)
        (new QListWidgetItem(tr("None yet. Drop files here."), recent_))->setFlags(Qt::NoItemFlags);
}

} // namespace paretoscope
