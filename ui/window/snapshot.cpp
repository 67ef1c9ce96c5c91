#include "ui/window/snapshot.h"

#include "ui/export/step_figure.h"
#include "ui/frontier/chart.h"
#include "ui/frontier/chart_view.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/frontier/many_page.h"
#include "ui/network/network_canvas.h"
#include "ui/network/network_figure.h"
#include "ui/network/network_panel.h"
#include "ui/program/program_panel.h"
#include "ui/program/region_view.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/main_window.h"

#include <QPainter>

namespace paretoscope {

Figure figureOf(MainWindow& window, std::string_view view, bool markSelection, const FigureSettings& settings) {
    const Exploration& exploration = window.document().exploration();
    if (view == "window") {
        constexpr QSize laptopScreen(1366, 768);
        window.networkPanel().view().backdrop().neverUseThread();
        // Of a model with sets, a selected solution shows only in its plan.
        if (markSelection && window.document().model() && !exploration.overlay())
            window.findChild<ProgramPanel*>()->showPlan();
        window.resize(laptopScreen);
        window.show();
        QCoreApplication::processEvents();
        QImage picture(laptopScreen * 2, QImage::Format_RGB32);
        picture.setDevicePixelRatio(2);
        window.render(&picture);
        return {laptopScreen,
                [picture, laptopScreen](QPainter& painter) { painter.drawImage(QRect({}, laptopScreen), picture); }};
    }
    if (view == "steps") {
        const Player& player = window.stepsPanel().player();
        const QString heading =
            StepsPanel::tr("Step %1 of %2 · %3")
                .arg(QString::number(player.index() + 1), QString::number(player.pageCount()), player.page().stage);
        return stepFigure(
            exploration.answer(), window.document().question(), heading, player.page(),
            canChart(exploration.current())
                ? std::optional(chartFigure({exploration.answer(), {}, exploration.overlay()}, {}, {470, 330}))
                : std::nullopt);
    }
    if (view == "region") {
        const RegionView& region = *window.findChild<RegionView*>();
        if (!region.hasFigure())
            fail(Code::badQuestion, {},
                 Core::tr("only a small program in two or three variables has a region to draw"));
        return styledFigure(region.figureSource(), settings);
    }
    if (view == "network") {
        if (!window.document().network())
            fail(Code::badQuestion, {}, Core::tr("a linear program has no network to draw"));
        return styledFigure(networkSource(window.networkPanel().view().scene()), settings);
    }
    FrontierPanel& panel = window.frontierPanel();
    if (!panel.hasFigure())
        fail(Code::badQuestion, {},
             Core::tr("there is no chart to export: it needs two objectives and at least one efficient point"));
    constexpr std::array<std::string_view, 4> manyViews{"scatter", "parallel", "3d", "weights"};
    if (const auto* named = std::ranges::find(manyViews, view); named != manyViews.end())
        if (!hasManyObjectives(exploration.current()) ||
            !panel.many().showView(static_cast<ManyPicture::View>(named - manyViews.begin())))
            fail(Code::badQuestion, {},
                 Core::tr("scatter and parallel need three or more objectives, and 3d and weights just three"));
    return styledFigure(panel.figureSource(markSelection), settings);
}

} // namespace paretoscope
