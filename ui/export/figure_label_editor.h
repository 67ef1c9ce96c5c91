#pragma once

#include "ui/export/figure_preview.h"

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPushButton;

namespace paretoscope {

/// The rows of the figure dialog for the label that is picked in the preview: its point, its text and its place.
class FigureLabelEditor : public QObject {
    Q_OBJECT

public:
    FigureLabelEditor(FigureSettings& settings, FigurePreview& preview, QFormLayout& form);

signals:
    void changed();

private:
    void showPicked();

    FigureSettings& settings_;
    FigurePreview& preview_;
    QComboBox* point_;
    QLineEdit* text_;
    QPushButton* reset_;
    QPushButton* resetAll_;
    QStringList owners_;
};

} // namespace paretoscope
