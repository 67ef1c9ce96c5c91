#include "ui/practice/marking.h"

#include "core/model/failure.h"
#include "core/question/fingerprint.h"
#include "core/solve.h"
#include "ui/document/opening.h"
#include "ui/practice/practice.h"

#include <QDir>

namespace paretoscope {
namespace {

struct Marking {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Marking)
};

/// All but the file's name.
QStringList marksOf(const QString& path, const std::stop_token& stop) {
    Opened opened = load({{path}}, stop);
    if (!opened.notebook.attempt)
        fail(Code::badInput, {}, Core::tr("this project holds no attempt"));
    Settings settings = opened.request.settings;
    settings.recordSteps = settings.byTheBook = true;
    constexpr double mostSeconds = 10;
    settings.timeLimit = mostSeconds;
    const auto problem = std::make_shared<const Problem>(std::move(opened.problem));
    const std::unique_ptr<Lesson> lesson = Lesson::of(
        std::make_shared<const Answer>(problem, solve(*problem, opened.request.question, settings, {}, stop)),
        opened.request);
    if (!lesson || !Practice::suits(*lesson))
        fail(Code::badInput, {}, Core::tr("this problem cannot be practised"));
    const std::unique_ptr<Practice> practice = Practice::of(*lesson, *opened.notebook.attempt);
    const Practice::Score score = practice->score();
    const Attempt& attempt = practice->attempt();
    QStringList remarks;
    if (!practice->isFinished())
        remarks << Marking::tr("not finished");
    if (attempt.firstPage > 0)
        remarks << Marking::tr("began at step %1").arg(attempt.firstPage + 1);
    if (!settings.course.basis.empty())
        remarks << Marking::tr("began from the basis %1").arg(text(listOf(settings.course.basis)));
    if (practice->hasPeeked())
        remarks << Marking::tr("looked at the lesson");
    if (attempt.typesTableaus && !lesson->method().hasQuiz())
        remarks << Marking::tr("typed the tables");
    constexpr int shownOfFingerprint = 6;
    return {text(attempt.student),
            text(opened.title),
            u'#' + text(fingerprintOf(*problem, opened.request.question)).left(shownOfFingerprint),
            QString::number(score.percent),
            QString::number(score.right),
            QString::number(score.whole),
            QString::number(score.hints),
            remarks.join(Marking::tr("; "))};
}

} // namespace

QStringList projectsIn(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir())
            files << path;
        else
            for (const QFileInfo& entry :
                 QDir(path).entryInfoList({QStringLiteral("*.pscope")}, QDir::Files, QDir::Name))
                files << entry.filePath();
    }
    if (files.empty())
        fail(Code::badInput, {paths.value(0).toStdString()}, Core::tr("this folder has no .pscope files"));
    return files;
}

Sheet markAttempts(const QStringList& files, const std::stop_token& stop) {
    Sheet sheet{.title = Marking::tr("Marks"), .readsLeftToRight = true};
    sheet.add({Marking::tr("file"), Marking::tr("student"), Marking::tr("exercise"), Marking::tr("problem"),
               Marking::tr("score (%)"), Marking::tr("right at once"), Marking::tr("choices"), Marking::tr("hints"),
               Marking::tr("remarks")});
    for (int index = 0; index < files.size() && !stop.stop_requested(); ++index) {
        QStringList cells{QFileInfo(files[index]).fileName()};
        const std::optional<Message> failure = failureOf([&] { cells << marksOf(files[index], stop); });
        cells.resize(sheet.columnCount());
        if (failure)
            cells.last() = translated(*failure);
        sheet.add(cells, failure ? Sheet::Cell::troubled : Sheet::Cell::plain, index);
    }
    return sheet;
}

} // namespace paretoscope
