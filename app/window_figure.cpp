#include "app/window_figure.h"

#include "core/decide/comparison.h"
#include "ui/document/document.h"
#include "ui/export/figure_frontiers.h"

#include <QFileInfo>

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
