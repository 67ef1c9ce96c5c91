#pragma once

#include "ui/paint/sheet.h"

#include <QTableView>

class QLabel;

namespace paretoscope {

/// A Sheet in the window, as wide as its contents where there is room.
class SheetView : public QTableView {
    Q_OBJECT

public:
    explicit SheetView(QWidget* parent = nullptr);

    void setSheet(Sheet next, bool clickable);
    const Sheet& sheet() const;
    /// Of the application's type.
    double zoom() const { return zoom_; }
    void setZoom(double zoom);
    /// All of it, for a spreadsheet.
    void copy() const;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {120, 60}; }

signals:
    /// By a click, or by Enter on it.
    void cellChosen(const paretoscope::Sheet::Cell& cell);
    /// Into a blank, by the sheet's own rows and columns.
    void cellTyped(int row, int column, const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Model;

    void fit();
    void revealMarks();
    void paintRules(QPainter& painter) const;
    void choose(int row, int column);

    Model* model_;
    QLabel* corner_ = nullptr;
    bool clickable_ = false;
    double zoom_ = 1;
};

} // namespace paretoscope
