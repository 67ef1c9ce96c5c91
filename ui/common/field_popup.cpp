#include "ui/common/field_popup.h"

#include "ui/common/widgets.h"

#include <QApplication>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QLocale>

namespace paretoscope {

FieldPopup::FieldPopup(QWidget& view, QPointF centre, const std::vector<Field>& fields, Accept accept)
    : QFrame(&view), fields_(fields), accept_(std::move(accept)) {
    setProperty("card", true);
    setCursor(Qt::ArrowCursor);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 3, 6, 6);
    grid->setSpacing(3);
    for (const Field& field : fields) {
        auto* edit = new QLineEdit(field.value);
        edit->setAccessibleName(field.label);
        edit->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * (field.numeric ? 7 : 13));

        edit->installEventFilter(this);
        const int column = static_cast<int>(edits_.size());
        grid->addWidget(faintLabel(fontMetrics().elidedText(field.label, Qt::ElideRight, 130)), 0, column);
        grid->addWidget(edit, 1, column);
        edits_.push_back(edit);
    }
    show();
    adjustSize();
    move(std::max(0, std::min(qRound(centre.x()) - width() / 2, view.width() - width())),
         std::max(0, std::min(qRound(centre.y()) - height() / 2, view.height() - height())));
    focusField(0);
}

void FieldPopup::focusField(std::size_t index) {
    edits_[index]->setFocus();
    edits_[index]->selectAll();
}

void FieldPopup::beginWith(const QString& typed) {
    edits_[0]->insert(typed);
    enterMovesOn_ = true;
}

bool FieldPopup::tryAccept() {
    std::vector<std::optional<QString>> changes(edits_.size());
    for (std::size_t index = 0; index < edits_.size(); ++index)
        if (edits_[index]->text() != fields_[index].value)
            changes[index] = edits_[index]->text().trimmed();
    busy_ = true;
    const bool accepted = accept_(changes);
    busy_ = false;
    return accepted;
}

void FieldPopup::finish() {
    if (busy_)
        return;
    tryAccept();
    cancel();
}

void FieldPopup::cancel() {
    if (std::exchange(busy_, true))
        return;
    if (isAncestorOf(QApplication::focusWidget()))
        parentWidget()->setFocus();
    hide();
    deleteLater();
}

bool FieldPopup::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason &&
            !isAncestorOf(QApplication::focusWidget()) && !busy_) {
            // What is refused stays in sight, to be mended or cancelled.
            if (tryAccept())
                cancel();
            else
                QMetaObject::invokeMethod(watched, "setFocus", Qt::QueuedConnection);
        }
    }
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const auto at = static_cast<std::size_t>(std::ranges::find(edits_, watched) - edits_.begin());
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool more = at + 1 < edits_.size();
    const bool followsSeparator = std::exchange(lastKey_, key) == Qt::Key_Comma && QLocale().decimalPoint() != u",";
    // "2,5" under "cost, time" is two numbers, unless the comma is the user's decimal mark.
    const bool separates =
        key == Qt::Key_Space || key == Qt::Key_Semicolon || (key == Qt::Key_Comma && QLocale().decimalPoint() != u",");
    if (key == Qt::Key_Space && fields_[at].numeric && followsSeparator)
        return true; // the blank of "2, 5"
    if (key == Qt::Key_Tab || (more && ((enter && enterMovesOn_) || (separates && fields_[at].numeric))))
        focusField((at + 1) % edits_.size());
    else if (key == Qt::Key_Backtab)
        focusField((at + edits_.size() - 1) % edits_.size());
    else if (key == Qt::Key_Escape || (enter && tryAccept()))
        cancel();
    else
        return enter || key == Qt::Key_Up || key == Qt::Key_Down;
    return true;
}

} // namespace paretoscope
