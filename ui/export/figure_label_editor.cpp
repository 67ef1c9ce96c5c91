#include "ui/export/figure_label_editor.h"

#include "ui/common/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace paretoscope {

FigureLabelEditor::FigureLabelEditor(FigureSettings& settings, FigurePreview& preview, QFormLayout& form)
    : QObject(&preview), settings_(settings), preview_(preview), point_(new QComboBox), text_(new QLineEdit),
      reset_(new QPushButton(tr("Reset"))), resetAll_(new QPushButton(tr("Reset All"))) {
    point_->setObjectName("labelPoint");
    point_->setPlaceholderText(tr("pick a point"));
    point_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(point_, &QComboBox::activated, &preview, &FigurePreview::pick);
    text_->setObjectName("labelText");
    connect(text_, &QLineEdit::textEdited, this, [this](const QString& typed) {
        PointLabel own = settings_.labelFor(preview_.labels()[preview_.picked()].own);
        own.text = typed.toStdString();
        settings_.setLabel(own);
        emit changed();
    });
    reset_->setObjectName("resetLabel");
    reset_->setToolTip(tr("Puts this label back beside its point"));
    connect(reset_, &QPushButton::clicked, &preview, &FigurePreview::resetPicked);
    resetAll_->setObjectName("resetLabels");
    resetAll_->setToolTip(tr("Puts every label back beside its point"));
    connect(resetAll_, &QPushButton::clicked, this, [this] {
        settings_.resetLabelPlaces();
        emit changed();
    });
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {reset_, resetAll_}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    form.addRow(tr("Label of"), point_);
    form.addRow(tr("Own text"), text_);
    form.addRow(tr("Place"), buttons);
    connect(&preview, &FigurePreview::pickedChanged, this, &FigureLabelEditor::showPicked);
    showPicked();
}

void FigureLabelEditor::showPicked() {
    const std::vector<PlacedLabel>& labels = preview_.labels();
    QStringList owners(std::ssize(labels));
    std::ranges::transform(labels, owners.begin(), &PlacedLabel::owner);
    if (std::exchange(owners_, owners) != owners) {
        point_->clear();
        point_->addItems(owners);
    }
    const int picked = preview_.picked();
    const PointLabel own = picked < 0 ? PointLabel() : settings_.labelFor(labels[picked].own);
    point_->setEnabled(!owners.empty());
    point_->setCurrentIndex(picked);
    text_->setEnabled(picked >= 0);
    if (text_->text() != text(own.text))
        text_->setText(text(own.text));
    reset_->setEnabled(own.offset.has_value());
    resetAll_->setEnabled(
        std::ranges::any_of(settings_.ownLabels, [](const PointLabel& label) { return label.offset.has_value(); }));
}

} // namespace paretoscope
