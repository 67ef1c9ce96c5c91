#include "ui/window/examples.h"

#include "core/frontier/weights.h"
#include "core/solve.h"
#include "ui/document/opening.h"
#include "ui/frontier/plot.h"
#include "ui/network/network_painter.h"
#include "ui/program/region_painter.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPainter>

namespace paretoscope {
namespace {

void paintBars(QPainter& painter, const QRectF& box, const std::vector<double>& values, const Colours& colours) {
    const double largest = std::max(std::ranges::max(values), 1e-9);
    const double step = box.width() / static_cast<double>(values.size());
    double left = box.left();
    for (const double value : values) {
        const double height = std::max(3.0, box.height() * value / largest);
        painter.fillRect(QRectF(left, box.bottom() - height, 0.7 * step, height),
                         value > 0 ? colours.accent : colours.arc);
        left += step;
    }
}

} // namespace

std::vector<Example> examples() {
    std::vector<Example> found;
    for (const QFileInfo& entry :
         QDir(QStringLiteral(":/examples")).entryInfoList({QStringLiteral("*.pscope")}, QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        const QJsonDocument project =
            QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
        const auto words = [&](QStringView key) { return exampleWords(project[key].toString().toStdString()); };
        found.push_back({entry.filePath(), words(u"title"), words(u"description")});
    }
    return found;
}

QImage thumbnailOf(const Example& example, QSize size, double pixelRatio, const Colours& colours) {
    Opened loaded = load({{example.path}}, {});
    const auto problem = std::make_shared<const Problem>(std::move(loaded.problem));
    const auto answer =
        std::make_shared<const Answer>(problem, solve(*problem, loaded.request.question, loaded.request.settings));
    const Selection selection(*answer, {bestPointFor(answer->frontier(), 0.5)});

    // Painted larger and shrunk, which makes the strokes and markers small enough.
    constexpr double shrink = 0.55;
    QImage image(size * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(colours.paper);
    QPainter painter(&image);
    painter.scale(shrink, shrink);
    const QRectF whole({}, QSizeF(size) / shrink);
    const bool hasChart = answer->frontier().objectiveCount() > 1;
    const QRectF left = QRectF(whole.topLeft(), QSizeF(whole.width() * (hasChart ? 0.56 : 1), whole.height()))
                            .adjusted(14, 14, -14, -14);
    if (std::holds_alternative<Network>(*problem)) {
        NetworkScene scene;
        scene.problem = problem;
        scene.drawing = std::make_shared<const Drawing>(scene.network());
        scene.answer = answer;
        scene.select(&selection, {});
        scene.bare = true;
        scene.follow(loaded.request.question);
        const NetworkPainter network(scene, Camera::fitting(*scene.drawing, scene.drawing->bounds, left), whole,
                                     colours);
        network.paintBackground(painter);
        network.paintForeground(painter);
    } else if (std::optional<RegionPainter> region = RegionPainter::of(problem)) {
        region->area = left;
        region->colours = colours;
        region->answer = answer;
        region->plan = Position{selection.values[0], selection.values[1]};
        region->paintShapes(painter);
    } else {
        paintBars(painter, left, selection.values, colours);
    }

    if (!hasChart)
        return image;
    // Of more objectives, the first two stand for the rest.
    Result flat = answer->result;
    flat.frontier.hasGaps = flat.frontier.objectiveCount() > 2;
    flat.frontier.objectives.resize(2);
    Plot plot;
    plot.answer = flat.frontier.hasGaps ? std::make_shared<const Answer>(problem, flat) : answer;
    plot.viewport = fittedViewport(plot);
    plot.area = QRectF(QPointF(left.right() + 24, left.top()), QPointF(whole.right() - 12, left.bottom()));
    plot.colours = colours;
    plot.selected = selection.location;
    plot.settings.legend = false;
    painter.setPen(QPen(colours.arc, 1.5));
    painter.drawPolyline(QPolygonF({plot.area.topLeft(), plot.area.bottomLeft(), plot.area.bottomRight()}));
    plot.paint(painter);
    return image;
}

} // namespace paretoscope
