#include "ui/program/parameter_slider.h"

#include "core/model/limits.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSlider>

#include <cmath>

namespace paretoscope {
namespace {

/// 1, 2 or 5 times a power of ten, for about a hundred steps.
Decimal stepAcross(double range, bool isInteger) {
    const double rough = std::max(range / 100, isInteger ? 1.0 : 1e-12);
    const int exponent = static_cast<int>(std::floor(std::log10(rough)));
    const double leading = rough / std::pow(10.0, exponent);
    return {leading < 1.99 ? 1 : leading < 4.99 ? 2 : 5, exponent};
}

} // namespace

ParameterSlider::ParameterSlider(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), names_(new QComboBox), slider_(new QSlider(Qt::Horizontal)),
      number_(new QLineEdit) {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    names_->setAccessibleName(tr("Parameter"));
    names_->setToolTip(tr("The parameters that the model gives as one number"));
    names_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    names_->setMaximumWidth(26 * digit);
    slider_->setAccessibleName(tr("Slider for the parameter"));
    slider_->setToolTip(tr("Drag it, and the frontier follows"));
    number_->setAccessibleName(tr("Value of the parameter"));
    leaveUndoToWindow(*number_);
    number_->setAlignment(Qt::AlignRight);
    number_->setFixedWidth(11 * digit);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setSpacing(8);
    layout->addWidget(names_);
    layout->addWidget(slider_, 1);
    layout->addWidget(number_);
    hide();

    constexpr int millisecondsForOneValue = 700;
    patience_.setSingleShot(true);
    patience_.setInterval(millisecondsForOneValue);
    connect(&patience_, &QTimer::timeout, this, &ParameterSlider::applyWanted);
    connect(&document.exploration(), &Exploration::finished, this, &ParameterSlider::applyWanted, Qt::QueuedConnection);
    connect(names_, &QComboBox::activated, this, [this] { showValue(true); });
    connect(slider_, &QSlider::valueChanged, this, &ParameterSlider::slide);
    connect(slider_, &QSlider::sliderReleased, this, [this] {
        applyWanted();
        continuesDrag_ = false;
        showValue(slider_->value() == slider_->maximum());
    });
    connect(number_, &QLineEdit::editingFinished, this, &ParameterSlider::takeTyped);
    connect(&document, &Document::edited, this, &ParameterSlider::followDocument);
    connect(&document, &Document::opened, this, [this] {
        wanted_.reset();
        names_->clear();
        followDocument();
    });
}

void ParameterSlider::followDocument() {
    // Half-typed text is no reason to come and go.
    const bool keepsList = document_.model() && document_.program()->flaw && names_->count() > 0;
    scalars_ = document_.model() ? mathprog::scalarsOf(*document_.model()) : std::vector<mathprog::Scalar>();
    std::erase_if(scalars_, [](const mathprog::Scalar& scalar) { return !scalar.value; });
    const QString before = names_->currentText();
    if (!keepsList) {
        names_->clear();
        for (const mathprog::Scalar& scalar : scalars_)
            names_->addItem(text(scalar.name));
        names_->setCurrentIndex(std::max(0, names_->findText(before)));
    }
    setVisible(names_->count() > 0);
    if (!applying_ && !wanted_ && !slider_->isSliderDown())
        showValue(names_->currentText() != before);
}

const mathprog::Scalar* ParameterSlider::chosen() const {
    const auto found = std::ranges::find(scalars_, names_->currentText().toStdString(), &mathprog::Scalar::name);
    return found == scalars_.end() ? nullptr : &*found;
}

void ParameterSlider::showValue(bool rescales) {
    const mathprog::Scalar* scalar = chosen();
    slider_->setEnabled(scalar);
    number_->setEnabled(scalar);
    if (!scalar)
        return;
    const QSignalBlocker notSlid(slider_);
    const auto position = [&] {
        return std::round(*scalar->value / scale_.step.toDouble()) - static_cast<double>(scale_.first);
    };
    if (rescales || !(position() >= 0 && position() <= slider_->maximum()))
        rescale(*scalar);
    slider_->setValue(static_cast<int>(std::clamp<double>(position(), 0, slider_->maximum())));
    number_->setText(typedNumber(Decimal::fromDouble(*scalar->value)));
}

/// Between its bounds; where it has none, or only a far one, from 0 to twice its value.
void ParameterSlider::rescale(const mathprog::Scalar& scalar) {
    constexpr double farthestBound = 50;
    constexpr double mostSteps = 1e15;
    const double value = std::clamp(*scalar.value, -limits::coefficient, limits::coefficient);
    const double reach = value != 0 ? std::abs(value) : scalar.isInteger ? 10 : 1;
    const bool isBounded = scalar.upper - scalar.lower <= (value == 0 ? limits::coefficient : farthestBound * reach);
    const double low = isBounded ? scalar.lower : std::max(scalar.lower, value == 0 ? 0 : value - reach);
    const double high = isBounded ? scalar.upper : std::min(scalar.upper, value + reach);
    scale_.step = stepAcross(std::max(high - low, reach * 1e-9), scalar.isInteger);
    const double step = scale_.step.toDouble();
    const auto isWithin = [&](std::int64_t count) {
        const double at = Decimal{count * scale_.step.mantissa, scale_.step.exponent}.toDouble();
        return at >= low && at <= high;
    };
    const auto nearestTo = [&](double end) { return std::llround(std::clamp(end / step, -mostSteps, mostSteps)); };
    scale_.first = nearestTo(low) + (isWithin(nearestTo(low)) ? 0 : 1);
    const std::int64_t last = nearestTo(high) - (isWithin(nearestTo(high)) ? 0 : 1);
    slider_->setRange(0, static_cast<int>(std::clamp<std::int64_t>(last - scale_.first, 0, 1000)));
    slider_->setPageStep(std::max(1, slider_->maximum() / 10));
}

void ParameterSlider::slide(int position) {
    wanted_ =
        Decimal::fromDouble(Decimal{(scale_.first + position) * scale_.step.mantissa, scale_.step.exponent}.toDouble());
    number_->setText(typedNumber(*wanted_));
    // Starting anew at each twitch, a slow model would never show any frontier.
    if (!patience_.isActive() || !(document_.isReadingText() || document_.exploration().isSolving()))
        applyWanted();
}

void ParameterSlider::takeTyped() {
    if (!number_->isModified())
        return;
    const std::optional<Decimal> typed = parseTypedNumber(number_->text());
    wanted_ = typed && std::isfinite(typed->toDouble()) ? typed : std::nullopt;
    applyWanted();
    showValue(true);
}

void ParameterSlider::applyWanted() {
    if (!wanted_)
        return;
    const QScopedValueRollback guard(applying_, true);
    const Decimal value = *std::exchange(wanted_, std::nullopt);
    emit document_.typingWanted();
    const mathprog::Scalar* scalar = chosen();
    if (!scalar || scalar->value == value.toDouble())
        return;
    document_.editFile(tr("Change %1").arg(text(scalar->name)), scalar->file,
                       mathprog::withValue(*document_.model(), *scalar, value), continuesDrag_);
    continuesDrag_ = slider_->isSliderDown();
    patience_.start();
    if (document_.live().isOn())
        document_.solve();
}

} // namespace paretoscope
