#pragma once

#include "core/io/formats.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QTableWidget;

namespace paretoscope {

/// The first rows of a table whose headings do not tell what it holds, with a choice of meaning above each column.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const QString& fileName, std::vector<std::vector<std::string>> rows, QWidget* parent);

    TableLayout chosenLayout() const;

private:
    void refresh();

    std::vector<std::vector<std::string>> rows_;
    QTableWidget* table_;
    QCheckBox* headings_;
    QCheckBox* matrix_;
    QPushButton* open_;
    std::vector<QComboBox*> roles_;
};

} // namespace paretoscope
