#include "ui/program/program_panel.h"

#include "ui/program/block_pane.h"
#include "ui/program/coefficient_pane.h"
#include "ui/program/parameter_slider.h"
#include "ui/program/plan_page.h"
#include "ui/program/program_editor.h"
#include "ui/program/region_view.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabWidget>

namespace paretoscope {

ProgramPanel::ProgramPanel(Document& document, QWidget* parent) : QWidget(parent), tabs_(new QTabWidget) {
    auto* plan = new PlanPage(document);
    auto* model = new QSplitter;
    model->setChildrenCollapsible(false);
    model->addWidget(editor_ = new ProgramEditor(document));
    model->addWidget(new RegionView(document));
    model->setSizes({5200, 4800});
    tabs_->addTab(model, tr("Model"));
    const int table = tabs_->addTab(new CoefficientPane(document), tr("Table"));
    tabs_->addTab(plan, tr("Plan"));
    tabs_->setTabToolTip(tabs_->addTab(new BlockPane(document), tr("Blocks")),
                         tr("The split for Benders decomposition"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs_, 1);
    layout->addWidget(new ParameterSlider(document));

    // A model's coefficients come from its data, and cannot be edited one by one.
    const auto offerTable = [=, this, &document] {
        tabs_->setTabVisible(table, !document.model());
        tabs_->setTabEnabled(table, !document.model()); // or Ctrl+Tab would go there
    };
    connect(&document, &Document::edited, this, offerTable);
    connect(&document, &Document::opened, this, [=, this, &document] {
        offerTable();
        // Of a program too long to take in, the solution says more.
        constexpr int mostRowsRead = 40;
        const Program* program = document.program();
        const bool isLong =
            program && !program->model && std::max(program->rowCount(), program->variableCount()) > mostRowsRead;
        tabs_->setCurrentWidget(isLong ? static_cast<QWidget*>(plan) : model);
    });
}

void ProgramPanel::showPlan() {
    tabs_->setCurrentWidget(findChild<PlanPage*>());
}

void ProgramPanel::startWriting() {
    editor_->setFocus();
}

} // namespace paretoscope
