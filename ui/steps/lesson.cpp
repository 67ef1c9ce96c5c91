#include "ui/steps/lesson.h"

#include "ui/steps/benders_lesson.h"
#include "ui/steps/exact_lesson.h"
#include "ui/steps/label_lesson.h"
#include "ui/steps/large_lessons.h"
#include "ui/steps/many_lessons.h"
#include "ui/steps/tree_lesson.h"

#include <QLocale>

namespace paretoscope {

QString tupleOf(QStringList parts) {
    // Thousands separators would look like more parts.
    parts.replaceInStrings(QLocale().groupSeparator(), QString());
    return parts.size() == 1
               ? parts[0]
               : QStringLiteral("(%1)").arg(parts.join(QLatin1String(QLocale().decimalPoint() == u"," ? "; " : ", ")));
}

QString fewOf(QStringList names) {
    constexpr int most = 6;
    if (names.size() > most)
        names = names.first(most) << QStringLiteral("…");
    return names.join(Lesson::tr(", "));
}

std::unique_ptr<Lesson> Lesson::of(std::shared_ptr<const Answer> answer, PivotRule rule) {
    const Steps* steps = answer->result.steps.get();
    if (!steps)
        return nullptr;
    if (std::holds_alternative<RevisedRun>(steps->run))
        return std::make_unique<RevisedLesson>(std::move(answer), rule);
    if (std::holds_alternative<CycleRun>(steps->run))
        return std::make_unique<CycleLesson>(std::move(answer), rule);
    if (std::holds_alternative<LabelRun>(steps->run))
        return std::make_unique<LabelLesson>(std::move(answer), rule);
    if (std::holds_alternative<TreeRun>(steps->run))
        return std::make_unique<TreeLesson>(std::move(answer), rule);
    if (std::holds_alternative<std::shared_ptr<const BasesRun>>(steps->run))
        return std::make_unique<BasesLesson>(std::move(answer), rule);
    if (std::holds_alternative<ProbeRun>(steps->run))
        return std::make_unique<ProbeLesson>(std::move(answer), rule);
    if (std::holds_alternative<BendersRun>(steps->run))
        return std::make_unique<BendersLesson>(std::move(answer), rule);
    return std::make_unique<ExactLesson>(std::move(answer), rule);
}

std::vector<double> Lesson::inUserSigns(const std::array<double, 2>& values) const {
    std::vector<double> turned(objectiveCount());
    for (int k = 0; k < objectiveCount(); ++k)
        turned[k] = sign(k) * values[k];
    return turned;
}

QString Lesson::effect(int k, int minimisedSign, const QString& size) const {
    if (minimisedSign == 0)
        return tr("leaves %1 as it is").arg(objective(k));
    return (minimisedSign * sign(k) < 0 ? tr("lowers %1 by %2") : tr("raises %1 by %2")).arg(objective(k), size);
}

QString Lesson::stageName(Phase phase) const {
    return phase == Phase::feasibility                      ? tr("finding a feasible basis")
           : phase == Phase::start || objectiveCount() == 1 ? tr("optimising %1").arg(objective(0))
                                                            : tr("the sweep");
}

QString Lesson::ending() const {
    if (steps.truncated)
        return tr("Only this many steps were recorded, which is the limit. The method went on.");
    return result.status == Status::complete || result.status == Status::approximate
               ? tr("%1.").arg(FrontierWording::summary(result))
               : translated(result.messages.back());
}

int Lesson::pointsReachedBy(int state) const {
    return static_cast<int>(std::ranges::upper_bound(frontier.points, state, {}, &Point::step) -
                            frontier.points.begin());
}

} // namespace paretoscope
