#pragma once

#include "core/methods/linear/revised_steps.h"
#include "ui/lessons/lesson.h"

namespace paretoscope {

/// What the runs beyond teaching size share: decimals, and only the part of the basis that a pivot concerns.
class LargeLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::LargeLesson)

public:
    using Lesson::Lesson;

    Page page(int index) final;

protected:
    static constexpr std::size_t mostRows = 200;

    /// Adds the sheets and the strokes. Returns what each unit moved does to the objectives, if that is known.
    virtual std::optional<std::array<double, 2>> describe(int index, Page& page) = 0;
    virtual QString name(int variable) const = 0;
    virtual QString howFeasibilityIsFound() const = 0;
};

class RevisedLesson : public LargeLesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::RevisedLesson)

public:
    RevisedLesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : LargeLesson(std::move(taught), asked), replay_(steps) {}

private:
    std::optional<std::array<double, 2>> describe(int index, Page& page) override;
    QString name(int variable) const override { return text(std::get<RevisedRun>(steps.run).nameOf(variable)); }
    QString howFeasibilityIsFound() const override;

    RevisedReplay replay_;
};

class CycleLesson : public LargeLesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::CycleLesson)

public:
    using LargeLesson::LargeLesson;

private:
    std::optional<std::array<double, 2>> describe(int index, Page& page) override;
    QString name(int link) const override;
    QString howFeasibilityIsFound() const override;
};

} // namespace paretoscope
