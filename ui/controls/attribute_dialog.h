#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;

namespace paretoscope {

/// Adds or changes an attribute of the arcs or of the nodes: its name, its unit, and a formula if it is to follow from
/// the others. It says what is wrong as that is typed, and deletes itself.
class AttributeDialog : public QDialog {
    Q_OBJECT

public:
    /// -1 for a new attribute.
    AttributeDialog(Document& document, Owner owner, int attribute, QWidget* parent);

    /// A new attribute without a formula starts at 1 everywhere, so that there is something to solve.
    bool startsAtOne = false;

    void accept() override;

signals:
    void added(const std::string& name);

private:
    void apply(NetworkEditor& edit) const;
    void check();

    Document& document_;
    const Owner owner_;
    const int attribute_;
    QLineEdit* name_;
    QLineEdit* unit_;
    QLineEdit* formula_;
    QLabel* verdict_;
    QPushButton* accept_ = nullptr;
};

} // namespace paretoscope
