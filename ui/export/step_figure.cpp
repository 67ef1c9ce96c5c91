#include "ui/export/step_figure.h"

#include "ui/export/paper.h"
#include "ui/export/step_pictures.h"

#include <QPainter>

namespace paretoscope {

Figure stepFigure(const std::shared_ptr<const Answer>& answer, const Question& question, const QString& heading,
                  const Page& page, std::optional<Figure> chart) {
    constexpr double width = 1000;
    constexpr double margin = 20;
    Layout layout(width - 2 * margin, 15);
    layout.addText(heading, true);
    std::vector<Figure> pictures;
    if (const Picture picture = page.plot ? page.plot : problemPicture(answer, question, page.overlay))
        pictures.push_back(figureOf(picture, {470, 330}));
    if (chart && !page.plot)
        pictures.push_back(*chart);
    if (page.diagram.diagram)
        pictures.push_back(figureOf(diagramPicture(page.diagram), {470, 330}));
    layout.addRow(pictures);
    std::vector<Sheet> sheets = page.sheets;
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.onPaperOnly; });
    layout.addSheets(sheets);
    for (const QString& sentence : page.sentences)
        layout.addText(sentence);
    return {QSize(width, qRound(layout.height() + 2 * margin)), [layout](QPainter& painter) {
                painter.fillRect(painter.window(), Qt::white);
                painter.translate(margin, margin);
                layout.paint(painter);
            }};
}

} // namespace paretoscope
