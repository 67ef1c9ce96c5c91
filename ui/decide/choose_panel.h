#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QScrollArea;

namespace paretoscope {

/// The Choose tab: limits on the objectives, and jumps to notable points.
class ChoosePanel : public QWidget {
    Q_OBJECT

public:
    explicit ChoosePanel(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    struct Row {
        QLineEdit* limit = nullptr;
        QLabel* ideal = nullptr;
        QLabel* nadir = nullptr;
    };

    QLayout* makeVerdicts();
    void askForTarget();
    void makeRows(const std::vector<Objective>& objectives);
    void refresh();
    void seekOffer();
    void showOffer(const Answer& answer);
    void showWeights();
    const Answer* answer() const;

    Document& document_;
    Exploration& exploration_;
    Choosing& choosing_;
    QScrollArea* scroller_;
    std::vector<Objective> objectives_;
    std::vector<Row> rows_;
    /// The best within these limits on this answer, once the search has ended.
    std::optional<Location> offer_;
    std::weak_ptr<const Answer> offerOn_;
    Limits offerWithin_;
    bool isSeeking_ = false;
    std::optional<Message> seekingFailure_;
    QLabel* offerWords_ = nullptr;
    QLabel* weights_ = nullptr;
    QPushButton* solveWithin_ = nullptr;
    QPushButton* take_ = nullptr;
    QPushButton* aim_ = nullptr;
    QCheckBox* extremes_ = nullptr;
    Job seeker_;
};

} // namespace paretoscope
