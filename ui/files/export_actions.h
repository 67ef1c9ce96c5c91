#pragma once

#include "ui/document/document.h"
#include "ui/paint/figure.h"

namespace paretoscope {

class FileActions;

/// Figures, tables and reports on their way to files and to the clipboard.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, FileActions& files, QWidget* window);

    void exportFigure(const FigureSource& source, const std::optional<FigureSource>& marked = {});
    /// To the project's settings.
    void copyFigure(const FigureSource& source);
    void exportTable();
    /// The selected one, as a workbook, as CSV or for a map.
    void exportPlan();
    /// The points within the limits.
    void copyTable();
    void exportReport(const std::optional<FigureSource>& chart);

private:
    /// Says why if it fails.
    void attempt(const std::function<void()>& work);

    Document& document_;
    FileActions& files_;
    QWidget* window_;
    Job copying_;
};

} // namespace paretoscope
