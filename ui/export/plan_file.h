#pragma once

#include "ui/document/plan_rows.h"
#include "ui/export/decision.h"

namespace paretoscope {

/// The selected solution as a workbook, as CSV, or for another program's map.
class PlanFile {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::PlanFile)

public:
    /// On the window's thread. Throws Error unless a solution is selected.
    explicit PlanFile(Document& document);

    /// For a file dialog: the formats that suit this solution.
    QStringList filters() const;
    static void checkPath(const QString& path);
    /// By the extension, whole or not at all. Any thread may call it. Returns what the file lacks, or throws Error.
    std::optional<Message> save(const QString& path) const;

private:
    QStringList remarks() const;
    std::optional<DataTable> constraintsOrPaths() const;
    DataTable frontier() const;
    DataTable bookmarks() const;
    DataTable about() const;

    Decision decision_;
};

} // namespace paretoscope
