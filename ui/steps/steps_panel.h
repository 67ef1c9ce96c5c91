#pragma once

#include "ui/steps/step_actions.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QSlider;
class QTextBrowser;

namespace paretoscope {

class DiagramView;
class PictureView;
class SheetView;

/// The Steps tab: the player's controls, the step's tables, and its explanation.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepsPanel(Document& document, QWidget* parent = nullptr);

    Player& player() const { return *player_; }
    StepActions& commands() const { return *commands_; }

    /// What takes the place of the frontier's chart while that has nothing to add, or must not be seen. The caller lays
    /// it out.
    QWidget* stage() const { return stage_; }
    bool usesStage() const { return usesStage_; }
    QString position() const;
    QString whyNoSteps() const;
    /// Turns the pages by the keys of a presenter's clicker. False for any other key.
    bool turnByKey(int pressed);

signals:
    void stageChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeControls();
    void refresh();
    void showSheets();
    /// On the stage the tables grow into their room, and shrink again only if a later step needs that.
    void zoomSheets();
    /// Puts the plot, else the tree, else the tables on the stage, if that is in use.
    void arrange();

    Document& document_;
    Player* player_;
    StepActions* commands_;
    QWidget* transport_ = nullptr;
    QWidget* practice_ = nullptr;
    QLabel* position_ = nullptr;
    QSlider* scrubber_ = nullptr;
    DiagramView* diagram_ = nullptr;
    std::array<SheetView*, 3> sheets_{};
    QWidget* tables_ = nullptr;
    PictureView* plot_ = nullptr;
    QWidget* stage_ = nullptr;
    QBoxLayout* body_ = nullptr;
    bool usesStage_ = false;
    static constexpr double largestZoom = 1.6;
    double zoom_ = largestZoom;
    const Lesson* zoomedFor_ = nullptr;
    QTextBrowser* words_;
};

} // namespace paretoscope
