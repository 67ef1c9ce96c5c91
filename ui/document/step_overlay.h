#pragma once

#include "core/model/flow_link.h"
#include "ui/document/chart_layer.h"

#include <QPointF>
#include <QString>

#include <map>

namespace paretoscope {

/// What the pictures show of one step of the method.
struct StepOverlay {
    /// Where something is and where the step takes it; along a ray, one unit on.
    struct Motion {
        std::vector<double> from{};
        std::vector<double> to{};
        bool isRay = false;
    };

    struct Stroke {
        enum class Style { atLower, inTree, atUpper };

        FlowLink link{};
        Style style = Style::atLower;
        QString label{};
        int cycle = 0; ///< 1 where the step's cycle or route runs along the link, -1 against it
        bool enters = false;
        bool leaves = false;
        bool outOfBounds = false;
    };

    int pointsReached = 0;
    int page = 0; ///< for points that are not reached in their order
    bool hidesTheRest = false;
    bool glides = false; ///< it follows the last one by a single step
    std::optional<double> lambda;

    Motion values;
    /// Said beside the point if it is not a feasible solution.
    QString caveat;
    /// Values that the chart should have room for, so that it stays still from step to step.
    std::vector<QPointF> extent;
    std::vector<ChartLayer> layers;

    /// For a program of teaching size: its variables, and the coefficients of the weighted sum to be lowered.
    Motion plan;
    std::vector<double> weighted;

    std::vector<Stroke> strokes;
    bool drawsEveryArc = false;
    std::map<int, QString> nodeNotes;
    QString nodeNoteMeaning;
    /// What the strokes are of. For gates, `inTree` is an open arc and `leaves` a closed one.
    enum class Subject { basis, route, gates } subject = Subject::basis;
};

} // namespace paretoscope
