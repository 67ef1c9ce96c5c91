#include "ui/controls/formula_edit.h"

#include "ui/common/wording.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>

namespace paretoscope {

FormulaEdit::FormulaEdit(const QStringList& words, QWidget* parent)
    : QLineEdit(parent), completer_(new QCompleter(words, this)) {
    setObjectName("formula");
    setMinimumWidth(44 * fontMetrics().horizontalAdvance(u'n'));
    completer_->setWidget(this);
    completer_->setCaseSensitivity(Qt::CaseInsensitive);
    connect(this, &QLineEdit::textEdited, this, &FormulaEdit::offer);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &FormulaEdit::complete);
}

QStringList FormulaEdit::wordsFor(const Network& network, Owner owner) {
    QStringList words;
    for (const Column& column : network.columnsOf(owner))
        words << paretoscope::text(column.name);
    if (owner == Owner::arcs && network.geographic)
        words << QStringLiteral("km");
    return words + QStringLiteral("min( max( abs( if(").split(u' ');
}

int FormulaEdit::startOfWord() const {
    int start = cursorPosition();
    while (start > 0 && !QStringView(u"+-*/(),;=<>").contains(text()[start - 1]))
        --start;
    while (start < cursorPosition() && text()[start].isSpace())
        ++start;
    return start;
}

void FormulaEdit::offer() {
    const QString begun = text().mid(startOfWord(), cursorPosition() - startOfWord());
    completer_->setCompletionPrefix(begun);
    const bool isWhole = completer_->currentCompletion().compare(begun, Qt::CaseInsensitive) == 0;
    if (begun.isEmpty() || completer_->completionCount() == 0 || (isWhole && completer_->completionCount() == 1))
        return completer_->popup()->hide();
    completer_->complete();
}

void FormulaEdit::complete(const QString& word) {
    setSelection(startOfWord(), cursorPosition() - startOfWord());
    insert(word);
    completer_->popup()->hide();
}

bool FormulaEdit::event(QEvent* event) {
    // The open list passes its keys here first. Tab takes its first word, unless another has been picked.
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Tab &&
        completer_->popup()->isVisible()) {
        const QAbstractItemView& list = *completer_->popup();
        complete(list.currentIndex().isValid() ? list.currentIndex().data().toString()
                                               : completer_->currentCompletion());
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

} // namespace paretoscope
