#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace paretoscope {

class ProfileChart;

/// The Best tab: a further measure, the efficient solution that is best by it, and its best value along the frontier.
class BestPanel : public QWidget {
    Q_OBJECT

public:
    explicit BestPanel(Document& document, QWidget* parent = nullptr);

private:
    void showQuestion();
    void showAnswer();
    void ask();

    Document& document_;
    QComboBox* sense_;
    QComboBox* measure_;
    QLabel* verdict_;
    QPushButton* select_;
    QCheckBox* only_;
    ProfileChart* profile_;
};

} // namespace paretoscope
