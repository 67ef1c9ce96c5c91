#pragma once

#include "core/decide/families.h"
#include "ui/document/document.h"

#include <QWidget>

namespace paretoscope {

/// One indexed variable in the selected solution along one of its subscripts, with a line for each of the others.
class FamilyPlot : public QWidget {
    Q_OBJECT

public:
    struct Series {
        QString name;
        std::vector<QPointF> points;
    };

    explicit FamilyPlot(Document& document, QWidget* parent = nullptr);

    /// As for FamilyTable. It hides for the axis -1.
    void plot(std::shared_ptr<const Problem> problem, std::shared_ptr<const Family> family, int axis);
    /// The few that reach furthest from zero, in the family's order.
    std::vector<Series> series() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Document& document_;
    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const Family> family_;
    FamilyGrid grid_;
    std::vector<double> places_; ///< by label, along the horizontal axis
};

} // namespace paretoscope
