#pragma once

#include "core/model/flow_link.h"
#include "ui/document/chart_layer.h"

#include <QPointF>
#include <QString>

#include <map>
#include <memory>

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
    /// The plan's values and the line or plane of that sum, in the lesson's style of number.
    QString planLabel;
    QString levelLabel;
    bool usesDecimals = false;

    /// A bound that branching adds to a variable.
    struct Cut {
        int variable = 0;
        bool isLower = false;
        double bound = 0;
        QString label{};
    };
    std::vector<Cut> cuts;  ///< that lead to the node
    std::vector<Cut> split; ///< into its children
    std::vector<std::vector<double>> incumbents;
    /// The plans at the vertices of the node's relaxed frontier.
    std::vector<std::vector<double>> relaxedPlans;

    std::vector<Stroke> strokes;
    bool drawsEveryArc = false;
    std::map<int, QString> nodeNotes;
    QString nodeNoteMeaning;
    /// What the strokes are of. For gates, `inTree` is an open arc and `leaves` a closed one.
    enum class Subject { basis, route, gates } subject = Subject::basis;
};

/// A share of the way from one step to the next: first the point moves along its edge, and then the weighted sum turns.
std::shared_ptr<const StepOverlay> between(const StepOverlay& before, StepOverlay after, double share);

} // namespace paretoscope
