#pragma once

#include <QColor>

#include <cmath>

class QPalette;

namespace paretoscope {

/// The colours of drawings and charts. Blue and vermilion are Okabe and Ito's, which colour-blind eyes tell apart.
struct Colours {
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
    QColor arc;
    QColor efficient;
    QColor tint;       ///< arcs on some efficient solution
    QColor accent;     ///< the selected solution, everywhere
    QColor accentWash; ///< behind selected rows
    QColor trouble;
    QColor number; ///< in a program's text

    /// Round the arcs and nodes that commands act on, like a highlighter.
    QColor picked() const { return isDark(paper) ? QColor(0xf0, 0xe4, 0x42, 105) : QColor(0xf5, 0xd0, 0x00, 135); }
    /// By its place in the list of bookmarks, on the drawing and on the chart alike.
    QColor ofBookmark(std::size_t rank) const;
    QColor sea() const;
    /// Feasible regions and their images.
    QColor region() const { return translucent(tint, 0.3F); }
    /// Where points may still hide.
    QColor unexplored() const { return paper.lightness() > 127 ? paper.darker(116) : paper.lighter(190); }
    /// Neighbouring integer plans of a mixed frontier take turns in two shades.
    QColor ofStretch(std::size_t rank) const {
        return rank % 2 == 0 ? efficient : isDark(paper) ? efficient.lighter(150) : tint.darker(108);
    }

    /// As it would look on the paper if it were translucent.
    QColor faded(const QColor& colour, float opacity) const {
        return QColor::fromRgbF(std::lerp(paper.redF(), colour.redF(), opacity),
                                std::lerp(paper.greenF(), colour.greenF(), opacity),
                                std::lerp(paper.blueF(), colour.blueF(), opacity));
    }
    static QColor translucent(QColor colour, float opacity) {
        colour.setAlphaF(opacity);
        return colour;
    }

    static Colours light();
    static Colours dark();
    /// With the contrast that a projector in a lit room needs.
    static Colours forLecture();
    /// On white paper; in grey, shades that a black-and-white printer keeps apart.
    static Colours forPrint(bool grey);
    static bool isDark(const QColor& paper) { return paper.lightness() < 128; }
    static Colours of(const QPalette& palette);
};

} // namespace paretoscope
