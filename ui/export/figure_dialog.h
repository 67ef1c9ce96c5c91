#pragma once

#include "ui/paint/figure.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QFormLayout;
class QLabel;

namespace paretoscope {

/// The settings of a figure beside a preview of it, which is painted as the file will be.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    /// `marked` is the same with the selection, for a figure in which that is a choice.
    FigureDialog(FigureSource source, std::optional<FigureSource> marked, FigureSettings settings, QWidget* parent);

    const FigureSource& source() const { return marks_ ? *marked_ : source_; }
    const FigureSettings& settings() const { return settings_; }
    /// The extension of the chosen format.
    QString format() const;

signals:
    void copyWanted();

protected:
    void resizeEvent(QResizeEvent*) override { pause_.start(); }

private:
    void addSizeRows();
    void addContentRows();
    QWidget* numberField(const char* name, const QString& description, double FigureSettings::*setting, double least,
                         double most);
    QWidget* switchField(const char* name, const QString& title, bool FigureSettings::*setting, bool applies = true);
    void addTextRow(const char* name, const QString& label, std::string FigureSettings::*setting, bool applies);
    void showSettings();
    void showPreview();

    FigureSource source_;
    std::optional<FigureSource> marked_;
    bool marks_ = false;
    FigureSettings settings_;
    QFormLayout* form_;
    QComboBox* format_;
    QLabel* preview_;
    QLabel* note_;
    QList<QPushButton*> buttons_;
    std::vector<std::function<void()>> showers_;
    QTimer pause_;
};

} // namespace paretoscope
