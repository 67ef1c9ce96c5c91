#include "ui/export/step_pictures.h"

#include "ui/frontier/chart.h"
#include "ui/frontier/many_picture.h"
#include "ui/network/network_figure.h"
#include "ui/network/network_painter.h"
#include "ui/program/polytope_painter.h"
#include "ui/program/region_painter.h"

#include <QPainter>

namespace paretoscope {

Picture problemPicture(const std::shared_ptr<const Answer>& answer, const Question& question, const StepOverlay& step) {
    const auto overlay = std::make_shared<const StepOverlay>(step);
    constexpr int mostArcsDrawn = 2000;
    if (const auto* network = std::get_if<Network>(answer->problem.get());
        network && network->arcCount() <= mostArcsDrawn) {
        NetworkScene scene;
        scene.problem = answer->problem;
        scene.drawing = std::make_shared<const Drawing>(*network);
        scene.step = overlay;
        scene.follow(question);
        return [scene](QPainter& painter, const QRectF& frame, const Colours& colours) {
            const NetworkPainter drawing(scene, cameraForFigure(scene, frame, painter.font()), frame, colours);
            drawing.paintBackground(painter);
            drawing.paintForeground(painter);
        };
    }
    const auto pictureOf = [&](auto region) -> Picture {
        region.answer = answer->result.solutions.areKept ? answer : nullptr;
        region.step = overlay;
        return [region](QPainter& painter, const QRectF& frame, const Colours& colours) mutable {
            region.colours = colours;
            region.paint(painter, frame);
        };
    };
    if (const std::optional<RegionPainter> region = RegionPainter::of(answer->problem))
        return pictureOf(*region);
    const std::optional<PolytopePainter> solid = PolytopePainter::of(answer->problem);
    return solid ? pictureOf(*solid) : Picture();
}

Picture chartPicture(const std::shared_ptr<const Answer>& answer, std::shared_ptr<const StepOverlay> step) {
    const PlotScene scene{answer, {}, std::move(step)};
    if (answer->frontier().objectiveCount() > 2 && !answer->frontier().points.empty()) {
        return [scene](QPainter& painter, const QRectF& frame, const Colours& colours) {
            ManyPicture picture;
            static_cast<PlotScene&>(picture) = scene;
            picture.view = ManyPicture::View::parallel;
            picture.showsHandles = false;
            picture.colours = colours;
            picture.paint(painter, frame);
        };
    }
    if (!canChart(answer.get()))
        return {};
    return [scene](QPainter& painter, const QRectF& frame, const Colours& colours) {
        Plot plot;
        static_cast<PlotScene&>(plot) = scene;
        plot.colours = colours;
        plot.viewport = fittedViewport(scene);
        const std::vector<Objective>& objectives = scene.answer->frontier().objectives;
        plot.layOut(frame, painter.font());
        plot.axes.titles = {StyledText(FrontierWording::goal(objectives[0])),
                            StyledText(FrontierWording::goal(objectives[1]))};
        plot.paintWithAxes(painter);
    };
}

Picture diagramPicture(const DiagramState& state) {
    return [state](QPainter& painter, const QRectF& frame, const Colours& colours) {
        DiagramPainter(state, painter.font(), frame.size()).paintInto(painter, frame, colours);
    };
}

std::vector<Picture> picturesOf(const std::shared_ptr<const Answer>& answer, const Question& question,
                                const Page& page) {
    if (page.plot)
        return {page.plot};
    const StepOverlay& step = page.overlay;
    // A region shows nothing of a step that has no plan in it, and a transportation table says all that its drawing
    // would.
    const bool concernsProblem = answer->itemValues == ItemValues::variables
                                     ? !step.plan.from.empty() || !step.cuts.empty() || !step.incumbents.empty()
                                     : (page.sheets.empty() || !page.sheets[0].hasCorners()) &&
                                           (!step.strokes.empty() || answer->frontier().objectiveCount() <= 2);
    std::vector<Picture> pictures{concernsProblem ? problemPicture(answer, question, step) : Picture(),
                                  step.hidesTheRest ? Picture()
                                                    : chartPicture(answer, std::make_shared<const StepOverlay>(step))};
    if (page.diagram.diagram && !page.diagram.diagram->isLabelled())
        pictures.push_back(diagramPicture(page.diagram));
    std::erase_if(pictures, [](const Picture& picture) { return !picture; });
    return pictures;
}

Figure figureOf(const Picture& picture, QSize size) {
    return {size, [picture, size](QPainter& painter) { picture(painter, QRectF({}, size), Colours::light()); }};
}

Figure wholeTreeFigure(const DiagramState& state, QSize room) {
    QFont font;
    font.setPixelSize(11);
    const DiagramPainter tree(state, font, {0, 0});
    const double scale = std::min({1.0, room.width() / tree.size().width(), room.height() / tree.size().height()});
    return {(tree.size() * scale).toSize(), [tree, scale](QPainter& painter) {
                painter.scale(scale, scale);
                tree.paint(painter, {{}, tree.size()}, Colours::light(), false);
            }};
}

} // namespace paretoscope
