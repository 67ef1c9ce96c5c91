#include "app/window_figure.h"

#include "core/decide/comparison.h"
#include "core/model/limits.h"
#include "ui/document/document.h"
#include "ui/export/figure_frontiers.h"
#include "ui/map/picture_file.h"
#include "ui/network/drawing.h"

#include <QFileInfo>

#include <cmath>

namespace paretoscope {
namespace {

/// Both may hold an = of their own, so the file is the longest ending that exists.
std::pair<QString, QString> nameAndFileIn(const QString& argument) {
    qsizetype start = 0;
    while (!QFileInfo::exists(argument.mid(start)) && argument.indexOf(u'=', start) >= 0)
        start = argument.indexOf(u'=', start) + 1;
    return {argument.left(std::max<qsizetype>(start - 1, 0)), argument.mid(start)};
}

} // namespace

DrawingSettings drawingSettingsFor(Document& document, const WindowOptions& options) {
    using Labels = DrawingSettings::ArcLabels;
    DrawingSettings settings = document.notebook().drawing;
    const Network* network = document.network();
    if (!network && (!options.arcLabels.empty() || !options.picture.empty()))
        fail(Code::badQuestion, {}, Core::tr("a linear program has no network to draw"));
    if (!options.arcLabels.empty()) {
        const auto& names = DrawingSettings::arcLabelNames;
        settings.arcLabels =
            static_cast<Labels>(std::find(names.begin(), names.end() - 1, options.arcLabels) - names.begin());
        settings.labelColumn = settings.arcLabels == Labels::column ? options.arcLabels : "";
        if (settings.arcLabels == Labels::column && network->findColumn(settings.labelColumn) < 0)
            fail(Code::badQuestion, {}, Core::tr("the arcs have no attribute “%1” to be labelled with"),
                 excerpt(options.arcLabels));
    }
    settings.showsUnusedArcs = options.showsUnusedArcs ? options.showsUnusedArcs : settings.showsUnusedArcs;
    settings.showsCoasts = options.showsCoasts.value_or(settings.showsCoasts);
    if (options.picture.empty())
        return settings;
    const Drawing drawing(*network);
    Underlay picture =
        readPicture(QFile::decodeName(options.picture.c_str()), drawing.projection, drawing.roomForPicture());
    if (const std::vector<double>& box = options.pictureBox; !box.empty()) {
        if (!(box[0] != box[2] && box[1] != box[3]) ||
            !std::ranges::all_of(box, [](double edge) { return std::abs(edge) < limits::coefficient; }))
            fail(Code::badQuestion, {}, Core::tr("the picture needs a width and a height"));
        picture.topLeft = {box[0], box[1]};
        picture.bottomRight = {box[2], box[3]};
    }
    settings.picture = std::move(picture);
    return settings;
}

FigureSettings figureSettingsFor(Document& document, const WindowOptions& options) {
    FigureSettings settings = document.notebook().figure;
    if (options.withoutSavedFrontiers) {
        if (!std::exchange(settings.addedFrontiers, {}).empty())
            settings.frontierName.clear();
        for (const Baseline& baseline : document.notebook().baselines)
            settings.choose(baseline, baseline.name, true);
    }
    for (const auto& change : options.figureChanges)
        change(settings);
    const Frontier& frontier = document.exploration().answer()->frontier();
    for (const auto& [point, change] : options.labelChanges) {
        if (point > frontier.pointCount())
            fail(Code::badQuestion, {}, Core::tr("there is no point %1; the frontier has %2"), point,
                 frontier.pointCount());
        PointLabel label = settings.labelFor({spellingsOf(frontier.objectives), frontier.points[point - 1].values});
        change(label);
        settings.setLabel(label);
    }
    const FigureSubject subject(document);
    for (const std::string& argument : options.addedFrontiers) {
        const auto [name, file] = nameAndFileIn(QFile::decodeName(argument.c_str()));
        addFrontier(settings, frontierInFile(file, subject), name, subject);
    }
    return settings;
}

} // namespace paretoscope
