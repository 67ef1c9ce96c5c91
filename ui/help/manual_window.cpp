#include "ui/help/manual_window.h"

#include "ui/common/widgets.h"
#include "ui/help/manual_page.h"

#include <QFile>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QShortcut>

namespace paretoscope {
namespace {

QUrl urlOf(const QString& page) {
    return {QStringLiteral("qrc:/manual/") + page};
}

QString pathOf(const QListWidgetItem* item) {
    return item->data(Qt::UserRole).toString();
}

} // namespace

QString manualText(const QString& path) {
    QFile file(u':' + urlOf(path).path());
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

void ManualWindow::open(QWidget& owner, const QString& page) {
    auto* manual = owner.findChild<ManualWindow*>();
    manual = manual ? manual : new ManualWindow(owner);
    manual->search_->clear();
    manual->show();
    manual->raise();
    manual->activateWindow();
    manual->page_->setSource(urlOf(page));
    manual->page_->setFocus();
}

ManualWindow::ManualWindow(QWidget& owner)
    : QWidget(&owner, Qt::Window), search_(new QLineEdit), pages_(new QListWidget), note_(faintLabel()),
      page_(new ManualPage) {
    setWindowTitle(tr("Paretoscope Manual"));
    search_->setAccessibleName(tr("Search the manual"));
    search_->setPlaceholderText(tr("Search the manual"));
    search_->setClearButtonEnabled(true);
    pages_->setAccessibleName(tr("Pages"));
    pages_->setSpacing(3);
    page_->setAccessibleName(tr("Page"));
    const int side = fontMetrics().horizontalAdvance(u'0') * 26;
    note_->setWordWrap(true);
    auto* back = new QPushButton(tr("&Back"));
    back->setObjectName("back");
    back->setEnabled(false);
    connect(back, &QPushButton::clicked, page_, &QTextBrowser::backward);
    connect(page_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    auto* grid = new QGridLayout(this);
    int row = 0;
    for (QWidget* part : QList<QWidget*>{back, search_, pages_, note_}) {
        part->setFixedWidth(side);
        grid->addWidget(part, row++, 0);
    }
    grid->addWidget(page_, 0, 1, row, 1);
    resize(QSize(5 * side, 4 * side).boundedTo(screen()->availableSize() - QSize(60, 80)));
    move(owner.geometry().center() - rect().center());
    listPages();
    keepPagesWith({});

    connect(pages_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            page_->setSource(urlOf(pathOf(item)));
        findNext();
    });
    connect(page_, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        const QSignalBlocker quiet(pages_);
        for (int index = 0; index < pages_->count(); ++index)
            if (urlOf(pathOf(pages_->item(index))).path() == source.path())
                pages_->setCurrentRow(index);
    });
    connect(search_, &QLineEdit::textChanged, this, &ManualWindow::keepPagesWith);
    connect(search_, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    new QShortcut(QKeySequence::Find, this, this, [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    new QShortcut(QKeySequence::FindNext, this, this, &ManualWindow::findNext);
    new QShortcut(QKeySequence::Back, this, page_, &QTextBrowser::backward);
    for (const QKeySequence& keys : {QKeySequence(Qt::Key_Escape), QKeySequence(Qt::CTRL | Qt::Key_W)})
        new QShortcut(keys, this, this, [this] { close(); });
}

/// In the order of the README's table.
void ManualWindow::listPages() {
    const auto add = [this](const QString& title, const QString& path) {
        (new QListWidgetItem(title, pages_))->setData(Qt::UserRole, path);
    };
    const QString readme = QStringLiteral("README.md");
    add(tr("Paretoscope"), readme);
    const QRegularExpression row(QStringLiteral(R"(^\| \[(.+?)\]\((.+?)\))"), QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : row.globalMatch(manualText(readme)))
        add(match.captured(1), match.captured(2));
}

void ManualWindow::keepPagesWith(const QString& words) {
    QList<QListWidgetItem*> found;
    for (int index = 0; index < pages_->count(); ++index) {
        QListWidgetItem* item = pages_->item(index);
        item->setHidden(!manualText(pathOf(item)).simplified().contains(words, Qt::CaseInsensitive));
        if (!item->isHidden())
            found << item;
    }
    note_->setText(found.empty() ? tr("No page has these words.") : tr("The manual is in English."));
    if (words.isEmpty() || found.empty())
        return;
    if (!found.contains(pages_->currentItem()))
        pages_->setCurrentItem(found[0]);
    page_->moveCursor(QTextCursor::Start);
    findNext();
}

void ManualWindow::findNext() {
    if (search_->text().isEmpty() || page_->find(search_->text()))
        return;
    page_->moveCursor(QTextCursor::Start);
    page_->find(search_->text());
}

} // namespace paretoscope
