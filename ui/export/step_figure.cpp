#include "ui/export/step_figure.h"

#include "ui/export/paper.h"
#include "ui/network/network_painter.h"
#include "ui/program/polytope_painter.h"
#include "ui/program/region_painter.h"

#include <QPainter>

namespace paretoscope {

std::optional<Figure> problemPicture(const std::shared_ptr<const Answer>& answer, const Question& question,
                                     const StepOverlay& step, QSize size) {
    const auto overlay = std::make_shared<const StepOverlay>(step);
    const QRectF frame({}, size);
    constexpr int mostArcsDrawn = 2000;
    if (const auto* network = std::get_if<Network>(answer->problem.get());
        network && network->arcCount() <= mostArcsDrawn) {
        NetworkScene scene;
        scene.problem = answer->problem;
        scene.drawing = std::make_shared<const Drawing>(*network);
        scene.step = overlay;
        scene.follow(question);
        return Figure{size, [scene, frame](QPainter& painter) {
                          const NetworkPainter drawing(
                              scene,
                              Camera::fitting(*scene.drawing, scene.drawing->bounds, frame.adjusted(50, 28, -50, -62)),
                              frame, Colours::light());
                          drawing.paintBackground(painter);
                          drawing.paintForeground(painter);
                      }};
    }
    const auto figureOf = [&](auto picture) {
        picture->answer = answer;
        picture->step = overlay;
        return Figure{size, [picture, frame](QPainter& painter) mutable { picture->paint(painter, frame); }};
    };
    if (const std::optional<RegionPainter> region = RegionPainter::of(answer->problem))
        return figureOf(region);
    const std::optional<PolytopePainter> solid = PolytopePainter::of(answer->problem);
    return solid ? std::optional(figureOf(solid)) : std::nullopt;
}

Figure stepFigure(const std::shared_ptr<const Answer>& answer, const Question& question, const QString& heading,
                  const Page& page, std::optional<Figure> chart) {
    constexpr double width = 1000;
    constexpr double margin = 20;
    Layout layout(width - 2 * margin, 15);
    layout.addText(heading, true);
    std::vector<Figure> pictures;
    if (const std::optional<Figure> picture = problemPicture(answer, question, page.overlay, {470, 330}))
        pictures.push_back(*picture);
    if (chart)
        pictures.push_back(*chart);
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
