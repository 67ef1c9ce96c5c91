#pragma once

#include "core/steps/branch_run.h"
#include "ui/lessons/lesson.h"

namespace paretoscope {

/// Branch and bound by hand, a node on each page.
class BranchLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::BranchLesson)
public:
    BranchLesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : Lesson(std::move(taught), asked), run_(*std::get<std::shared_ptr<const BranchRun>>(steps.run)),
          program_(std::get<Program>(*answer->problem)) {}

    Page page(int index) override;
    bool prefersDecimals() const override;
    bool hasQuiz() const override { return true; }
    Quiz quiz(int index) override;
    QString task() const override;
    std::vector<Sheet> roomToWrite() override;

private:
    using Node = BranchRun::Node;
    using Outcome = BranchRun::Outcome;

    QString name(int variable) const { return text(program_.variables[variable].name); }
    QString spelt(const BranchRun::Cut& cut) const;
    /// "z = 41", or for two objectives the two ends of the bound set.
    QString boundOf(const Node& node) const;
    std::shared_ptr<const Diagram> tree();
    /// The node's relaxation, with the incumbents as they stand after `known`.
    Page pageOf(int index, int known);
    Sheet sheetOf(const Node* node, int known) const;
    void draw(int index, int known, StepOverlay& overlay) const;
    QString whatItMayHold(int index) const;
    QString verdict(int index) const;

    const BranchRun& run_;
    const Program& program_;
    std::array<std::shared_ptr<const Diagram>, 2> trees_; ///< in fractions and in decimals
};

} // namespace paretoscope
