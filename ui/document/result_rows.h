#pragma once

#include "ui/document/answer.h"

namespace paretoscope {

/// The cells that every table of an answer has: on the screen, exported or copied, and in the report.
/// There is a row for each point, with its number, its values, and on a mixed frontier its integer plan. The answer
/// must outlive it.
class ResultRows {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ResultRows)

public:
    /// For computing, numbers have every digit and no thousands separators.
    enum class Digits { forReading, forComputing };

    explicit ResultRows(const Answer& answer, Digits digits = Digits::forReading) : answer_(answer), digits_(digits) {}

    int columnCount() const { return 1 + answer_.frontier().objectiveCount() + (hasPlans() ? 1 : 0); }
    bool hasPlans() const { return !answer_.stretches.empty(); }
    QStringList headings(const QString& ofNumbers) const;
    QString cell(int point, int column) const;
    QStringList cells(int point) const;
    /// The plan's number, and where it takes over, at most so many of the things that change.
    QString plan(int point, std::size_t mostChanges) const;
    /// One of those that share the point, cut short after about `room` bytes.
    QString solution(int point, int alternative, std::size_t room = SIZE_MAX) const;

    /// Of a flow, how it differs from that of the point before: the sites that open and close, and then the largest
    /// changes on the arcs. The first point's says what it uses.
    QString change(int point, int alternative, qsizetype mostArcs) const;

private:
    const Answer& answer_;
    Digits digits_;
};

} // namespace paretoscope
