#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace paretoscope {

class PictureView;

/// A program's best value as one limit or cost varies over a range. What varies is saved with the project.
class VariationPanel : public QWidget {
    Q_OBJECT
public:
    explicit VariationPanel(Document& document, QWidget* parent = nullptr);

    /// A row or a variable, over a range round its present value. An empty name varies nothing.
    void vary(const QString& name);

signals:
    void pivotsWanted();

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh();
    void fillLists();
    void takeRange();
    void ask(const std::string& variation);

    Document& document_;
    QComboBox* name_;
    QComboBox* objective_;
    QLineEdit* low_;
    QLineEdit* high_;
    QPushButton* pivots_;
    QLabel* words_;
    PictureView* plot_;
    std::weak_ptr<const Problem> listed_;
    Job job_;
};

} // namespace paretoscope
