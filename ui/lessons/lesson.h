#pragma once

#include "core/model/rational.h"
#include "core/question/request.h"
#include "core/steps/steps.h"
#include "ui/document/answer.h"
#include "ui/lessons/page.h"

#include <QCoreApplication>

namespace paretoscope {

/// Turns a run's steps into pages. Page n shows state n and the step that leaves it; the last shows the end.
class Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Lesson)
public:
    /// Null if the answer has no steps. The search for a best solution and a variation follow as further pages.
    static std::unique_ptr<Lesson> of(const std::shared_ptr<const Answer>& answer, const Request& request);
    Lesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : answer(std::move(taught)), result(answer->result), frontier(result.frontier), steps(*result.steps),
          rule(asked.settings.pivotRule), course(asked.settings.course.settled(true)) {}
    virtual ~Lesson() = default;

    virtual int pageCount() const { return steps.count() + 1; }
    virtual Page page(int index) = 0;
    /// Where a point of the frontier is reached.
    virtual int pageOfPoint(int point) const { return frontier.points[point].step; }
    /// Where the pivots of a variation begin, if they are among its pages.
    virtual std::optional<int> pageOfVariation() const { return std::nullopt; }
    /// The part that finds the frontier, without what follows it.
    virtual Lesson& method() { return *this; }
    /// Its fractions are too long to read, or its data are decimals.
    virtual bool prefersDecimals() const { return false; }

    /// Whether its steps, all but the last page, can be asked as questions.
    virtual bool hasQuiz() const { return false; }
    virtual Quiz quiz(int) { return {}; }
    /// What a worksheet asks for, and empty tables for it. Neither depends on how the run went.
    virtual QString task() const { return generalTask(); }
    QString generalTask() const;
    virtual std::vector<Sheet> roomToWrite() { return {}; }

    int objectiveCount() const { return static_cast<int>(frontier.objectives.size()); }
    QString objective(int k) const { return text(frontier.objectives[k].name); }
    int sign(int k) const { return signOf(frontier.objectives[k].sense); }
    /// From values to be minimised.
    std::vector<double> inUserSigns(const std::array<double, 2>& values) const;
    std::vector<double> inUserSigns(const std::array<Rational, 2>& values) const {
        return inUserSigns(std::array{toDouble(values[0]), toDouble(values[1])});
    }

    /// A fraction or a decimal, as the style has it.
    QString number(const Rational& value) const;
    /// The same in brackets if it would be ambiguous in a quotient.
    QString factor(const Rational& value) const;
    QString tuple(std::span<const Rational> values) const;
    QString point(const std::array<Rational, 2>& minimised) const;
    /// "lowers z2 by 1", from the sign of the change in the minimised objective, and its size.
    QString effect(int k, int minimisedSign, const QString& size) const;
    /// "reduced cost", for the heading of a column.
    QString reducedHeading(int k) const { return tr("reduced %1").arg(objective(k)); }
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
    const Course course;
    PageStyle style;
};

/// "(3, −6)"
QString tupleOf(QStringList parts);
/// The first few, with commas.
QString fewOf(QStringList names);
/// Headings above so many empty rows.
Sheet emptySheet(const QStringList& headings, int rows);

} // namespace paretoscope
