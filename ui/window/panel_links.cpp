// What the Steps tab asks of the window and of its other panels, and the windows that open beside it.
#include "core/question/task.h"
#include "ui/decide/methods_panel.h"
#include "ui/files/class_actions.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/practice/practice.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/main_window.h"
#include "ui/window/message_list.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>
#include <QVBoxLayout>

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
}

void MainWindow::addSideWindows() {
    const auto windowFor = [this](const QString& title, QWidget* content) {
        auto* dialog = new QDialog(this);
        dialog->setWindowTitle(title);
        dialog->resize(48 * fontMetrics().height(), 17 * fontMetrics().height());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* layout = new QVBoxLayout(dialog);
        layout->addWidget(content, 1);
        layout->addWidget(buttons);
        return dialog;
    };
    auto* messages = new MessageList(document_);
    messages_ = windowFor(tr("Messages"), messages);
    methods_ = windowFor(tr("Compare Methods"), new MethodsPanel(document_));
    connect(&document_.exploration(), &Exploration::concealmentChanged, methods_, &QWidget::hide);

    auto* button = new QToolButton;
    button->setObjectName("messages");
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->setToolTip(tr("What the readers and the solver had to say"));
    button->setFixedHeight(fontMetrics().height() + 4);
    statusBar()->addPermanentWidget(button);
    button->hide();
    connect(button, &QToolButton::clicked, this, &MainWindow::showMessages);
    connect(messages, &MessageList::countChanged, button, [button](int count) {
        button->setText(tr("Messages (%1)").arg(count));
        button->setVisible(count > 0);
    });
}

void MainWindow::showMessages() {
    messages_->show();
    messages_->activateWindow();
}

void MainWindow::showMethods() {
    methods_->show();
    methods_->activateWindow();
}

} // namespace paretoscope
