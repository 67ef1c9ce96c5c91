#pragma once

#include "ui/document/answer.h"

namespace paretoscope {

/// The cells that every table of an answer has: on the screen, exported or copied, and in the report.
/// There is a row for each point, with its number and then its values. The answer must outlive it.
class ResultRows {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ResultRows)

public:
    /// For computing, numbers have every digit and no thousands separators.
    enum class Digits { forReading, forComputing };

    explicit ResultRows(const Answer& answer, Digits digits = Digits::forReading) : answer_(answer), digits_(digits) {}

    int columnCount() const { return 1 + answer_.frontier().objectiveCount(); }
    QStringList headings(const QString& ofNumbers) const;
    QString cell(int point, int column) const;
    QStringList cells(int point) const;
    /// One of those that share the point, cut short after about `room` bytes.
    QString solution(int point, int alternative, std::size_t room = SIZE_MAX) const;

private:
    const Answer& answer_;
    Digits digits_;
};

} // namespace paretoscope
