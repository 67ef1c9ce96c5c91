#include "ui/paint/figure.h"

#include "ui/common/colours.h"
#include "ui/common/wording.h"

#include <QPainter>

namespace paretoscope {

Figure styledFigure(const FigureSource& source, const FigureSettings& settings) {
    settings.check();
    const QSizeF inches = QSizeF(settings.width, settings.height) * settings.inchesPerUnit();
    const double scale = settings.fontSize * screenDpi / 72 / figureFontPixels;
    const QSize room = (inches * screenDpi / scale).toSize();
    const int titleRoom = settings.title.empty() ? 0 : 2 * figureFontPixels;
    const Figure inner = source.make(settings, room - QSize(0, titleRoom));
    const auto paint = [=](QPainter& painter) {
        painter.scale(scale, scale);
        QFont font;
        font.setPixelSize(figureFontPixels);
        if (titleRoom > 0) {
            QFont bold = font;
            bold.setBold(true);
            painter.setFont(bold);
            painter.setPen(Colours::forPrint(settings.grey).ink);
            painter.drawText(QRectF(0, 4, room.width(), titleRoom - 4), Qt::AlignCenter,
                             QFontMetricsF(bold).elidedText(text(settings.title), Qt::ElideRight, room.width() - 8));
        }
        painter.setFont(font);
        painter.translate(0, titleRoom);
        inner.paint(painter);
    };
    return {(inches * screenDpi).toSize(), paint, inner.latex, settings.dpi, (inches * settings.dpi).toSize()};
}

} // namespace paretoscope
