#pragma once

#include "ui/document/document.h"
#include "ui/paint/figure.h"

#include <QFrame>

class QLabel;
class QMenu;
class QPushButton;
class QSlider;
class QStackedWidget;

namespace paretoscope {

class ChartView;
class ManyPage;

/// The right-hand area: the chart with its weight slider, or in its place what happened and what to do.
class FrontierPanel : public QFrame {
    Q_OBJECT

public:
    FrontierPanel(Document& document, QMenu* exportMenu, QWidget* parent = nullptr);

    ChartView& chart() { return *chart_; }
    ManyPage& many() { return *many_; }
    bool hasFigure() const;
    /// Whether the chart is zoomed into a frontier that is not exact.
    bool canRefine() const;
    /// Solves only the part of the frontier that is in view.
    void refine();
    /// Of whichever view is on show.
    /// The selection includes a step that is on show.
    FigureSource figureSource(bool markSelection = true) const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeChartPage();
    QWidget* makeNoticePage();
    void showAnswer();

    void showNotice(const QString& title, const QString& detail);
    void showSelection();
    void applyRemedy();
    void showButtons();

    Document& document_;
    ChartView* chart_ = nullptr;
    ManyPage* many_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    QLabel* selected_ = nullptr;
    QPushButton* fit_ = nullptr;
    QPushButton* refine_ = nullptr;
    QPushButton* whole_ = nullptr;
    QPushButton* export_ = nullptr;
    QWidget* weighting_ = nullptr;
    QSlider* slider_ = nullptr;
    QLabel* firstMatters_ = nullptr;
    QLabel* secondMatters_ = nullptr;
    QLabel* noticeTitle_ = nullptr;
    QLabel* noticeDetail_ = nullptr;
    QPushButton* remedy_ = nullptr;
    bool sliding_ = false;
};

} // namespace paretoscope
