#pragma once

#include "ui/lessons/lesson.h"

namespace paretoscope {

/// The labels of a search for routes as they are made, kept and dominated.
class LabelLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::LabelLesson)

public:
    LabelLesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : Lesson(std::move(taught), asked), run_(std::get<LabelRun>(steps.run)),
          network_(std::get<Network>(*answer->problem)) {}

    Page page(int index) override;
    bool hasQuiz() const override { return !run_.looksAhead; }
    Quiz quiz(int index) override;
    QString task() const override;
    std::vector<Sheet> roomToWrite() override;

private:
    using Label = LabelRun::Label;

    QString nodeOf(const Label& label) const { return text(network_.nodes[label.node].name()); }
    QString spelt(const std::vector<double>& values) const;
    /// "(3, 7) at Ford"
    QString called(const Label& label) const;
    QString whyDominated(const Label& label) const;
    std::span<const Label> madeAt(int step) const;
    void tellOfDrops(int step, Page& page) const;
    /// Draws the label's route, and returns its nodes.
    QStringList traceRoute(const Label& last, Page& page) const;
    void tellOfKept(int step, Page& page) const;
    void listByNode(int step, Page& page) const;
    /// The step on whose page it is kept or dropped. Without an outlook, a label is dropped as soon as a better one is
    /// made.
    int settledOn(const Label& label) const {
        return run_.looksAhead || label.dominatedBy < 0 ? label.settledAt
                                                        : std::max(label.madeAt, run_.labels[label.dominatedBy].madeAt);
    }
    /// "(2, 3) + (4, 1) = (6, 4)"
    QString sumOf(const Label& label) const;

    const LabelRun& run_;
    const Network& network_;
};

} // namespace paretoscope
