#pragma once

#include "ui/export/figure_frontiers.h"
#include "ui/paint/figure.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QFormLayout;
class QLabel;

namespace paretoscope {

class FigureFrontierList;
class FigurePreview;

/// The settings of a figure beside a preview of it, which is painted as the file will be.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// `marked` is the same with the selection, for a figure in which that is a choice.
    FigureDialog(FigureSource source, std::optional<FigureSource> marked, FigureSettings settings,
                 FigureSubject subject, const QString& folder, QWidget* parent);

    const FigureSource& source() const { return marks_ ? *marked_ : source_; }
    const FigureSettings& settings() const { return settings_; }
    /// The extension of the chosen format.
    QString format() const;

signals:
    void copyWanted();

protected:
    void resizeEvent(QResizeEvent*) override { pause_.start(); }

private:
    /// The rows that are added next go on it.
    QWidget* beginPage();
    void addSizeRows();
    void addFontRow();
    void addChartRows();
    void addLabelRows();
    QWidget* numberField(const char* name, const QString& description, double FigureSettings::*setting, double least,
                         double most);
    QWidget* switchField(const char* name, const QString& title, bool FigureSettings::*setting, bool applies = true);
    void addTextRow(const char* name, const QString& label, std::string FigureSettings::*setting, bool applies);
    void showSettings();
    void showPreview();
    /// What the format makes of the size, the font and the labels.
    QString noteOn(const Figure& figure) const;

    FigureSource source_;
    std::optional<FigureSource> marked_;
    bool marks_ = false;
    FigureSettings settings_;
    QFormLayout* form_ = nullptr;
    QComboBox* format_;
    FigurePreview* preview_;
    FigureFrontierList* frontiers_ = nullptr;
    QLabel* note_;
    QList<QPushButton*> buttons_;
    std::vector<std::function<void()>> showers_;
    QTimer pause_;
};

} // namespace paretoscope
