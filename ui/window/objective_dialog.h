#pragma once

#include "core/question/objective.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace paretoscope {

/// Asks for a formula, or a program's variable or constraint, as an objective, and says what is wrong as it is typed.
/// It deletes itself.
class ObjectiveDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts from the present objective, if there is one that the program does not declare.
    ObjectiveDialog(std::shared_ptr<const Problem> problem, const std::optional<Objective>& present, Question question,
                    QWidget* parent);

signals:
    void chosen(const std::string& spelling);

private:
    void check();

    const std::shared_ptr<const Problem> problem_;
    const Question question_;
    std::string spelling_;
    QComboBox* sense_;
    QLineEdit* formula_;
    QLabel* verdict_;
    QPushButton* accept_ = nullptr;
};

} // namespace paretoscope
