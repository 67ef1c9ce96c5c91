#pragma once

#include <QLabel>
#include <QTableView>

class QLineEdit;

namespace paretoscope {

/// A label that shows users' names as they are, never as HTML.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A plain label in the quieter ink.
QLabel* faintLabel(const QString& text = {}, QWidget* parent = nullptr);

/// One line that ends in an ellipsis rather than widen the window.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// While nothing is being typed in the field, Undo and Redo go to the window.
void leaveUndoToWindow(QLineEdit& field);

/// The look that all tables share, with rows of one height so that a million of them cost nothing.
void styleTable(QTableView& table);

} // namespace paretoscope
