#include "ui/export/report.h"

#include "core/decide/comparison.h"
#include "core/methods/method_table.h"
#include "ui/decide/differences.h"
#include "ui/export/figure_formats.h"
#include "ui/export/output_file.h"
#include "ui/export/paper.h"
#include "ui/export/table.h"
#include "ui/network/network_painter.h"
#include "ui/paint/sheet_text.h"

namespace paretoscope {
namespace {

QStringList questionSentences(const Question& question, const Result& result) {
    QStringList goals;
    for (const Objective& objective : result.frontier.objectives)
        goals << FrontierWording::goal(objective);
    const QString subject = KindWords::subjectOf(result.kind, question);
    QStringList sentences{Report::tr("%1, trading %2.").arg(subject, goals.join(Report::tr(" against ")))};
    for (const auto& [holds, words] :
         {std::pair{question.undirected, Report::tr("All arcs work both ways.")},
          {!question.avoid.empty(), Report::tr("Nothing touches %1.").arg(text(listOf(question.avoid, SIZE_MAX)))},
          {question.whole, Report::tr("Flows are in whole units.")},
          {question.relax, Report::tr("Integer variables may take fractions.")}})
        if (holds)
            sentences[0] += u' ' + words;
    for (std::size_t k = 0; k < result.limits.size(); ++k)
        if (result.limits[k])
            sentences[0] += u' ' + Report::tr("Only solutions with %1 were sought.")
                                       .arg(FrontierWording::limit(result.frontier.objectives[k], *result.limits[k]));
    return sentences;
}

} // namespace

Report::Report(Document& document, const std::optional<FigureSource>& chart) {
    const std::shared_ptr<const Answer> answer = document.exploration().answer();
    const Result& result = answer->result;
    // To fit the width of a page.
    FigureSettings settings = document.notebook().figure;
    std::tie(settings.width, settings.height, settings.unit, settings.dpi, settings.fontSize) =
        std::tuple(17, 10.5, FigureSettings::Unit::cm, 96, 9);
    const Method& method = *findMethod(result.method);
    Section opening{document.title(), questionSentences(document.question(), result)};
    opening.sentences << tr("%1. The method was %2, and it took %3 s.")
                             .arg(FrontierWording::summary(result), translated(method.title),
                                  formatNumber(result.stats.seconds, 2));
    for (const Message& message : document.readingNotes())
        if (isWarning(message.code))
            opening.sentences << tr("Warning: %1").arg(translated(message));
    for (const Message& message : result.messages)
        opening.sentences << translated(message);
    if (const std::optional<Best>& best = result.best)
        opening.sentences << tr("The best efficient solution has %1 = %2, at %3.")
                                 .arg(text(best->name), formatNumber(best->value, 8),
                                      answer->wording.values(result, best->location));
    for (const Baseline& baseline : document.notebook().baselines)
        if (!baseline.isHidden)
            opening.sentences << changeSentence(baseline, result);
    if (chart)
        opening.figure = styledFigure(*chart, settings);
    sections_.push_back(std::move(opening));
    addBookmarks(document, settings);
    constexpr std::size_t mostRows = 200;
    sections_.push_back({tr("Efficient points"),
                         {},
                         {},
                         {ResultTable{answer, {}, false}.sheet(ResultRows::Digits::forReading, mostRows)}});
}

void Report::addBookmarks(Document& document, const FigureSettings& settings) {
    const std::vector<Bookmark>& bookmarks = document.notebook().bookmarks;
    const Answer* answer = document.exploration().answer().get();
    NetworkScene scene;
    if (document.network() && !bookmarks.empty()) {
        scene.problem = document.problem();
        scene.drawing = std::make_shared<const Drawing>(scene.network());
        scene.answer = document.exploration().answer();
        scene.follow(document.question());
    }
    for (const Bookmark& bookmark : bookmarks) {
        Section section{text(bookmark.name), {}, {}, {comparisonSheet({bookmark}, answer)}};
        if (scene.problem) {
            FigureSettings untitled = settings;
            untitled.title.clear();
            untitled.height = 8.5;
            scene.flows = solutionOf(*scene.problem, bookmark);
            section.figure = styledFigure(networkSource(scene), untitled);
        }
        sections_.push_back(std::move(section));
    }
    if (bookmarks.size() > 1)
        sections_.push_back({tr("Where they differ"), {}, {}, {comparisonSheet(bookmarks, answer)}});
}

QString Report::asHtml() const {
    QString html = QStringLiteral("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<title>") +
                   sections_[0].heading.toHtmlEscaped() + QStringLiteral(R"(</title>
<style>
body { font-family: sans-serif; color: #1f2933; background: white; max-width: 46em; margin: 2em auto; padding: 0 1em; }
svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; margin: 1em 0; }
th, td { padding: 0.15em 0.7em; text-align: right; }
th { border-bottom: 1px solid #5f6b7a; }
th:first-child, td:first-child { text-align: left; }
.marked { background: #fde8d8; }
</style>
</head>
<body>
)");
    for (const Section& section : sections_) {
        html += (&section == sections_.data() ? QStringLiteral("<h1>%1</h1>\n") : QStringLiteral("<h2>%1</h2>\n"))
                    .arg(section.heading.toHtmlEscaped());
        for (const QString& sentence : section.sentences)
            html += QStringLiteral("<p>%1</p>\n").arg(sentence.toHtmlEscaped());
        if (section.figure) {
            const QString svg = QString::fromUtf8(figureAsSvg(*section.figure));
            html += svg.mid(svg.indexOf(u"<svg"));
        }
        for (const Sheet& sheet : section.sheets)
            html += sheetAsHtml(sheet);
    }
    return html + QStringLiteral("</body>\n</html>\n");
}

void Report::checkPath(const QString& path) {
    if (!hasExtension(path, {u"pdf", u"html"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .pdf or .html"));
}

void Report::save(const QString& path) const {
    checkPath(path);
    const auto fill = [this](int index, Layout& layout) {
        const Section& section = sections_[index];
        layout.addText(section.heading, true, index == 0 ? 1.5 : 1.1);
        for (const QString& sentence : section.sentences)
            layout.addText(sentence);
        layout.addSheets(section.sheets, section.figure ? std::vector{*section.figure} : std::vector<Figure>());
    };
    saveBytes(path.endsWith(u".pdf", Qt::CaseInsensitive)
                  ? printedSections(sections_[0].heading, static_cast<int>(sections_.size()), fill)
                  : asHtml().toUtf8(),
              path);
}

} // namespace paretoscope
