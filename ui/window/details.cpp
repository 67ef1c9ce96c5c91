#include "ui/window/details.h"

#include "ui/common/page_list.h"
#include "ui/decide/best_panel.h"
#include "ui/decide/choose_panel.h"
#include "ui/decide/compare_panel.h"
#include "ui/decide/plan_pane.h"
#include "ui/decide/prices_panel.h"
#include "ui/decide/usage_panel.h"
#include "ui/decide/variation_panel.h"
#include "ui/decide/what_if_panel.h"
#include "ui/frontier/solutions_table.h"
#include "ui/steps/player.h"
#include "ui/steps/steps_panel.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QSplitter>
#include <QToolButton>

namespace paretoscope {

Details::Details(Document& document, QWidget* demands, QWidget* parent)
    : QTabWidget(parent), document_(document), demands_(demands), steps_(new StepsPanel(document)),
      whatIf_(new WhatIfPanel(document)) {
    setObjectName("details");
    addTab(makeSolutions(), tr("Solutions"));
    addTab(makeChoices(), tr("Choose"));
    addTab(whatIf_, tr("What If"));
    addTab(steps_, tr("Steps"));

    connect(this, &QTabWidget::currentChanged, this, [this] {
        steps_->player().setActive(currentWidget() == steps_);
        if (currentWidget() == steps_)
            steps_->setFocus();
        emit turned();
    });
    for (const PageList* parts : {selection_, choices_})
        connect(parts, &PageList::turned, this, &Details::turned);
    connect(&document, &Document::questionChanged, this, &Details::offerParts);
    connect(&document, &Document::opened, this, [this] {
        selection_->turnToFirst();
        choices_->turnToFirst();
        // A lecturer goes from lesson to lesson, but a model with sets is seldom one.
        if (document_.model() && currentWidget() == steps_ && steps_->isVisible())
            setCurrentIndex(0);
    });
    connect(&document.exploration(), &Exploration::concealmentChanged, this, [this] {
        for (int tab = 0; tab < count(); ++tab)
            setTabEnabled(tab, widget(tab) == steps_ || !document_.exploration().isConcealed());
    });
    connect(&whatIf_->variation(), &VariationPanel::pivotsWanted, this, [this] {
        showSteps();
        steps_->player().showVariation();
    });
}

QWidget* Details::makeSolutions() {
    auto* solutions = new SolutionsTable(document_);
    connect(solutions, &SolutionsTable::copyWanted, this, &Details::copyWanted);

    selection_ = new PageList("selectionParts", tr("Parts of the selected solution"));
    selection_->add(new PlanPane(document_), tr("Plan"), tr("The selected solution in full"));
    for (const bool ofNetworks : {true, false}) {
        auto* prices = new PricesPanel(document_, ofNetworks);
        (ofNetworks ? flowPrices_ : programPrices_) = prices;
        selection_->add(prices, tr("Prices"), tr("Shadow prices, reduced costs and their ranges"));
        connect(prices, &PricesPanel::dualWanted, this, &Details::dualWanted);
        connect(prices, &PricesPanel::variationWanted, this, [this](const QString& name) {
            setCurrentWidget(whatIf_);
            whatIf_->variation().vary(name);
        });
    }
    selection_->add(demands_, tr("Demands"), tr("Each demand with its paths"));

    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins({});
    auto* exporting = new QToolButton;
    exporting->setObjectName("exportPlan");
    exporting->setText(tr("Export this plan…"));
    exporting->setAutoRaise(true);
    row->addWidget(solutions->distinctSwitch());
    row->addWidget(exporting);
    setCornerWidget(corner);
    connect(exporting, &QToolButton::clicked, this, &Details::planWanted);
    connect(this, &QTabWidget::currentChanged, corner, [corner](int tab) { corner->setVisible(tab == 0); });
    connect(&document_.exploration(), &Exploration::selectionChanged, exporting,
            [this, exporting] { exporting->setEnabled(document_.exploration().currentSolution() != nullptr); });

    auto* both = new QSplitter;
    both->setObjectName("solutionsAndPlan");
    both->setChildrenCollapsible(false);
    both->addWidget(solutions);
    both->addWidget(selection_);
    both->setSizes({5300, 4700});
    // Prices and demands have many columns.
    connect(selection_, &PageList::turned, both, [this, both] {
        both->setSizes(qobject_cast<PlanPane*>(selection_->current()) ? QList{5300, 4700} : QList{3300, 6700});
    });
    return both;
}

QWidget* Details::makeChoices() {
    choices_ = new PageList("choiceParts", tr("Ways to choose"));
    choices_->add(new ChoosePanel(document_), tr("Limits"), tr("Limits on the objectives, and notable points"));
    choices_->add(new BestPanel(document_), tr("Best by…"), tr("The best efficient solution by a further measure"));
    choices_->add(bookmarks_ = new ComparePanel(document_), tr("Bookmarks"),
                  tr("Keep solutions under names, and compare them"));
    choices_->add(usage_ = new UsagePanel(document_), tr("Usage"),
                  tr("What is in every solution, in some and in none"));
    return choices_;
}

void Details::offerParts() {
    const Network* network = document_.network();
    selection_->setOffered(flowPrices_, network && kindOf(*document_.problem(), document_.question()) == Kind::flow);
    selection_->setOffered(programPrices_, !network);
    selection_->setOffered(demands_, network && !network->demands.empty());
    const bool asksForDemands = network && kindOf(*document_.problem(), document_.question()) == Kind::demands;
    if (std::exchange(askedForDemands_, asksForDemands) && !asksForDemands && selection_->current() == demands_)
        selection_->turnToFirst();
}

bool Details::needsHeight() const {
    const QWidget* shown = currentWidget();
    return (shown == steps_ && !steps_->usesStage()) || shown == whatIf_ ||
           (shown == choices_ && choices_->current() == usage_) ||
           (currentIndex() == 0 && qobject_cast<PricesPanel*>(selection_->current()));
}

void Details::showSteps() {
    setCurrentWidget(steps_);
}

void Details::showDemands() {
    if (selection_->isOffered(demands_) && isTabEnabled(0))
        setCurrentIndex(0);
    selection_->turnTo(demands_);
}

void Details::addBookmark() {
    choices_->turnTo(bookmarks_);
    setCurrentWidget(choices_);
    bookmarks_->addBookmark();
}

void Details::addBaseline() {
    setCurrentWidget(whatIf_);
    whatIf_->addBaseline();
}

} // namespace paretoscope
