#pragma once

#include <QPlainTextEdit>

#include <functional>

class QCompleter;

namespace paretoscope {

/// A text area with line numbers and the completion of names. It leaves undoing to its window.
class CodeEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit CodeEdit(QWidget* parent = nullptr);

    /// The names that start with this text, in any letter case.
    std::function<QStringList(const QString&)> namesStartingWith;

    /// In LP a name may hold brackets and signs. Otherwise it has only letters, digits and underscores.
    bool hasLpNames = true;

    /// Unlike toPlainText, it leaves no-break spaces alone.
    QString exactText() const;

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    void layOutGutter();
    void paintGutter();
    /// The name, or the start of one, that ends at the cursor.
    QString wordAtCursor() const;
    void offerNames(bool asked);
    void complete(const QString& name);

    QWidget* gutter_;
    QCompleter* completer_;
};

} // namespace paretoscope
