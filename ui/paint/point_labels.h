#pragma once

#include "core/model/notebook.h"
#include "ui/common/colours.h"
#include "ui/paint/free_space.h"
#include "ui/paint/styled_text.h"

namespace paretoscope {

/// A point of a picture that has a label, or may be given one.
struct PlacedLabel {
    /// Which point it is, and what the user has done to its label.
    PointLabel own{};
    QString owner{}; ///< what the point is called in a list
    StyledText text{};
    QPointF anchor{};
    double radius = 0; ///< of the point's marker
    /// Null without a text, or without room for it.
    QRectF box{};

    /// From the marker to the box, if they are too far apart to be seen as one.
    std::optional<QLineF> leader(double fontSize) const;
};

/// Those that the user has moved go where they were put, but never out of the frame.
void placeMovedLabels(std::vector<PlacedLabel>& labels, const QRectF& frame, const QFont& font);
/// The others go beside their points, names before numbers, as far as there is room.
void placeOtherLabels(std::vector<PlacedLabel>& labels, FreeSpace& space, const QFont& font);
/// The nearest place for the box that lies in the frame.
QRectF keptWithin(QRectF box, const QRectF& frame);
void paintLabels(QPainter& painter, const std::vector<PlacedLabel>& labels, const Colours& colours);

} // namespace paretoscope
