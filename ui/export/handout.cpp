#include "ui/export/handout.h"

#include "core/io/programs/lp.h"
#include "ui/export/output_file.h"
#include "ui/export/step_pictures.h"
#include "ui/lessons/lesson.h"

namespace paretoscope {
namespace {

constexpr int mostProblemRows = 250;

std::vector<Sheet> sheetsOf(const Network& network, bool withSupplies) {
    if (network.arcCount() > mostProblemRows)
        return {};
    Sheet arcs{Handout::tr("Arcs")};
    QStringList headings{Handout::tr("arc")};
    for (const Column& column : network.columns)
        if (column.hasNumbers())
            headings << FrontierWording::heading({column.name, Sense::minimise, column.unit});
    arcs.add(headings);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        QStringList cells{text(network.arcName(arc))};
        for (const Column& column : network.columns)
            if (column.hasNumbers())
                cells << text(column.spelling(arc));
        if (network.isOn(arc))
            arcs.add(cells);
    }
    Sheet supplies{Handout::tr("Supplies")};
    supplies.add({Handout::tr("node"), Handout::tr("supply")});
    for (const Node& node : network.nodes)
        if (withSupplies && node.enabled && node.supply.mantissa != 0)
            supplies.add({text(node.name()), formatNumber(node.supply.toDouble(), 14)});
    return supplies.rows.size() > 1 ? std::vector{arcs, supplies} : std::vector{arcs};
}

/// With nothing of the answer in it.
std::vector<Figure> drawingOf(const Answer& answer, const Question& question) {
    Result bare;
    bare.kind = answer.result.kind;
    StepOverlay plain;
    plain.subject = StepOverlay::Subject::route;
    const Picture picture = problemPicture(std::make_shared<const Answer>(answer.problem, bare), question, plain);
    return picture ? std::vector{figureOf(picture, {420, 260})} : std::vector<Figure>();
}

Handout::Section stepSection(Lesson& lesson, const Question& question, int index) {
    Page page = lesson.page(index);
    Handout::Section section{Handout::tr("Step %1: %2").arg(QString::number(index + 1), page.stage),
                             {},
                             page.sheets,
                             page.sentences.join(u' ')};
    const bool isNetwork = lesson.answer->itemValues != ItemValues::variables;
    page.overlay.page = index;
    page.overlay.hidesTheRest = page.overlay.layers.empty() || isNetwork;
    if (const std::vector<Picture> pictures = picturesOf(lesson.answer, question, page); !pictures.empty())
        section.figures.push_back(figureOf(
            pictures[0], isNetwork || page.plot || !page.overlay.layers.empty() ? QSize(360, 220) : QSize(250, 200)));
    return section;
}

Handout::Section answerSection(Lesson& lesson) {
    const Frontier& frontier = lesson.frontier;
    Handout::Section section{Handout::tr("The answer"), {}, {}, lesson.ending()};
    if (const DiagramState tree = lesson.method().page(lesson.method().pageCount() - 1).diagram;
        tree.diagram && tree.diagram->isLabelled())
        section.figures.push_back(wholeTreeFigure(tree, {630, 800}));
    if (const Picture chart = chartPicture(lesson.answer, nullptr))
        section.figures.push_back(figureOf(chart, {330, 250}));
    if (lesson.objectiveCount() == 1) {
        section.words = lesson.method().page(lesson.method().pageCount() - 1).mainReason();
        return section;
    }
    const bool usesDecimals = lesson.page(0).overlay.usesDecimals;
    const auto spelt = [&](double value) {
        const std::optional<Rational> fraction = usesDecimals ? std::nullopt : simpleFraction(value, 1e-13, 99'999);
        return fraction ? lesson.number(*fraction) : formatNumber(value, 7);
    };
    const bool hasWeights = lesson.objectiveCount() == 2 && lesson.result.status == Status::complete;
    QStringList headings{Handout::tr("point")};
    for (int k = 0; k < lesson.objectiveCount(); ++k)
        headings << lesson.objective(k);
    Sheet points{Handout::tr("Efficient points")};
    points.add(hasWeights ? headings << Handout::tr("best for λ from") << Handout::tr("up to") : headings);
    for (const Point& point : frontier.points) {
        QStringList cells{QString::number(points.rows.size())};
        for (const double value : point.values)
            cells << spelt(value);
        if (hasWeights)
            cells << (point.lambda ? QStringList{spelt(point.lambda->low), spelt(point.lambda->high)}
                                   : QStringList{Handout::tr("—"), Handout::tr("—")});
        points.add(cells);
    }
    if (!frontier.points.empty())
        section.sheets.push_back(std::move(points));
    return section;
}

/// The steps work on single rows, so a model with sets is written out. Nothing if that would be far too long.
QStringList linesOf(const Program& program) {
    if (program.model && program.rowCount() > mostProblemRows)
        return {};
    return text(program.model ? writeLp(program) : program.text).trimmed().split(u'\n');
}

} // namespace

Handout::Handout(const std::shared_ptr<const Answer>& taught, const Request& request, QString name,
                 const PageStyle& style)
    : answer(taught), title(std::move(name)), withAnswers(!style.hidesAnswers), sections(1) {
    const Question& question = request.question;
    const std::unique_ptr<Lesson> lesson = Lesson::of(answer, request);
    if (!lesson)
        fail(Code::badQuestion, {}, Core::tr("this run has no steps to show"));
    if (withAnswers && lesson->pageCount() > mostPages)
        fail(Code::limit, {}, Core::tr("this run has %1 steps, and the limit for a handout is %2"), lesson->pageCount(),
             mostPages);
    lesson->style = style;
    QStringList goals;
    for (const Objective& objective : answer->frontier().objectives)
        goals << FrontierWording::goal(objective);
    QStringList sentences{
        (goals.size() == 1 ? tr("The objective is %1.") : tr("The objectives are %1.")).arg(goals.join(tr(" and ")))};
    if (const auto* network = std::get_if<Network>(answer->problem.get())) {
        if (!question.from.empty())
            sentences << (question.amount
                              ? tr("Send %1 from %2 to %3.")
                                    .arg(typedNumber(*question.amount), text(question.from), text(question.to))
                              : tr("Go from %1 to %2.").arg(text(question.from), text(question.to)));
        const std::vector<Sheet> room = lesson->method().roomToWrite();
        sections[0] = !room.empty() && room[0].hasCorners()
                          ? Section{.sheets = withAnswers ? std::vector{room[0]} : std::vector<Sheet>()}
                          : Section{{}, drawingOf(*answer, question), sheetsOf(*network, question.from.empty())};
    } else if (const QStringList lines = linesOf(std::get<Program>(*answer->problem));
               !lines.empty() && lines.size() <= mostProblemRows) {
        programLines = lines;
        if (std::ranges::all_of(std::get<Program>(*answer->problem).variables,
                                [](const Variable& variable) { return variable.lower == 0; }))
            sentences << tr("No variable may be negative.");
    }
    introduction = (withAnswers ? sentences : sentences << lesson->method().task()).join(u' ');
    if (withAnswers) {
        for (int index = 0; index < lesson->pageCount(); ++index)
            sections.push_back(stepSection(*lesson, question, index));
        sections.push_back(answerSection(*lesson));
        return;
    }
    const auto lines = [](int count) { return std::vector{emptySheet({QString()}, count)}; };
    const std::vector<Sheet> room = lesson->method().roomToWrite();
    constexpr int linesOfAPage = 20;
    sections.push_back({tr("Your working"),
                        {},
                        room.empty() ? lines(linesOfAPage) : room,
                        tr("Use as much as you need, and go on overleaf if that is too little.")});
    sections.push_back({tr("Your answer"), {}, lines(4)});
}

void checkHandoutPath(const QString& path) {
    if (!hasExtension(path, {u"pdf", u"tex", u"md"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .pdf, .tex or .md"));
}

void saveHandouts(std::span<const Handout> handouts, const QString& path) {
    checkHandoutPath(path);
    const QString suffix = extensionOf(path);
    const QByteArray bytes = suffix == u"pdf"
                                 ? handoutAsPdf(handouts)
                                 : (suffix == u"tex" ? handoutAsLatex(handouts) : handoutAsMarkdown(handouts)).toUtf8();
    saveBytes(bytes, path);
}

} // namespace paretoscope
