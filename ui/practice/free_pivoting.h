#pragma once

#include "ui/lessons/exact_lesson.h"
#include "ui/practice/practice.h"

namespace paretoscope {

/// Pivots on whichever entry of the tableau is clicked, and says where that leads.
class FreePivoting : public Practice {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::FreePivoting)
public:
    FreePivoting(ExactLesson& lesson, int index) : lesson_(lesson), states_{lesson.stateAt(index)} {}

    bool isScored() const override { return false; }
    bool isFinished() const override { return false; }
    void click(const Sheet::Cell& cell) override;
    QString noneTitle() const override { return endsPhaseOne() ? tr("Start Phase 2") : QString(); }

private:
    int depth() const override { return static_cast<int>(states_.size()) - 1; }
    int usualDepth() const override { return 1; }
    bool endsPhaseOne() const { return lesson_.pricedBasisAt(states_.back()).aim == Aim::phaseTwo; }
    Page question() override;
    void onChoose(int choice) override;
    QString onHint(bool outright) override;
    void onUndo() override { states_.pop_back(); }

    ExactLesson& lesson_;
    std::vector<BasisState> states_;
};

} // namespace paretoscope
