#pragma once

#include "core/io/mathprog/parameters.h"
#include "ui/document/document.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLineEdit;
class QSlider;

namespace paretoscope {

/// Changes the number that a model's text gives one of its scalar parameters, and has the frontier follow at once.
/// It hides while there is no such parameter.
class ParameterSlider : public QWidget {
    Q_OBJECT

public:
    explicit ParameterSlider(Document& document, QWidget* parent = nullptr);

private:
    /// The slider's values are the multiples of `step` from `first` on.
    struct Scale {
        Decimal step{1, 0};
        std::int64_t first = 0;
    };

    void followDocument();
    const mathprog::Scalar* chosen() const;
    void showValue(bool rescales);
    void rescale(const mathprog::Scalar& scalar);
    void slide(int position);
    void takeTyped();
    void applyWanted();

    Document& document_;
    QComboBox* names_;
    QSlider* slider_;
    QLineEdit* number_;
    std::vector<mathprog::Scalar> scalars_;
    Scale scale_;
    /// Where the slider has got to while an earlier value was being solved.
    std::optional<Decimal> wanted_;
    QTimer patience_;
    bool continuesDrag_ = false;
    bool applying_ = false;
};

} // namespace paretoscope
