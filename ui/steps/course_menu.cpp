#include "ui/steps/course_menu.h"

#include "core/question/flag_values.h"
#include "ui/document/remembered_course.h"
#include "ui/lessons/exact_lesson.h"
#include "ui/practice/practice.h"

#include <QInputDialog>
#include <QMenu>

namespace paretoscope {

CourseMenu::CourseMenu(Document& document, Player& player, QMenu& menu)
    : ActionSet(document, &menu), player_(player), menu_(menu) {
    const auto runs = [this]<class Run>(const Run*) -> Condition {
        return [this] { return player_.lesson() && std::holds_alternative<Run>(player_.lesson()->steps.run); };
    };
    const Condition walksBases = runs(static_cast<std::shared_ptr<const BasesRun>*>(nullptr));
    const Condition branches = runs(static_cast<std::shared_ptr<const BranchRun>*>(nullptr));
    const Condition pivots = [this] { return player_.exactLesson() != nullptr; };
    // Also without a lesson, since a first basis that does not fit leaves none.
    const Condition starts = [this] {
        return player_.exactLesson() ? !player_.exactLesson()->tree()
                                     : !player_.lesson() && (this->document().program() ||
                                                             !this->document().settings().course.basis.empty());
    };
    const Condition hasTableaus = [=, this] { return starts() || (walksBases() && this->document().program()); };
    const Condition onTableau = [=] { return pivots() && starts(); };

    addChoices<Course::Form>(tr("&Objective’s Row"), hasTableaus, &Course::form,
                             {{tr("As &z − c·x = 0"), Course::Form::zMinusC},
                              {tr("As &c − z"), Course::Form::cMinusZ},
                              {tr("In a &Dictionary"), Course::Form::dictionary}});
    addChoices<Course::Slacks>(tr("&Slacks"), hasTableaus, &Course::slacks,
                               {{tr("As &s1, s2"), Course::Slacks::numbered},
                                {tr("As &x3, x4"), Course::Slacks::continued},
                                {tr("By Their &Rows’ Names"), Course::Slacks::named}});
    addChoices<Course::Start>(tr("&First Basis"), starts, &Course::start,
                              {{tr("&Two Phases"), Course::Start::twoPhase},
                               {tr("Big-&M"), Course::Start::bigM},
                               {tr("&Dual Simplex"), Course::Start::dual},
                               {tr("&Least Infeasibility, No Artificial Variables"), Course::Start::shortfall}});
    tickWhile(add(*last_, tr("My &Own Basis…"), {}, mayChange(true), [this] { askForBasis(); }),
              [this] { return !this->document().settings().course.basis.empty(); });
    addChoices<Course::FirstPlan>(tr("First &Plan"),
                                  [=, this] {
                                      return pivots() && !starts() &&
                                             (player_.exactLesson()->isTransport() ||
                                              player_.lesson()->course.firstPlan == Course::FirstPlan::tree);
                                  },
                                  &Course::firstPlan,
                                  {{tr("&North-West Corner"), Course::FirstPlan::northWest},
                                   {tr("&Vogel’s Method"), Course::FirstPlan::vogel},
                                   {tr("Any &Tree, Without the Table"), Course::FirstPlan::tree}});
    addChoices<Course::LabelOrder>(
        tr("Next &Label"), runs(static_cast<LabelRun*>(nullptr)), &Course::labelOrder,
        {{tr("&Lexicographically Smallest (Dijkstra, Martins)"), Course::LabelOrder::martins},
         {tr("Best &Bound on a Whole Route (A*)"), Course::LabelOrder::outlook}});
    menu.addSeparator();
    for (const auto& [title, rule] : {std::pair{tr("Da&ntzig’s Rule: the Largest Gain Enters"), PivotRule::dantzig},
                                      {tr("&Bland’s Rule: the First Enters"), PivotRule::bland}})
        showWhile(
            tickWhile(add(menu, title, {}, mayChange(),
                          [this, wanted = rule] { change([=](Settings& settings) { settings.pivotRule = wanted; }); }),
                      [this, wanted = rule] { return this->document().settings().pivotRule == wanted; }),
            pivots);
    menu.addSeparator();
    addStyle(tr("&Row Operations"), onTableau, &PageStyle::rowOperations);
    addStyle(tr("&Inverse of the Basis"), onTableau, &PageStyle::inverse);
    addStyle(
        tr("D&ecimals"), [=] { return pivots() || walksBases() || branches(); }, &PageStyle::decimals);
    showWhile(tickWhile(add(menu, tr("&Type Each Table in Practice"), {}, mayChange(),
                            [this] { player_.setTypesTableaus(!player_.typesTableaus()); }),
                        [this] { return player_.typesTableaus(); }),
              pivots);
    connect(&player, &Player::changed, this, &ActionSet::stateChanged);
    connect(this, &ActionSet::stateChanged, &menu, [&menu] { menu.menuAction()->setEnabled(!menu.isEmpty()); });
}

ActionSet::Condition CourseMenu::mayChange(bool isStart) const {
    return [this, isStart] {
        return !player_.hasMovesAtStake() &&
               !(isStart && player_.isHomework() && player_.mode() == Player::Mode::practice);
    };
}

void CourseMenu::showWhile(QAction* action, const Condition& applies) {
    action->setVisible(false);
    connect(this, &ActionSet::stateChanged, action, [action, applies] { action->setVisible(applies()); });
}

void CourseMenu::change(const std::function<void(Settings&)>& edit) {
    Settings settings = document().settings();
    edit(settings);
    document().setSettings(settings);
    if (!document().exploration().current() && !document().exploration().isSolving())
        document().solve();
}

template <class Choice>
void CourseMenu::addChoices(const QString& title, const Condition& applies, Choice Course::*member,
                            const std::vector<std::pair<QString, Choice>>& choices) {
    constexpr bool isStart = std::is_same_v<Choice, Course::Start>;
    last_ = menu_.addMenu(title);
    showWhile(last_->menuAction(), applies);
    for (const auto& [label, choice] : choices) {
        const auto choose = [=, this, wanted = choice] {
            Course remembered;
            remembered.*member = wanted;
            rememberCourse(remembered);
            change([=](Settings& settings) {
                settings.course.*member = wanted;
                if (isStart)
                    settings.course.basis.clear();
            });
        };
        tickWhile(add(*last_, label, {}, mayChange(isStart || std::is_same_v<Choice, Course::FirstPlan>), choose),
                  [=, this, wanted = choice] {
                      const Course course = document().settings().course.settled(true);
                      return course.*member == wanted && (!isStart || course.basis.empty());
                  });
    }
}

void CourseMenu::addStyle(const QString& title, const Condition& applies, bool PageStyle::*part) {
    const auto toggle = [this, part] {
        PageStyle style = player_.style();
        style.*part = !(style.*part);
        player_.setStyle(style);
    };
    showWhile(tickWhile(add(menu_, title, {}, {}, toggle), [this, part] { return player_.style().*part; }), applies);
}

void CourseMenu::askForBasis() {
    auto* dialog = new QInputDialog(static_cast<QWidget*>(player_.parent())->window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("First Basis"));
    dialog->setLabelText(tr("The basic variables, such as x1, s2. Slacks fill any rows that are left."));
    dialog->setTextValue(text(listOf(document().settings().course.basis, SIZE_MAX)));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& names) {
        change([&](Settings& settings) { settings.course.basis = parseNames(names.toStdString()); });
    });
    dialog->open();
}

} // namespace paretoscope
