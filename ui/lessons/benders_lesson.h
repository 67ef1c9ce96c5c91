#pragma once

#include "ui/lessons/lesson.h"

namespace paretoscope {

/// The master's points as they are explored, confirmed and cut off.
class BendersLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::BendersLesson)

public:
    BendersLesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : Lesson(std::move(taught), asked), run_(std::get<BendersRun>(steps.run)) {}

    Page page(int index) override;

private:
    using Exploration = BendersRun::Exploration;

    QString spelling(const BendersRun::Cut& cut) const;
    /// The weights on θ, as a cut's left side.
    QString sharesOf(const BendersRun::Cut& cut) const;
    /// What the master's variables leave of a row's limit, or a variable's bound: b − B y.
    QString restOf(const Term& dual) const;
    Sheet masterSheet(const Exploration& step) const;
    Sheet dualsSheet(const BendersRun::Cut& cut) const;
    QString bounds(int index) const;
    const Program& program() const { return std::get<Program>(*answer->problem); }
    QStringList explanation(const Exploration& step) const;
    void draw(int index, StepOverlay& overlay) const;

    const BendersRun& run_;
};

} // namespace paretoscope
