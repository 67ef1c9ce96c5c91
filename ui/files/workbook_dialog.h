#pragma once

#include "core/io/networks/sheet_preview.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;
class QTableWidget;

namespace paretoscope {

/// What each sheet of a workbook, and each of its columns, is taken for. Any of that can be changed before it is read.
class WorkbookDialog : public QDialog {
    Q_OBJECT

public:
    WorkbookDialog(const QString& fileName, std::vector<SheetPreview> sheets, QWidget* parent);

    /// Only those that differ from what was found, so that the others are found anew on reloading.
    std::map<std::string, SheetChoice> changedChoices() const;

private:
    SheetPreview& current();
    void showSheet();
    void addRoleBox(int column);

    std::vector<SheetPreview> sheets_;
    std::vector<SheetChoice> found_;
    QListWidget* list_;
    QComboBox* role_;
    QTableWidget* table_;
    QLabel* meaning_;
};

} // namespace paretoscope
