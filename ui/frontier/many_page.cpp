#include "ui/frontier/many_page.h"

#include "core/frontier/weights.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QScrollArea>
#include <QSlider>

namespace paretoscope {

ManyPage::ManyPage(Exploration& exploration, Choosing& choosing, QWidget* parent)
    : QWidget(parent), exploration_(exploration), view_(new ManyView(exploration, choosing)), kind_(new QComboBox),
      scatterChoices_(new QWidget), weightingArea_(new QScrollArea) {
    kind_->setObjectName("manyView");
    kind_->setAccessibleName(tr("View"));
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(kind_, &QComboBox::activated, this, &ManyPage::applyChoices);
    auto* axes = new QHBoxLayout(scatterChoices_);
    axes->setContentsMargins({});
    const std::array words{tr("across"), tr("up"), tr("colour")};
    for (std::size_t slot = 0; slot < axes_.size(); ++slot) {
        axes->addWidget(faintLabel(words[slot]));
        axes->addWidget(axes_[slot] = new QComboBox, 1);
        axes_[slot]->setObjectName(QStringLiteral("axis%1").arg(slot));
        axes_[slot]->setAccessibleName(words[slot]);
        axes_[slot]->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(axes_[slot], &QComboBox::activated, this, [this, slot](int chosen) {
            // Taking another slot's objective swaps the two.
            for (QComboBox* other : axes_)
                if (other != axes_[slot] && other->currentIndex() == chosen)
                    other->setCurrentIndex(view_->picture().axes[slot]);
            applyChoices();
        });
    }
    auto* choices = new QHBoxLayout;
    choices->addWidget(kind_);
    choices->addWidget(scatterChoices_, 10);
    choices->addStretch(1);
    weightingArea_->setFrameShape(QFrame::NoFrame);
    weightingArea_->setWidgetResizable(true);
    weightingArea_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    weightingArea_->setFocusPolicy(Qt::NoFocus);
    weightingArea_->viewport()->setAutoFillBackground(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(choices);
    layout->addWidget(view_, 1);
    layout->addWidget(weightingArea_);
    connect(&exploration, &Exploration::answerChanged, this, &ManyPage::followObjectives);
    connect(&exploration, &Exploration::chosen, this,
            [this] { view_->change([](ManyPicture& picture) { picture.weights.clear(); }); });
}

void ManyPage::followObjectives() {
    const Answer* answer = exploration_.answer().get();
    if (!hasManyObjectives(answer) || answer->frontier().objectives == objectives_)
        return;
    objectives_ = answer->frontier().objectives;
    const int shown = kind_->currentIndex();
    kind_->clear();
    kind_->addItems({tr("Scatter"), tr("Parallel axes")});
    if (objectives_.size() == 3)
        kind_->addItems({tr("3D"), tr("Weight triangle")});
    kind_->setCurrentIndex(shown >= 0 && shown < kind_->count() ? shown : objectives_.size() == 3 ? 0 : 1);
    for (QComboBox* axis : axes_)
        axis->clear();
    for (const Objective& objective : objectives_)
        for (QComboBox* axis : axes_)
            axis->addItem(text(objective.name));
    for (int slot = 0; slot < 3; ++slot)
        axes_[slot]->setCurrentIndex(slot);
    makeSliders();
    applyChoices();
}

void ManyPage::makeSliders() {
    auto* weighting = new QWidget;
    auto* grid = new QGridLayout(weighting);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(2);
    sliders_.clear();
    const int across = objectives_.size() == 4 ? 4 : 3;
    for (int k = 0; k < std::ssize(objectives_); ++k) {
        const QString name = text(objectives_[k].name);
        QSlider* slider = sliders_.emplace_back(new QSlider(Qt::Horizontal));
        slider->setObjectName(QStringLiteral("weight%1").arg(k));
        slider->setAccessibleName(tr("Weight of %1").arg(name));
        slider->setToolTip(
            tr("Picks the point that is best for these weights, each objective counted against its range"));
        slider->setRange(0, 100);
        slider->setValue(50);
        connect(slider, &QSlider::valueChanged, this, &ManyPage::applyWeights);
        grid->addWidget(faintLabel(fontMetrics().elidedText(name, Qt::ElideMiddle, 90)), k / across, 2 * (k % across));
        grid->addWidget(slider, k / across, 2 * (k % across) + 1);
    }
    // Further rows scroll, which leaves the picture its room.
    constexpr int mostRows = 4;
    weightingArea_->setFixedHeight(weighting->sizeHint().height() * std::min(mostRows, grid->rowCount()) /
                                   grid->rowCount());
    weightingArea_->setWidget(weighting);
    weighting->setAutoFillBackground(false);
}

bool ManyPage::showView(ManyPicture::View view) {
    if (static_cast<int>(view) >= kind_->count())
        return false;
    kind_->setCurrentIndex(static_cast<int>(view));
    applyChoices();
    return true;
}

void ManyPage::applyChoices() {
    view_->change([this](ManyPicture& picture) {
        picture.view = static_cast<ManyPicture::View>(kind_->currentIndex());
        std::ranges::transform(axes_, picture.axes.begin(), &QComboBox::currentIndex);
    });
    scatterChoices_->setVisible(view_->picture().view == ManyPicture::View::scatter);
}

void ManyPage::applyWeights() {
    std::vector<double> weights(sliders_.size());
    std::ranges::transform(sliders_, weights.begin(), &QSlider::value);
    if (hasManyObjectives(exploration_.answer().get()))
        exploration_.select({bestPointFor(exploration_.answer()->frontier(), weights)});
    view_->change([&](ManyPicture& picture) { picture.weights = weights; });
}

} // namespace paretoscope
