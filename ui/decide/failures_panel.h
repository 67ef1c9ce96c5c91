#pragma once

#include "core/decide/outages.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace paretoscope {

class TablePane;

/// Ranks a network's arcs or nodes by what losing each does. The chart shows the frontier without the one that is
/// picked.
class FailuresPanel : public QWidget {
    Q_OBJECT

public:
    explicit FailuresPanel(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent*) override { showPicked(); }
    void hideEvent(QHideEvent*) override { showPicked(); }

private:
    class Table;

    void start();
    void forget();
    void take(std::vector<Outage> found, bool isLast);
    void rankAnew();
    void present();
    void showPicked();
    std::vector<double> chosenPlan() const;

    Document& document_;
    /// The study refers to the answer.
    std::shared_ptr<const Answer> answer_;
    std::shared_ptr<const OutageStudy> study_;
    std::vector<Outage> outages_;
    int toSolve_ = 0;
    int picked_ = -1; ///< an arc or a node
    bool isRunning_ = false;
    Table* table_;
    TablePane* pane_;
    QComboBox* failing_;
    QComboBox* scope_;
    QPushButton* start_;
    QLabel* words_;
    Job job_;
};

} // namespace paretoscope
