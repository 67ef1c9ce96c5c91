#include "ui/program/plan_page.h"

#include "ui/controls/table_pane.h"
#include "ui/program/family_plot.h"
#include "ui/program/family_table.h"
#include "ui/program/plan_tables.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QSplitter>
#include <QStackedWidget>

namespace paretoscope {
namespace {

/// "ship [SITES, REGIONS]"
QString nameWithAxes(const Family& family) {
    QStringList titles;
    for (const Family::Axis& axis : family.axes)
        titles << (axis.title.empty() ? QStringLiteral("…") : text(axis.title));
    return QStringLiteral("%1 [%2]").arg(text(family.name), titles.join(QStringLiteral(", ")));
}

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

PlanPage::PlanPage(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), choices_(new QWidget), shown_(new QComboBox), plotted_(new QComboBox),
      pages_(new QStackedWidget), table_(new FamilyTable(document)),
      pane_(new TablePane(tr("Variable by its indices"), table_, tr("Only non-zero"))),
      plot_(new FamilyPlot(document)) {
    auto* variables = new TablePane(tr("Variables"), new VariableTable(document), tr("Only non-zero"));
    auto* constraints = new TablePane(tr("Constraints"), new ConstraintTable(document), tr("Only binding"));
    pages_->addWidget(splitterOf(Qt::Horizontal, variables, constraints, {4000, 5500}));
    pages_->addWidget(splitterOf(Qt::Horizontal, pane_, plot_, {4700, 5300}));
    shown_->setAccessibleName(tr("Part of the plan"));
    plotted_->setAccessibleName(tr("Index to plot over"));
    auto* row = new QHBoxLayout(choices_);
    row->setContentsMargins(6, 6, 6, 0);
    row->setSpacing(8);
    for (QComboBox* box : {shown_, plotted_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMaximumWidth(45 * fontMetrics().averageCharWidth());
        row->addWidget(box);
    }
    row->addStretch();
    choices_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(choices_);
    layout->addWidget(pages_, 1);

    connect(shown_, &QComboBox::activated, this, [this] { showFamily(true); });
    connect(plotted_, &QComboBox::activated, this, [this] { showFamily(false); });
    connect(&document, &Document::edited, this, &PlanPage::listFamilies);
    connect(&document, &Document::opened, this, [=, this] {
        variables->clearFilters();
        constraints->clearFilters();
        problem_.reset();
        shown_->clear();
        showFamily(true);
        choices_->hide();
        listFamilies();
    });
}

void PlanPage::showEvent(QShowEvent*) {
    listFamilies();
}

void PlanPage::listFamilies() {
    const Program* program = document_.program();
    if (!isVisible() || !program || program->flaw || problem_ == document_.problem())
        return;
    problem_ = document_.problem();
    families_ = std::make_shared<const std::vector<Family>>(familiesOf(*program));
    const QString before = shown_->currentText();
    shown_->clear();
    shown_->addItem(tr("All variables and constraints"));
    for (const Family& family : *families_)
        shown_->addItem(nameWithAxes(family));
    // Of a model with sets, its largest variable says most.
    const auto largest = std::ranges::max_element(*families_, {}, [](const Family& one) { return one.members.size(); });
    const int same = shown_->findText(before);
    shown_->setCurrentIndex(same >= 0                               ? same
                            : program->model && !families_->empty() ? static_cast<int>(largest - families_->begin()) + 1
                                                                    : 0);
    choices_->setVisible(!families_->empty());
    showFamily(same < 0 || (chosenFamily() && std::ssize(chosenFamily()->axes) + 1 != plotted_->count()));
}

std::shared_ptr<const Family> PlanPage::chosenFamily() const {
    return shown_->currentIndex() > 0
               ? std::shared_ptr<const Family>(families_, &(*families_)[shown_->currentIndex() - 1])
               : nullptr;
}

void PlanPage::showFamily(bool isOther) {
    const std::shared_ptr<const Family> family = chosenFamily();
    if (isOther) {
        plotted_->clear();
        plotted_->addItem(tr("No plot"));
        for (int axis = 0; family && axis < std::ssize(family->axes); ++axis) {
            plotted_->addItem(tr("Plot over %1").arg(titleOf(*family, axis)));
            if (family->axes[axis].isTime)
                plotted_->setCurrentIndex(axis + 1);
        }
    }
    plotted_->setVisible(family != nullptr);
    table_->show(problem_, family);
    plot_->plot(problem_, family, plotted_->currentIndex() - 1);
    pages_->setCurrentIndex(family ? 1 : 0);
    if (!isOther)
        return;
    pane_->clearFilters();
    const QHeaderView& header = *pane_->view().horizontalHeader();
    const int digit = fontMetrics().horizontalAdvance(u'0');
    int wanted = 3 * digit;
    for (int column = 0; column < header.count(); ++column)
        wanted += std::max(header.sectionSizeHint(column) + 2 * digit, 9 * digit);
    const int ofTable = std::clamp(wanted, width() / 4, width() * 3 / 5);
    static_cast<QSplitter*>(pages_->widget(1))->setSizes({ofTable, width() - ofTable});
}

} // namespace paretoscope
