#include "ui/frontier/solution_pager.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace paretoscope {

SolutionPager::SolutionPager(Exploration& exploration, QWidget* parent) : QWidget(parent) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(3);
    QLabel* position = faintLabel();
    position->setObjectName("solutionPosition");
    position->setToolTip(tr("These solutions have the same values in every objective"));
    for (const int step : {-1, 1}) {
        auto* button = new QToolButton;
        button->setObjectName(step < 0 ? "previousSolution" : "nextSolution");
        button->setArrowType(step < 0 ? Qt::LeftArrow : Qt::RightArrow);
        button->setAccessibleName(step < 0 ? tr("Previous solution of this point") : tr("Next solution of this point"));
        button->setToolTip(button->accessibleName());
        connect(button, &QToolButton::clicked, this, [&exploration, step] { exploration.turnSolution(step); });
        row->addWidget(button);
    }
    row->insertWidget(1, position);
    hide();
    connect(&exploration, &Exploration::selectionChanged, this, [this, &exploration, position] {
        setVisible(exploration.solutionCount() > 1);
        if (const Selection* selection = exploration.currentSelection())
            position->setText(
                tr("%L1 of %L2").arg(selection->location.alternative + 1).arg(exploration.solutionCount()));
    });
}

} // namespace paretoscope
