#pragma once

#include "core/steps/bases_run.h"
#include "ui/lessons/lesson.h"

namespace paretoscope {

/// The efficient bases, one on each page, with the efficiency test's verdict on each variable.
class BasesLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::BasesLesson)

public:
    BasesLesson(std::shared_ptr<const Answer> taught, const Request& asked);

    Page page(int index) override;
    bool prefersDecimals() const override;

private:
    QString name(int variable) const { return names_[variable]; }
    /// Under which the exit's reduced cost is 0 and no other pays, as shares of 1.
    QString weightsOf(const BasesRun::Exit& exit) const;
    Sheet tableauAt(const BasesRun::Visit& visit) const;
    Sheet reducedCostSheet(int index) const;
    void drawTree(const BasesRun::Visit& visit, StepOverlay& overlay) const;

    const BasesRun& run_;
    std::unique_ptr<ExactBasis> basis_;
    QStringList names_;
    std::shared_ptr<const Diagram> diagram_;
};

/// One single-objective problem on each page: for some weights, or under some limits.
class ProbeLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ProbeLesson)

public:
    ProbeLesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : Lesson(std::move(taught), asked), run_(std::get<ProbeRun>(steps.run)) {}

    Page page(int index) override;

private:
    const ProbeRun& run_;
};

} // namespace paretoscope
