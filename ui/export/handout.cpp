#include "ui/export/handout.h"

#include "ui/export/output_file.h"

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

/// A later table would give the earlier step's answer away.
void blank(Page& page) {
    for (Sheet& sheet : page.sheets) {
        for (int row = 0; row < std::ssize(sheet.rows); ++row) {
            for (Sheet::Cell& cell : sheet.rows[row]) {
                const bool staysNamed = row == 0 || (row < sheet.ruleBefore && &cell == sheet.rows[row].data());
                cell = {staysNamed ? cell.text : QString()};
            }
        }
    }
    page.overlay = {};
}

} // namespace

Handout::Handout(std::shared_ptr<const Answer> taught, const Request& request, QString name, const PageStyle& style)
    : answer(std::move(taught)), question(request.question), title(std::move(name)), withAnswers(!style.hidesAnswers) {
    const std::unique_ptr<Lesson> lesson = Lesson::of(answer, request.settings.pivotRule);
    if (!lesson)
        fail(Code::badQuestion, {}, Core::tr("this run has no steps to show"));
    if (lesson->pageCount() > mostPages)
        fail(Code::limit, {}, Core::tr("this run has %1 steps, and the limit for a handout is %2"), lesson->pageCount(),
             mostPages);
    lesson->style = style;
    QStringList goals;
    for (const Objective& objective : answer->frontier().objectives)
        goals << FrontierWording::goal(objective);
    introduction
        << (goals.size() == 1 ? tr("The objective is %1.") : tr("The objectives are %1.")).arg(goals.join(tr(" and ")));
    if (const auto* network = std::get_if<Network>(answer->problem.get())) {
        if (!question.from.empty())
            introduction << (question.amount
                                 ? tr("Send %1 from %2 to %3.")
                                       .arg(typedNumber(*question.amount), text(question.from), text(question.to))
                                 : tr("Go from %1 to %2.").arg(text(question.from), text(question.to)));
        problemSheets = sheetsOf(*network, question.from.empty());
    } else if (const QStringList lines = text(std::get<Program>(*answer->problem).text).trimmed().split(u'\n');
               lines.size() <= mostProblemRows) {
        programLines = lines;
    }
    for (int index = 0; index < lesson->pageCount(); ++index) {
        pages.push_back(lesson->page(index));
        if (!withAnswers && (index > 0 || answer->itemValues == ItemValues::onRoute))
            blank(pages.back());
    }
}

QString Handout::headingOf(int index) const {
    const QString step = QString::number(index + 1);
    return withAnswers ? tr("Step %1: %2").arg(step, pages[index].stage) : tr("Step %1").arg(step);
}

void checkHandoutPath(const QString& path) {
    if (!hasExtension(path, {u"pdf", u"tex", u"md"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .pdf, .tex or .md"));
}

void saveHandout(const Handout& handout, const QString& path) {
    checkHandoutPath(path);
    const QString suffix = extensionOf(path);
    const QByteArray bytes = suffix == u"pdf"
                                 ? handoutAsPdf(handout)
                                 : (suffix == u"tex" ? handoutAsLatex(handout) : handoutAsMarkdown(handout)).toUtf8();
    saveBytes(bytes, path);
}

} // namespace paretoscope
