#pragma once

#include "ui/controls/action_set.h"
#include "ui/steps/player.h"

namespace paretoscope {

/// The Options menu: how the course writes and starts its tableaus, and what a page shows. Each entry is there only
/// while it means something for the lesson on show.
class CourseMenu : public ActionSet {
    Q_OBJECT
public:
    CourseMenu(Document& document, Player& player, QMenu& menu);

private:
    template <class Choice>
    void addChoices(const QString& title, const Condition& applies, Choice Course::*member,
                    const std::vector<std::pair<QString, Choice>>& choices);
    void addStyle(const QString& title, const Condition& applies, bool PageStyle::*part);
    void showWhile(QAction* action, const Condition& applies);
    void change(const std::function<void(Settings&)>& edit);
    void askForBasis();
    /// Not in the middle of an attempt; and homework does not let the student pick another start.
    Condition mayChange(bool isStart = false) const;

    Player& player_;
    QMenu& menu_;
    QMenu* last_ = nullptr; ///< of choices
};

} // namespace paretoscope
