#include "ui/paint/figure.h"

#include "ui/common/colours.h"
#include "ui/common/wording.h"

#include <QPainter>

namespace paretoscope {

namespace {

FigureLabels onPage(FigureLabels labels, const FigurePage& page) {
    const QTransform toPage = QTransform::fromScale(page.scale, page.scale).translate(0, page.titleHeight);
    labels.frame = toPage.mapRect(labels.frame);
    labels.fontSize *= page.scale;
    for (PlacedLabel& label : labels.all) {
        label.anchor = toPage.map(label.anchor);
        label.box = toPage.mapRect(label.box);
        label.radius *= page.scale;
    }
    return labels;
}

} // namespace

FigurePage::FigurePage(const FigureSettings& settings)
    : inches(QSizeF(settings.width, settings.height) * settings.inchesPerUnit()),
      scale(settings.fontSize * screenDpi / 72 / figureFontPixels),
      titleHeight(settings.title.empty() ? 0 : 2 * figureFontPixels),
      picture((inches * screenDpi / scale).toSize() - QSize(0, titleHeight)) {}

Figure styledFigure(const FigureSource& source, const FigureSettings& settings) {
    settings.check();
    checkFigureFont(settings);
    const FigurePage page(settings);
    const Figure inner = source.make(settings, page.picture);
    const auto paint = [page, picture = inner.paint, font = figureFont(settings),
                        ink = Colours::forPrint(settings.grey).ink,
                        title = StyledText::typed(text(settings.title), settings.labelStyle)](QPainter& painter) {
        painter.scale(page.scale, page.scale);
        if (!title.isEmpty()) {
            QFont bold = font;
            bold.setBold(true);
            painter.setFont(bold);
            painter.setPen(ink);
            title.elided(bold, page.picture.width() - 8)
                .paint(painter, QRectF(0, 4, page.picture.width(), page.titleHeight - 4));
        }
        painter.setFont(font);
        painter.translate(0, page.titleHeight);
        picture(painter);
    };
    return {(page.inches * screenDpi).toSize(),
            paint,
            inner.latex,
            settings.dpi,
            (page.inches * settings.dpi).toSize(),
            onPage(inner.labels, page),
            inner.showsOtherFrontiers,
            latexFamily(settings)};
}

} // namespace paretoscope
