#include "ui/export/report.h"

#include "core/decide/comparison.h"
#include "core/methods/method_table.h"
#include "ui/decide/differences.h"
#include "ui/export/output_file.h"
#include "ui/export/paper.h"
#include "ui/export/report_page.h"
#include "ui/export/table.h"
#include "ui/network/network_figure.h"

#include <cmath>

namespace paretoscope {

Report::Report(Document& document, const std::optional<FigureSource>& chart)
    : decision_(document), mapSettings_(decision_.notebook.figure) {
    for (const std::vector<Message>* messages : {&document.readingNotes(), &decision_.answer->result.messages})
        for (const Message& message : *messages)
            if (!isWarning(message.code) && message.code != Code::reloaded)
                notes_ << translated(message);
    // To fit the width of a page.
    FigureSettings& settings = mapSettings_;
    std::tie(settings.width, settings.height, settings.unit, settings.dpi, settings.fontSize) =
        std::tuple(17, 8.6, FigureSettings::Unit::cm, 96, 9);
    if (!settings.title.empty())
        decision_.title = text(std::exchange(settings.title, {}));
    if (chart)
        chart_ = styledFigure(*chart, settings);
    if (!document.network())
        return;
    scene_.problem = decision_.problem;
    scene_.drawing = std::make_shared<const Drawing>(scene_.network());
    scene_.answer = decision_.answer;
    scene_.follow(decision_.question);
    scene_.follow(decision_.notebook.drawing);
    // As high as its shape needs, within what the first page has left.
    const QRectF region = scene_.drawing->isStreetMap() ? scene_.boundsOfSolutions() : scene_.bounds();
    constexpr qsizetype lettersPerLine = 92;
    constexpr double lineCm = 0.5;
    double room = 14.4;
    for (const QString& sentence : opening())
        room -= lineCm * std::ceil(static_cast<double>(sentence.size()) / lettersPerLine);
    settings.height =
        std::max(std::min({3 + 14.5 * region.height() / std::max(region.width(), 1e-12), room, 12.2}), 8.0);
    settings.fontSize = 8;
    settings.legend = true;
}

bool Report::hasPlans() const {
    return decision_.answer->result.solutions.areKept && !decision_.answer->frontier().points.empty();
}

QStringList Report::opening() const {
    QStringList sentences = decision_.cautions() + QStringList{decision_.comparison(decision_.location),
                                                               decision_.sitesSentence(), decision_.questionSentence()};
    if (!decision_.warnings.empty())
        sentences
            << (decision_.warnings.size() == 1
                    ? tr("Warning: %1").arg(decision_.warnings[0])
                    : tr("%L1 warnings bear on this; they are listed at the end.").arg(decision_.warnings.size()));
    sentences.removeAll(QString());
    return sentences;
}

NetworkScene Report::sceneAt(const Location& place) const {
    NetworkScene scene = scene_;
    const Selection selection(*decision_.answer, place);
    scene.select(&selection, {});
    return scene;
}

Figure Report::mapOf(const NetworkScene& scene) const {
    return styledFigure(networkSource(scene), mapSettings_);
}

Sheet Report::planAt(const Planner& planner, const Location& place) const {
    constexpr std::size_t mostRows = 300;
    const DataTable table = PlanRows(*decision_.answer, planner.at(place), PlanRows::Purpose::reading).table;
    const std::vector<int> decimals = table.decimals();
    Sheet sheet;
    QStringList cells;
    for (const DataTable::Field& field : table.fields)
        cells << field.title;
    sheet.add(cells);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (row == mostRows && !table.isTotal(row)) {
            cells.fill({})[0] = tr("and %L1 more").arg(table.rows.size() - 1 - mostRows);
            sheet.add(cells, Sheet::Cell::faint);
            row = table.rows.size() - 1;
        }
        for (std::size_t field = 0; field < table.fields.size(); ++field)
            cells[static_cast<qsizetype>(field)] = table.shown(row, field, decimals[field]);
        sheet.add(cells, table.isTotal(row) ? Sheet::Cell::bold : Sheet::Cell::plain);
    }
    for (std::vector<Sheet::Cell>& row : sheet.rows)
        for (std::size_t field = 0; field < row.size(); ++field)
            row[field].look |=
                table.fields[field].format == DataTable::Format::text ? Sheet::Cell::words : Sheet::Cell::plain;
    sheet.ruleBefore = static_cast<int>(sheet.rows.size()) - 1;
    return sheet;
}

Sheet Report::pointsSheet(std::size_t mostRows) const {
    Sheet sheet = ResultTable{decision_.answer, {}, false}.sheet(ResultRows::Digits::forReading, mostRows);
    sheet.title.clear();
    for (std::vector<Sheet::Cell>& row : sheet.rows)
        row.back().look |= decision_.answer->stretches.empty() ? Sheet::Cell::plain : Sheet::Cell::words;
    const Location& chosen = decision_.location;
    if (!chosen.isBlend() &&
        std::cmp_less(chosen.point, std::min(mostRows, decision_.answer->frontier().points.size())))
        for (Sheet::Cell& cell : sheet.rows[chosen.point + 1])
            cell.look |= Sheet::Cell::marked;
    return sheet;
}

std::vector<Report::Section> Report::bookmarkSections(const Planner& planner) const {
    const std::vector<Bookmark>& bookmarks = decision_.notebook.bookmarks;
    const Answer& answer = *decision_.answer;
    std::vector<Section> sections;
    if (bookmarks.size() > 1)
        sections.push_back({tr("Where the bookmarks differ"), {}, {}, {comparisonSheet(bookmarks, &answer)}});
    for (int rank = 0; rank < std::ssize(bookmarks); ++rank) {
        const Bookmark& bookmark = bookmarks[rank];
        Section& section =
            sections.emplace_back(Section{tr("Bookmark: %1").arg(FrontierWording::nameOf(bookmark, answer.result))});
        // While it is still one of the answer's solutions, the costs of its rows are known too.
        const std::optional<std::vector<double>> values =
            hasPlans() ? valuesOf(bookmark, answer.frontier().objectives) : std::nullopt;
        const std::optional<Location> place =
            values ? std::optional(nearestLocation(answer.frontier(), *values, true)) : std::nullopt;
        const auto isClose = [](double a, double b) { return std::abs(a - b) <= 1e-7 * (std::abs(a) + std::abs(b)); };
        const bool isCurrent =
            place && std::ranges::equal(*values, valuesAt(answer.result, *place), isClose) &&
            std::ranges::equal(solutionOf(*answer.problem, bookmark), Selection(answer, *place).values, isClose);
        if (values)
            section.sentences << tr("It has %1.")
                                     .arg(answer.wording.values(answer.frontier(), *values,
                                                                !isCurrent || place->isBlend()));
        section.sheets = {isCurrent ? planAt(planner, *place) : comparisonSheet({bookmark}, &answer)};
        if (scene_.problem) {
            NetworkScene scene = isCurrent ? sceneAt(*place) : scene_;
            if (!isCurrent)
                scene.select(bookmark, rank);
            scene.shownBookmark = rank;
            section.figure = mapOf(scene);
        }
    }

    QStringList changes;
    for (const Baseline& baseline : decision_.notebook.baselines)
        if (!baseline.isHidden)
            changes << changeSentence(baseline, answer.result);
    if (!changes.empty())
        sections.push_back({tr("Against the baselines"), changes});
    return sections;
}

Report::Section Report::methodSection() const {
    const Result& result = decision_.answer->result;
    Section section{tr("How this was worked out")};
    if (result.frontier.objectiveCount() > 1)
        section.sentences << tr("A solution is efficient if no other is better in one objective without being worse in "
                                "another. The chart shows those.");
    section.sentences << tr("%1. The method was “%2”, and it took %3 s.")
                             .arg(FrontierWording::summary(result), translated(findMethod(result.method)->title),
                                  formatNumber(result.stats.seconds, 2));
    if (const std::optional<Best>& best = result.best)
        section.sentences << tr("The best efficient solution has %1 = %2, at %3.")
                                 .arg(text(best->name), formatNumber(best->value, 8),
                                      decision_.answer->wording.values(result, best->location));
    for (const QString& warning : decision_.warnings)
        section.sentences << tr("Warning: %1").arg(warning);
    constexpr qsizetype mostNotes = 20;
    section.sentences << notes_.mid(std::max<qsizetype>(notes_.size() - mostNotes, 0));
    if (!decision_.credit().isEmpty())
        section.sentences << decision_.credit();
    return section;
}

QByteArray Report::asPdf() const {
    constexpr std::size_t mostPoints = 200;
    const Planner planner(*decision_.answer->problem, decision_.question, decision_.answer->result);
    std::vector<Section> sections{{decision_.title, opening(), chart_}};
    if (hasPlans() && scene_.problem)
        sections.push_back({{}, {}, mapOf(sceneAt(decision_.location))});
    if (hasPlans())
        sections.push_back({tr("The chosen solution"), {}, {}, {planAt(planner, decision_.location)}});
    std::ranges::move(bookmarkSections(planner), std::back_inserter(sections));
    if (decision_.answer->frontier().pointCount() > 1)
        sections.push_back({tr("All efficient solutions"), {}, {}, splitByRows(pointsSheet(mostPoints), 40)});
    sections.push_back(methodSection());
    return printedSections(decision_.title, static_cast<int>(sections.size()), [&](int index, Layout& layout) {
        const Section& section = sections[index];
        if (!section.heading.isEmpty())
            layout.addText(section.heading, true, index == 0 ? 2 : 1.25);
        if (index == 0)
            layout.addText(decision_.headline(decision_.location), true, 1.4);
        for (const QString& sentence : section.sentences)
            if (!sentence.isEmpty())
                layout.addText(sentence);
        if (section.figure)
            layout.addRow({*section.figure});
        layout.keepsTogether = section.figure ? layout.blocks.size() : 0;
        layout.addSheets(section.sheets);
    });
}

void Report::checkPath(const QString& path) {
    if (!hasExtension(path, {u"pdf", u"html"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .pdf or .html"));
}

void Report::save(const QString& path) const {
    checkPath(path);
    saveBytes(hasExtension(path, {u"pdf"}) ? asPdf() : ReportPage(*this).html().toUtf8(), path);
}

} // namespace paretoscope
