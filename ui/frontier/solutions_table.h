#pragma once

#include "ui/document/choosing.h"
#include "ui/document/exploration.h"

#include <QTableView>

namespace paretoscope {

/// One row for each point of the frontier, with the price of the step to it and its solution.
class SolutionsTable : public QTableView {
    Q_OBJECT

public:
    SolutionsTable(Exploration& exploration, Choosing& choosing, QWidget* parent = nullptr);

signals:
    void copyWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Model;

    void showAnswer();
    void showSelection();

    Exploration& exploration_;
    Model* model_;
    bool following_ = false;
};

} // namespace paretoscope
