#pragma once

#include "core/model/label_markup.h"

#include <QFont>
#include <QRectF>
#include <QString>

class QPainter;

namespace paretoscope {

/// One line of a figure's text, which may have subscripts and superscripts. It can be painted, or written in LaTeX.
class StyledText {
public:
    StyledText() = default;
    /// Shown just as it is.
    explicit StyledText(const QString& plain);
    static StyledText typed(const QString& label, LabelStyle style);

    bool isEmpty() const { return runs_.empty(); }
    QString latex() const;
    double width(const QFont& font) const;
    /// The user's own LaTeX stays whole.
    StyledText elided(const QFont& font, double room, Qt::TextElideMode mode = Qt::ElideRight) const;
    StyledText followedBy(const QString& plain) const;
    /// With the painter's font and pen, in the middle of the box's height.
    void paint(QPainter& painter, const QRectF& box, Qt::AlignmentFlag side = Qt::AlignHCenter) const;

private:
    std::vector<TextRun> runs_;
    QString ownLatex_;
};

} // namespace paretoscope
