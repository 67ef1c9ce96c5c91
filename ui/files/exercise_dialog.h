#pragma once

#include "core/teaching/exercises.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace paretoscope {

/// Which exercises: one to open now, or a set to write.
class ExerciseDialog : public QDialog {
    Q_OBJECT
public:
    struct Choice {
        ExerciseKind kind{};
        Difficulty difficulty{};
        int first = 1;
        int count = 1;
        QString paperSuffix{}; ///< of the worksheets and the keys
    };

    explicit ExerciseDialog(QWidget* window);
    Choice choice() const;

signals:
    void openWanted();
    void setWanted();

private:
    QComboBox* kind_;
    QComboBox* difficulty_;
    QSpinBox* first_;
    QSpinBox* count_;
    QComboBox* paper_;
};

} // namespace paretoscope
