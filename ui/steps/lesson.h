#pragma once

#include "core/steps/steps.h"
#include "ui/document/answer.h"
#include "ui/steps/diagram.h"
#include "ui/steps/page.h"

namespace paretoscope {

/// Turns a run's steps into pages. Page n shows state n and the step that leaves it; the last shows the end.
class Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Lesson)

public:
    /// Null if the answer has no steps.
    static std::unique_ptr<Lesson> of(std::shared_ptr<const Answer> answer, PivotRule rule);

    Lesson(std::shared_ptr<const Answer> taught, PivotRule pivotRule)
        : answer(std::move(taught)), result(answer->result), frontier(result.frontier), steps(*result.steps),
          rule(pivotRule) {}
    virtual ~Lesson() = default;

    virtual int pageCount() const { return steps.count() + 1; }
    virtual Page page(int index) = 0;
    /// Its fractions are too long to read, so it is better met in decimals.
    virtual bool isUnwieldy() const { return false; }

    int objectiveCount() const { return static_cast<int>(frontier.objectives.size()); }
    QString objective(int k) const { return text(frontier.objectives[k].name); }
    int sign(int k) const { return signOf(frontier.objectives[k].sense); }
    /// From values to be minimised.
    std::vector<double> inUserSigns(const std::array<double, 2>& values) const;
    /// "lowers z2 by 1", from the sign of the change in the minimised objective, and its size.
    QString effect(int k, int minimisedSign, const QString& size) const;
    QString stageName(Phase phase) const;
    /// The last page's verdict, after whatever proof the lesson gives.
    QString ending() const;
    /// Whether the last page is where the method itself ended.
    bool endsProperly() const { return !steps.truncated && result.status != Status::partial; }
    int pointsReachedBy(int state) const;

    const std::shared_ptr<const Answer> answer;
    const Result& result;
    const Frontier& frontier;
    const Steps& steps;
    const PivotRule rule;
    PageStyle style;
    /// Null unless the pages are the nodes of a tree or a graph.
    std::shared_ptr<const Diagram> diagram;
};

/// "(3, −6)"
QString tupleOf(QStringList parts);
/// The first few, with commas.
QString fewOf(QStringList names);

} // namespace paretoscope
