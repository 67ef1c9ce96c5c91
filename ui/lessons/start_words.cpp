#include "ui/lessons/start_words.h"

#include <algorithm>

namespace paretoscope {

QString StartWords::added(ExactVariable::Role role) const {
    QStringList parts;
    for (int variable = 0; variable < now_.basis.variableCount(); ++variable) {
        const ExactVariable& own = now_.basis.variables[variable];
        if (own.role == role && now_.basis.state().statuses[variable] != BasisStatus::fixed)
            parts << tr("%1 for %2").arg(lesson_.name(variable), text(own.name).mid(own.isArtificial() ? 2 : 0));
    }
    return fewOf(parts);
}

QStringList StartWords::clearing() const {
    const TableauSheet tableau = lesson_.tableauOf(now_, {});
    QStringList sentences;
    for (std::size_t goal = 0; goal < tableau.goals.size(); ++goal) {
        const QString operation = tableau.goals[goal].followsOperations ? tableau.clearingOf(goal) : QString();
        if (!operation.isEmpty())
            sentences
                << (lesson_.course.form == Course::Form::dictionary
                        ? tr("Substituting for the basic variables gives the line of %1.").arg(tableau.goals[goal].name)
                        : tr("The row of %1 is first written from its costs; %2 then clears it under the basic "
                             "variables.")
                              .arg(tableau.goals[goal].name, operation));
    }
    return sentences;
}

QStringList StartWords::firstTableau() const {
    using Start = Course::Start;
    const ExactBasis& basis = now_.basis;
    QStringList sentences;
    if (const QString slacks = added(ExactVariable::Role::slack);
        !slacks.isEmpty() && lesson_.course.slacks != Course::Slacks::named)
        sentences << tr("Slack and surplus variables make equations: %1.").arg(slacks);
    if (!lesson_.course.basis.empty())
        sentences << tr("The equations are solved for the first basis that was asked for.");
    if (const QString artificials = added(ExactVariable::Role::artificial); !artificials.isEmpty())
        sentences << (basis.start == Start::bigM
                          ? tr("Artificial variables complete the basis: %1. Each unit of them worsens the objective "
                               "by a huge M.")
                                .arg(artificials)
                          : tr("Artificial variables complete the basis: %1. Phase 1 minimises their sum, %2.")
                                .arg(artificials, lesson_.firstGoalName()));
    else if (basis.state().inPhaseOne)
        sentences << tr("The dual simplex needs reduced costs that are optimal. So until the basis is feasible it "
                        "works on %1, in which the costs that would pay count as 0.")
                         .arg(lesson_.firstGoalName());
    else if (lesson_.course.start == Start::dual && lesson_.course.basis.empty() && now_.isFeasible())
        sentences << tr("This basis is feasible already, which leaves the dual simplex nothing to do.");
    return sentences + clearing();
}

QString StartWords::endOfPhaseOne() const {
    return now_.basis.start == Course::Start::dual
               ? tr("Every variable is within its bounds, so the basis is feasible, and phase 1 ends.")
               : tr("%1 is 0, so no artificial variable is in use. The basis is feasible, and phase 1 ends.")
                     .arg(lesson_.firstGoalName());
}

QStringList StartWords::phaseTwo() const {
    QStringList sentences{now_.basis.start == Course::Start::dual
                              ? tr("Phase 2 brings the true costs back.")
                              : tr("Phase 2 drops the artificial columns, and brings the true costs back.")};
    if (std::ranges::any_of(now_.basis.state().basics,
                            [this](int basic) { return now_.basis.variables[basic].isArtificial(); }))
        sentences << tr("An artificial variable that is still basic has to stay 0, so it leaves as soon as a pivot "
                        "would change it.");
    return sentences + clearing();
}

} // namespace paretoscope
