#include "ui/network/network_figure.h"

#include <QPainter>

namespace paretoscope {

Camera cameraForFigure(const NetworkScene& scene, const QRectF& frame, const QFont& font) {
    const QRectF region = scene.drawing->isStreetMap() ? scene.boundsOfSolutions() : scene.bounds();
    const QRectF room = frame.adjusted(60, 36, -60, -28);
    const double legend =
        NetworkPainter(scene, scene.drawing->fitting(region, room), frame, Colours::light()).legendHeight(font);
    return scene.drawing->fitting(region, room.adjusted(0, 0, 0, -legend));
}

FigureSource networkSource(NetworkScene scene) {
    scene.covered = {};
    return {NetworkPainter::tr("network"), [scene = std::move(scene)](const FigureSettings& settings, QSize size) {
                Figure figure{size, [scene, settings, size](QPainter& painter) {
                                  NetworkScene shown = scene;
                                  shown.hasLegend = settings.legend;
                                  const QRectF frame({}, size);
                                  const NetworkPainter network(shown, cameraForFigure(shown, frame, painter.font()),
                                                               frame, Colours::forPrint(settings.grey));
                                  network.paintBackground(painter);
                                  network.paintForeground(painter);
                              }};
                if (!scene.picture.isNull())
                    figure.latex = []() -> QString {
                        fail(Code::unsupported, {},
                             Core::tr("a .tex file cannot hold the picture behind the drawing; export a .pdf, or "
                                      "remove the picture"));
                    };
                return figure;
            }};
}

} // namespace paretoscope
