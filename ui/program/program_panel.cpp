#include "ui/program/program_panel.h"

#include "ui/controls/table_pane.h"
#include "ui/program/block_pane.h"
#include "ui/program/coefficient_pane.h"
#include "ui/program/plan_tables.h"
#include "ui/program/program_editor.h"
#include "ui/program/region_view.h"

#include <QSplitter>

namespace paretoscope {

ProgramPanel::ProgramPanel(Document& document, QWidget* parent) : QTabWidget(parent) {
    auto* variables = new TablePane(tr("Variables"), new VariableTable(document), tr("Only non-zero"));
    auto* constraints = new TablePane(tr("Constraints"), new ConstraintTable(document), tr("Only binding"));
    auto* plan = new QSplitter;
    plan->setChildrenCollapsible(false);
    plan->addWidget(variables);
    plan->addWidget(constraints);
    plan->setSizes({4000, 5500});
    auto* model = new QSplitter;
    model->setChildrenCollapsible(false);
    model->addWidget(editor_ = new ProgramEditor(document));
    model->addWidget(new RegionView(document));
    model->setSizes({5200, 4800});

    addTab(model, tr("Model"));
    addTab(new CoefficientPane(document), tr("Table"));
    addTab(plan, tr("Plan"));
    setTabToolTip(addTab(new BlockPane(document), tr("Blocks")), tr("The split for Benders decomposition"));
    connect(&document, &Document::opened, this, [=, this, &document] {
        variables->clearFilters();
        constraints->clearFilters();
        // Of a model too long to take in, the solution says more.
        constexpr int mostRowsRead = 40;
        const Program* program = document.program();
        setCurrentWidget(program && std::max(program->rowCount(), program->variableCount()) > mostRowsRead ? plan
                                                                                                           : model);
    });
}

void ProgramPanel::startWriting() {
    editor_->setFocus();
}

} // namespace paretoscope
