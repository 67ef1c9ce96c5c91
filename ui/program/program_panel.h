#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QTabWidget;

namespace paretoscope {

class ProgramEditor;

/// The left-hand area for a linear program: its text and its region, its table, and the selected plan.
/// Below them is the slider for a model's parameters.
class ProgramPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProgramPanel(Document& document, QWidget* parent = nullptr);

    QTabWidget& tabs() const { return *tabs_; }
    void startWriting();
    void showPlan();

private:
    QTabWidget* tabs_;
    ProgramEditor* editor_ = nullptr;
};

} // namespace paretoscope
