#include "ui/export/homework.h"

#include "core/solve.h"
#include "ui/export/handout.h"
#include "ui/lessons/lesson.h"

#include <QFileInfo>

namespace paretoscope {

void saveHomework(const std::vector<Project>& projects, const QString& path) {
    checkHandoutPath(path);
    std::vector<Handout> worksheets;
    std::vector<Handout> keys;
    for (const Project& project : projects) {
        Settings settings = project.request.settings;
        settings.recordSteps = settings.byTheBook = true;
        const auto problem = std::make_shared<const Problem>(project.problem);
        const auto answer =
            std::make_shared<const Answer>(problem, solve(*problem, project.request.question, settings));
        const std::unique_ptr<Lesson> lesson = Lesson::of(answer, project.request);
        const bool decimals = lesson && lesson->prefersDecimals();
        worksheets.emplace_back(answer, project.request, text(project.title),
                                PageStyle{.decimals = decimals, .hidesAnswers = true});
        keys.emplace_back(answer, project.request, Handout::tr("Key to %1").arg(text(project.title)),
                          PageStyle{.decimals = decimals});
    }
    const QString suffix = QFileInfo(path).suffix();
    saveHandouts(worksheets, path);
    saveHandouts(keys, path.chopped(suffix.size() + 1) + QStringLiteral("-keys.") + suffix);
}

} // namespace paretoscope
