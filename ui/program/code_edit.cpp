#include "ui/program/code_edit.h"

#include "core/io/text/lp_tokens.h"
#include "ui/common/colours.h"
#include "ui/common/wording.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCompleter>
#include <QFontDatabase>
#include <QMimeData>
#include <QPainter>
#include <QStringListModel>
#include <QTextBlock>

namespace paretoscope {

CodeEdit::CodeEdit(QWidget* parent)
    : QPlainTextEdit(parent), gutter_(new QWidget(this)), completer_(new QCompleter(this)) {
    setFrameShape(QFrame::NoFrame);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(u' '));
    setCursorWidth(2);
    gutter_->installEventFilter(this);
    completer_->setModel(new QStringListModel(completer_));
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setWidget(this);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &CodeEdit::complete);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEdit::layOutGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
}

QString CodeEdit::exactText() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, u'\n');
}

void CodeEdit::layOutGutter() {
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(10, blockCount()))) + 14;
    if (width != viewportMargins().left())
        setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(0, 0, width, height());
}

void CodeEdit::paintGutter() {
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(gutter_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const double top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top > height())
            break;
        painter.setPen(block == textCursor().block() ? colours.ink : Colours::translucent(colours.faintInk, 0.75F));
        painter.drawText(QRectF(0, top, gutter_->width() - 6, fontMetrics().height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

bool CodeEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    if (event->type() == QEvent::KeyPress && completer_->popup()->isVisible() &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Tab) {
        complete(completer_->completionModel()
                     ->index(std::max(0, completer_->popup()->currentIndex().row()), 0)
                     .data()
                     .toString());
        event->accept();
        return true;
    }
    return QPlainTextEdit::event(event);
}

bool CodeEdit::eventFilter(QObject* watched, QEvent* event) {
    if (watched == gutter_ && event->type() == QEvent::Paint)
        paintGutter();
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    // A message below must not cover the line that is being typed.
    if (hasFocus() && event->size().height() < event->oldSize().height() &&
        cursorRect().top() < event->oldSize().height() && cursorRect().top() >= 0)
        ensureCursorVisible();
    layOutGutter();
}

/// A dropped file is for the window to open.
bool CodeEdit::canInsertFromMimeData(const QMimeData* source) const {
    return source && !source->hasUrls() && QPlainTextEdit::canInsertFromMimeData(source);
}

/// Qt 6.4 reads the source's first format without asking whether it has one, and an empty clipboard has none.
void CodeEdit::insertFromMimeData(const QMimeData* source) {
    if (source && !source->formats().empty())
        QPlainTextEdit::insertFromMimeData(source);
}

QString CodeEdit::wordAtCursor() const {
    const QString line = textCursor().block().text().left(textCursor().positionInBlock());
    if (!hasLpNames) {
        const auto isOutside = [](QChar letter) { return !letter.isLetterOrNumber() && letter != u'_'; };
        return line.right(std::find_if(line.rbegin(), line.rend(), isOutside) - line.rbegin());
    }
    const std::string before = line.toStdString();
    const std::vector<LpToken> tokens = tokeniseLp(before, true);
    const LpToken* last = tokens.size() > 1 ? &tokens[tokens.size() - 2] : nullptr;
    return last && last->kind == LpToken::Kind::name && before.ends_with(last->text) ? text(last->text) : QString();
}

void CodeEdit::offerNames(bool asked) {
    const QString word = wordAtCursor();
    QStringList names = asked || word.size() >= 2 ? namesStartingWith(word) : QStringList();
    names.removeAll(word);
    if (names.empty())
        return completer_->popup()->hide();
    static_cast<QStringListModel*>(completer_->model())->setStringList(names);
    QRect place = cursorRect().translated(viewport()->pos());
    place.setWidth(std::min(400, completer_->popup()->sizeHintForColumn(0) + 40));
    completer_->complete(place);
    // Nothing is chosen yet, so that Enter after a whole name still starts a new line.
    completer_->popup()->setCurrentIndex({});
}

void CodeEdit::complete(const QString& name) {
    completer_->popup()->hide();
    QTextCursor cursor = textCursor();
    cursor.setPosition(cursor.position() - static_cast<int>(wordAtCursor().size()), QTextCursor::KeepAnchor);
    cursor.insertText(name);
    setTextCursor(cursor);
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool offering = completer_->popup()->isVisible();
    if (isReadOnly())
        return QPlainTextEdit::keyPressEvent(event);
    if (offering && (event->key() == Qt::Key_Escape || (enter && completer_->popup()->currentIndex().isValid())))
        return event->ignore();
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier)
        return offerNames(true);
    if (enter) {
        const QString line = textCursor().block().text().left(textCursor().positionInBlock());
        const auto indent =
            std::ranges::find_if_not(line, [](QChar letter) { return letter.isSpace(); }) - line.begin();
        insertPlainText(u'\n' + line.left(indent));
        ensureCursorVisible();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
    const bool typed = !event->text().isEmpty() && event->text()[0].isPrint();
    if (typed || (offering && event->key() == Qt::Key_Backspace))
        offerNames(false);
    else if (event->key() != Qt::Key_Shift)
        completer_->popup()->hide();
}

} // namespace paretoscope
