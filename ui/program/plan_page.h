#pragma once

#include "core/decide/families.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QStackedWidget;

namespace paretoscope {

class FamilyPlot;
class FamilyTable;
class TablePane;

/// The selected solution of a program: all its variables and constraints, or one indexed variable by its subscripts.
class PlanPage : public QWidget {
    Q_OBJECT

public:
    explicit PlanPage(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listFamilies();
    void showFamily(bool isOther);
    std::shared_ptr<const Family> chosenFamily() const;

    Document& document_;
    QWidget* choices_;
    QComboBox* shown_;
    QComboBox* plotted_;
    QStackedWidget* pages_;
    FamilyTable* table_;
    TablePane* pane_;
    FamilyPlot* plot_;
    /// The last version that could be read, and its families.
    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const std::vector<Family>> families_;
};

} // namespace paretoscope
