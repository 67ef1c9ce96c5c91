#pragma once

#include "ui/frontier/many_view.h"

class QComboBox;
class QScrollArea;
class QSlider;

namespace paretoscope {

/// The frontier panel's page for three or more objectives: the choice of view, the view, and a weight slider for each
/// objective.
class ManyPage : public QWidget {
    Q_OBJECT

public:
    ManyPage(Exploration& exploration, Choosing& choosing, QWidget* parent = nullptr);

    ManyView& view() { return *view_; }
    /// False if the objectives are not three, as that view needs.
    bool showView(ManyPicture::View view);

private:
    void followObjectives();
    void makeSliders();
    void applyChoices();
    void applyWeights();

    Exploration& exploration_;
    ManyView* view_;
    QComboBox* kind_;
    QWidget* scatterChoices_;
    std::array<QComboBox*, 3> axes_{};
    QScrollArea* weightingArea_;
    std::vector<QSlider*> sliders_;
    std::vector<Objective> objectives_;
};

} // namespace paretoscope
