#pragma once

#include "ui/document/choosing.h"
#include "ui/document/document.h"
#include "ui/document/exploration.h"

#include <QTableView>

class QCheckBox;

namespace paretoscope {

/// One row for each point of the frontier, with the price of the step to it and its solution.
class SolutionsTable : public QTableView {
    Q_OBJECT

public:
    explicit SolutionsTable(Document& document, QWidget* parent = nullptr);

    /// Offers to list only the routes that really differ, where there are many. The caller lays it out.
    QCheckBox* distinctSwitch() const { return distinct_; }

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

    Document& document_;
    Exploration& exploration_;
    QCheckBox* distinct_;
    Model* model_;
    bool following_ = false;
};

} // namespace paretoscope
