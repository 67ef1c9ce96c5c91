#pragma once

#include "ui/document/plan_rows.h"
#include "ui/export/decision.h"
#include "ui/network/network_scene.h"
#include "ui/paint/figure.h"
#include "ui/paint/sheet.h"

namespace paretoscope {

/// The decision, the chart, the chosen and the bookmarked solutions and at last the method, for someone who was not
/// there.
class Report {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Report)

public:
    /// On the window's thread, from a document with a current answer. The chart marks the selection. Throws Error.
    Report(Document& document, const std::optional<FigureSource>& chart);

    /// PDF or HTML by the extension, whole or not at all. Any thread may call it. Throws Error.
    void save(const QString& path) const;
    static void checkPath(const QString& path);

private:
    friend class ReportPage;

    struct Section {
        QString heading;
        QStringList sentences{};
        std::optional<Figure> figure{};
        std::vector<Sheet> sheets{};
    };

    bool hasPlans() const;
    /// What stands under the headline.
    QStringList opening() const;
    NetworkScene sceneAt(const Location& place) const;
    Figure mapOf(const NetworkScene& scene) const;
    Sheet planAt(const Planner& planner, const Location& place) const;
    Sheet pointsSheet(std::size_t mostRows) const;
    std::vector<Section> bookmarkSections(const Planner& planner) const;
    Section methodSection() const;
    QByteArray asPdf() const;

    Decision decision_;
    QStringList notes_;
    std::optional<Figure> chart_;
    FigureSettings mapSettings_;
    NetworkScene scene_; ///< without a selection; without a problem for a program
};

} // namespace paretoscope
