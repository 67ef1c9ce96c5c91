// What the Steps, Prices and Demands tabs ask of the window and of its other panels.
#include "core/question/task.h"
#include "ui/decide/prices_panel.h"
#include "ui/decide/variation_panel.h"
#include "ui/decide/what_if_panel.h"
#include "ui/files/class_actions.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/network/network_panel.h"
#include "ui/practice/practice.h"
#include "ui/program/program_panel.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/main_window.h"

#include <QStackedWidget>
#include <QTabWidget>

namespace paretoscope {

void MainWindow::openBeside(const OpenRequest& request) {
    MainWindow& other = another();
    connect(&other.document(), &Document::openFailed, this,
            [this, &other](const OpenRequest& asked, const Message& reason) {
                if (other.document().problem())
                    return;
                other.close();
                emit document_.openFailed(asked, reason);
            });
    other.document().open(request);
}

void MainWindow::connectSteps() {
    auto* course = new ClassActions(document_, *files_, this);
    StepActions& steps = stepsPanel_->commands();
    Player& player = stepsPanel_->player();
    connect(&steps, &StepActions::panelWanted, this, &MainWindow::showSteps);
    connect(&steps, &StepActions::exercisesWanted, course, &ClassActions::makeExercises);
    connect(&steps, &StepActions::marksWanted, course, &ClassActions::markAttempts);
    connect(&steps, &StepActions::handInWanted, course,
            [course, &player] { course->handIn(player.practice()->attempt()); });
    connect(&steps, &StepActions::slidesWanted, course, [course, &player] { course->exportSlides(player.style()); });
    connect(&steps, &StepActions::handoutWanted, course, [course, &player](bool withAnswers) {
        PageStyle style = player.style();
        style.hidesAnswers = !withAnswers;
        course->exportHandout(style);
    });
    connect(stepsPanel_, &StepsPanel::stageChanged, this, [this] {
        answerPanels_->setCurrentWidget(stepsPanel_->usesStage() ? stepsPanel_->stage() : frontierPanel_);
        fitDetails();
    });
    connect(&document_.exploration(), &Exploration::concealmentChanged, this, [this] {
        for (int tab = 0; tab < details_->count(); ++tab)
            details_->setTabEnabled(tab,
                                    details_->widget(tab) == stepsPanel_ || !document_.exploration().isConcealed());
    });
    connect(&whatIfPanel_->variation(), &VariationPanel::pivotsWanted, this, [this, &player] {
        showSteps();
        player.showVariation();
    });
}

void MainWindow::addDemands() {
    const int tab = details_->addTab(networkPanel_->demandPane(), tr("Demands"));
    details_->setTabVisible(tab, false);
    connect(&document_, &Document::questionChanged, this, [this, tab] {
        if (const bool has = document_.network() && !document_.network()->demands.empty();
            has != details_->isTabVisible(tab)) {
            if (details_->currentIndex() == tab)
                details_->setCurrentIndex(0);
            details_->setTabVisible(tab, has);
        }
    });
    connect(networkPanel_, &NetworkPanel::demandsWanted, this, [this, tab] {
        if (details_->isTabVisible(tab))
            details_->setCurrentIndex(tab);
    });
}

void MainWindow::addPrices() {
    for (QTabWidget* panel : {static_cast<QTabWidget*>(networkPanel_), static_cast<QTabWidget*>(programPanel_)}) {
        auto* prices = new PricesPanel(document_, panel == networkPanel_);
        panel->setTabToolTip(panel->addTab(prices, tr("Prices")), tr("Shadow prices, reduced costs and their ranges"));
        connect(prices, &PricesPanel::dualWanted, this, &MainWindow::openBeside);
        connect(prices, &PricesPanel::variationWanted, this, [this](const QString& name) {
            details_->setCurrentWidget(whatIfPanel_);
            whatIfPanel_->variation().vary(name);
        });
    }
    // A route has no prices.
    connect(&document_, &Document::questionChanged, this, [this] {
        if (document_.network())
            networkPanel_->setTabVisible(networkPanel_->count() - 1,
                                         kindOf(*document_.problem(), document_.question()) == Kind::flow);
    });
}

} // namespace paretoscope
