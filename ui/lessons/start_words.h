#pragma once

#include "ui/lessons/exact_lesson.h"

namespace paretoscope {

/// Says how a phase's first tableau is set up, and why phase 1 ends.
class StartWords {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::StartWords)
public:
    StartWords(const ExactLesson& lesson, const PricedBasis& now) : lesson_(lesson), now_(now) {}

    QStringList firstTableau() const;
    QString endOfPhaseOne() const;
    QStringList phaseTwo() const;

private:
    /// "s1 (wood), s2 (labour)"
    QString added(ExactVariable::Role role) const;
    QStringList clearing() const;

    const ExactLesson& lesson_;
    const PricedBasis& now_;
};

} // namespace paretoscope
