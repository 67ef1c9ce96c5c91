#pragma once

#include "ui/controls/action_set.h"
#include "ui/steps/player.h"

namespace paretoscope {

/// The commands of the Steps menu, which the panel's buttons share.
class StepActions : public ActionSet {
    Q_OBJECT

public:
    StepActions(Document& document, Player& player, QWidget* panel);

    QMenu& menu() const { return *menu_; }

    QAction* first = nullptr;
    QAction* back = nullptr;
    QAction* play = nullptr;
    QAction* forward = nullptr;
    QAction* nextVertex = nullptr;
    QAction* last = nullptr;
    QAction* practise = nullptr;
    QAction* none = nullptr;
    QAction* hint = nullptr;
    QAction* insist = nullptr;
    QAction* takeBack = nullptr;
    QMenu* display = nullptr;
    QAction* handIn = nullptr;
    QMenu* handout = nullptr;

signals:
    /// A command needs the panel on show.
    void panelWanted();
    void exercisesWanted();
    void marksWanted();
    void handInWanted();
    void slidesWanted();
    void handoutWanted(bool withAnswers);

private:
    void addTransport();
    void addPractice();

    void addHandout();

    Player& player_;
    QWidget* panel_;
    QMenu* menu_;
};

} // namespace paretoscope
