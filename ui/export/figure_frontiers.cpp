#include "ui/export/figure_frontiers.h"

#include "core/decide/comparison.h"
#include "core/editing/guess.h"
#include "core/io/results/result_reader.h"
#include "core/methods/method_table.h"
#include "core/model/failure.h"
#include "core/model/names.h"
#include "core/solve.h"
#include "ui/document/document.h"
#include "ui/document/memory_limit.h"
#include "ui/document/opening.h"

#include <QFileInfo>

namespace paretoscope {
namespace {

QString nameOfFile(const QString& path) {
    QString name = QFileInfo(path).fileName();
    if (name.endsWith(u".gz"))
        name.chop(3);
    name = QFileInfo(name).completeBaseName();
    return name.endsWith(u".result") ? name.chopped(7) : name;
}

/// A file's name is not typed as a label, so nothing in it is markup.
std::string asLabel(QString name, LabelStyle style) {
    if (style != LabelStyle::plain && hasMarkup(name.toStdString()))
        for (const QChar sign : {u'_', u'^', u'$'})
            name.replace(sign, QString(u'\\') + sign);
    return name.toStdString();
}

/// The subject's spellings of the same objectives, in the order of the others.
std::vector<std::string> matchedObjectives(std::vector<std::string> others, const FigureSubject& subject,
                                           const std::string& file) {
    const std::vector<std::string> own = spellingsOf(subject.objectives);
    for (std::string& other : others)
        if (const auto same =
                std::ranges::find(own, folded(other), [](const std::string& name) { return folded(name); });
            same != own.end() && std::ranges::count(own, other) == 0)
            other = *same;
    if (!std::ranges::is_permutation(own, others))
        fail(Code::badQuestion, {file},
             Core::tr(
                 "this has the objectives %1, but the figure has %2; frontiers in one figure need the same objectives"),
             listOf(others), listOf(own));
    return others;
}

/// More points could not be told apart in a figure, and would slow down the dialog and the project's file.
void thinOut(Baseline& frontier) {
    constexpr std::size_t mostPoints = 20'000;
    if (frontier.points.size() <= mostPoints || !frontier.joined.empty())
        return;
    std::vector<std::vector<double>> kept(mostPoints);
    for (std::size_t rank = 0; rank < mostPoints; ++rank)
        kept[rank] = frontier.points[rank * (frontier.points.size() - 1) / (mostPoints - 1)];
    frontier.points = std::move(kept);
    frontier.isExcerpt = true;
}

Baseline frontierOfResult(const Result& result, std::vector<std::string> objectives) {
    Baseline frontier = baselineOf(result);
    frontier.objectives = std::move(objectives);
    // Its rays are not kept.
    frontier.isExcerpt = frontier.isExcerpt || !result.frontier.allRays().empty();
    thinOut(frontier);
    return frontier;
}

/// A result does not say whether its points are the corners of a line, but its method tells.
void restoreShape(Result& result) {
    Frontier& frontier = result.frontier;
    const ProblemClass linear{.kind = result.kind, .approximate = true};
    const Method* method = findMethod(result.method);
    frontier.isContinuous = method && linear.isLinear() && method->accepts(linear) && frontier.segments.empty();
    frontier.hasGaps = lacksPoints(result.status) && !result.gap;
    if (frontier.segments.empty())
        sortPoints(frontier);
}

Baseline storedFrontier(const ResultFile& file, const FigureSubject& subject) {
    Result result = file.outline();
    restoreShape(result);
    Baseline frontier = frontierOfResult(result, matchedObjectives(file.objectives(), subject, file.name()));
    const Question asked = file.origin().value_or(Origin{}).request.question;
    frontier.isExcerpt = frontier.isExcerpt || !asked.limits.empty() || asked.lexicographic || asked.bestOnly ||
                         !result.frontier.rays.empty();
    return frontier;
}

Baseline solvedFrontier(const QString& path, const FigureSubject& subject, const std::stop_token& stop) {
    const std::string file = QFile::encodeName(path).toStdString();
    OpenRequest request{{path}};
    request.findsCompanions = true;
    const Opened opened = load(request, stop);
    const Question question =
        opened.isProjectFile ? opened.request.question : completeQuestion(opened.problem, subject.request.question);
    std::vector<std::string> matched =
        matchedObjectives(spellingsOf(resolveObjectives(opened.problem, question)), subject, file);
    Settings settings = withChosenMemoryLimit(opened.isProjectFile ? opened.request.settings : Settings());
    settings.timeLimit = subject.request.settings.timeLimit;
    const Result result = solve(opened.problem, question, settings, {}, stop);
    // A flow's result has the units of totals, where its problem has those of rates.
    const std::vector<Objective>& objectives = result.frontier.objectives;
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        const Objective& own = *std::ranges::find(subject.objectives, matched[k], &Objective::spelling);
        if (!own.unit.empty() && !objectives[k].unit.empty() && own.unit != objectives[k].unit)
            fail(Code::badQuestion, {file}, Core::tr("this measures %1 in %2, but the figure does in %3"),
                 excerpt(own.name), excerpt(objectives[k].unit), excerpt(own.unit));
    }
    return frontierOfResult(result, std::move(matched));
}

} // namespace

FigureSubject::FigureSubject(Document& document) : name(nameOfFile(document.name())), request(document.request()) {
    if (const Answer* answer = document.exploration().answer().get())
        objectives = answer->frontier().objectives;
    for (const Baseline& baseline : document.notebook().baselines)
        if (std::ranges::is_permutation(baseline.objectives, spellingsOf(objectives)))
            baselines.push_back(baseline);
}

Baseline frontierInFile(const QString& path, const FigureSubject& subject, const std::stop_token& stop) {
    const std::string file = QFile::encodeName(path).toStdString();
    Baseline frontier;
    std::optional<Message> failure = failureOf([&] {
        std::vector<Message> notes;
        const bool isJson =
            path.endsWith(u".json", Qt::CaseInsensitive) || path.endsWith(u".json.gz", Qt::CaseInsensitive);
        const TextFile read = isJson ? decodeText(file, readBytes(file, stop), notes) : TextFile();
        frontier = ResultFile::recognises(read.text) ? storedFrontier(ResultFile(read), subject)
                                                     : solvedFrontier(path, subject, stop);
        if (frontier.points.empty())
            fail(Code::badQuestion, {}, Core::tr("there is no efficient point to add to the figure"));
    });
    if (failure && failure->place.file.empty())
        failure->place.file = file;
    if (failure)
        throw Error(*failure);
    frontier.name = nameOfFile(path).toStdString();
    return frontier;
}

void addFrontier(FigureSettings& settings, Baseline frontier, const QString& name, const FigureSubject& subject) {
    frontier.name = name.isEmpty() ? asLabel(text(frontier.name), settings.labelStyle) : name.toStdString();
    settings.addedFrontiers.push_back(std::move(frontier));
    if (settings.frontierName.empty())
        settings.frontierName = asLabel(subject.name, settings.labelStyle);
}

} // namespace paretoscope
