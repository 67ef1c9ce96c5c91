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

struct Purposes {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Purposes)

public:
    /// Each with the numbers that its examples' files begin with.
    static std::vector<std::pair<QString, std::vector<int>>> all() {
        return {{tr("Choose a route"), {1, 2, 3, 23}},
                {tr("Plan a supply chain or a backbone"), {5, 21, 16, 11, 4, 22, 12}},
                {tr("Solve a model"), {7, 10, 14, 15, 13, 17}},
                {tr("Teach and learn the simplex"), {6, 18, 8, 19, 9, 20}}};
    }
};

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
    const QDir folder(QStringLiteral(":/examples"));
    for (const auto& [purpose, numbers] : Purposes::all()) {
        for (const int number : numbers) {
            QFile file(folder.filePath(
                folder.entryList({QStringLiteral("%1-*.pscope").arg(number, 2, 10, QChar(u'0'))}).value(0)));
            const QJsonDocument project =
                QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
            const auto words = [&](QStringView key) { return exampleWords(project[key].toString().toStdString()); };
            found.push_back({file.fileName(), words(u"title"), words(u"description"), purpose});
        }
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
        scene.settings.showsCoasts = false;
        scene.follow(loaded.request.question);
        const NetworkPainter network(scene, scene.drawing->fitting(scene.bounds(), left), whole, colours);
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
