#pragma once

#include "ui/export/report.h"

#include <QHash>
#include <QJsonArray>

namespace paretoscope {

/// A report as one web page, on which the reader can go along the frontier and see each solution. Without scripts it
/// shows the chosen one.
class ReportPage {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ReportPage)

public:
    explicit ReportPage(const Report& report);
    QString html();

private:
    /// The points, or an even sample of them, with the chosen place among them.
    std::vector<Location> stops(std::size_t most) const;
    /// The map without a solution, or only the solution.
    QString layerOfMap(const Location& place, bool isBackground) const;
    /// The numbers of its pieces. Neighbouring solutions share most of theirs.
    QJsonArray piecesOf(const QString& markup, QStringView ending);
    QJsonObject describe(const Location& place);
    QJsonArray describeStops();
    QString sectionOf(const Report::Section& section) const;

    const Report& report_;
    const Decision& decision_;
    const Planner planner_;
    QHash<QString, int> numbers_;
    QJsonArray pieces_;
    qsizetype bytes_ = 0;
};

} // namespace paretoscope
