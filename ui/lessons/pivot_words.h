#pragma once

#include "ui/lessons/exact_lesson.h"

namespace paretoscope {

/// Says why, with the numbers of one priced basis.
class PivotWords {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::PivotWords)

public:
    PivotWords(const ExactLesson& lesson, const PricedBasis& now) : lesson_(lesson), now_(now) {}

    QStringList whyItEnters(const Move& move, bool breaksStall) const;
    /// The ratio test and where it leads; or the ray and what it means.
    QStringList whatStopsIt(const Move& move) const;
    QStringList dualPivot(const Move& move, bool breaksStall) const;
    /// Any of those, in two short sentences.
    QString inBrief(const Move& move) const;
    /// The variable that misses a bound, and that no pivot of the dual simplex can bring back; or none.
    int hopelessRow() const;
    /// Why the method ends here.
    QStringList proof() const;

    /// "x1", or "the slack of r2"
    QString called(int variable) const;
    /// The same at the start of a sentence.
    QString opening(int variable) const;
    /// "each unit of x1 lowers z2 by 1 and raises z1 by 3"
    QString effects(const Entering& entering) const;
    /// "r1 is −4, below its bound 0", for each variable that is out of bounds.
    QString violations() const;
    QString violation(int variable, const Rational& value) const;
    /// "z1", or the weighted sum once λ has had to fall.
    QString weightedSum() const;

    /// What the first stage lowers: "the shortfall", "w", or the multiple of M.
    QString firstAim() const;

private:
    QStringList optimum() const;
    QString ruleSentence(const Move& move, bool breaksStall) const;
    QString raySentence(const Move& ray) const;
    QString othersThan(int variable, const std::vector<int>& all) const;

    const ExactLesson& lesson_;
    const PricedBasis& now_;
};

} // namespace paretoscope
