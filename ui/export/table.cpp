#include "ui/export/table.h"

#include "core/frontier/clipping.h"
#include "core/io/results/results.h"
#include "core/question/fingerprint.h"
#include "ui/export/output_file.h"
#include "ui/paint/frontier_marks.h"
#include "ui/paint/sheet_text.h"

#include <sstream>

namespace paretoscope {

std::optional<ResultTable> ResultTable::cutAtLimits() const {
    if (answer->stretches.empty() || answer->result.status != Status::complete || !limitsAnything(limits))
        return std::nullopt;
    Result part = answer->result;
    if (!clip(part, limits) || part.frontier.points.empty())
        return std::nullopt;
    Request asked = request;
    std::vector<std::string> spellings = spellLimits(part.frontier.objectives, limits);
    std::ranges::copy(spellLimits(part.frontier.objectives, part.limits), std::back_inserter(spellings));
    part.limits = resolveLimits(spellings, part.frontier.objectives);
    asked.question.limits = spellLimits(part.frontier.objectives, part.limits);
    return ResultTable{
        std::make_shared<const Answer>(answer->problem, std::move(part)), {}, withSolutions, isTidy, asked};
}

Sheet ResultTable::sheet(ResultRows::Digits digits, std::size_t mostRows) const {
    if (const std::optional<ResultTable> cut = cutAtLimits())
        return cut->sheet(digits, mostRows);
    const Result& result = answer->result;
    const Frontier& frontier = result.frontier;
    Sheet sheet{tr("Efficient points")};
    sheet.readsLeftToRight = withSolutions;
    const ResultRows rows(*answer, digits);
    QStringList headings = rows.headings(tr("point"));
    sheet.add(withSolutions ? headings << tr("solution") : headings);
    int listed = 0;
    for (int index = 0; index < frontier.pointCount() && sheet.rows.size() <= mostRows; ++index) {
        const Point& point = frontier.points[index];
        if (!isWithin(result.frontier, point.values, limits))
            continue;
        ++listed;
        const QStringList cells = rows.cells(index);
        if (!withSolutions)
            sheet.add(cells);
        for (int other = 0; withSolutions && other < point.solutionCount; ++other)
            sheet.add(QStringList(cells) << rows.solution(index, other));
    }
    const auto addNote = [&](const QString& words) {
        QStringList note(sheet.columnCount());
        note[0] = words;
        sheet.add(note, Sheet::Cell::faint);
    };
    const auto lastRow = static_cast<int>(sheet.rows.size());
    if (lacksPoints(result.status))
        addNote(result.gap ? caveatOf(result) : tr("incomplete"));
    else if (listed < frontier.pointCount())
        addNote(tr("%1 of %2").arg(listed).arg(frontier.pointCount()));
    if (limitsAnything(result.limits))
        addNote(tr("only within limits"));
    if (result.isLexicographic)
        addNote(tr("chosen by priority"));
    if (result.isBestOnly)
        addNote(tr("only the best solution"));
    if (digits == ResultRows::Digits::forReading && std::ranges::any_of(frontier.points, &Point::isOpen))
        addNote(tr("° open end"));
    if (std::ssize(sheet.rows) > lastRow)
        sheet.ruleBefore = lastRow;
    return sheet;
}

void ResultTable::checkPath(const QString& path) {
    if (!hasExtension(path, {u"csv", u"json", u"tex", u"md"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .csv, .json, .tex or .md"));
}

void ResultTable::save(const QString& path) const {
    if (const std::optional<ResultTable> cut = cutAtLimits())
        return cut->save(path);
    checkPath(path);
    const QString suffix = extensionOf(path);
    if (suffix == u"tex" || suffix == u"md")
        return saveBytes(
            (suffix == u"tex" ? sheetAsLatex : sheetAsMarkdown)(sheet(ResultRows::Digits::forReading)).toUtf8(), path);
    Result shown = restricted(answer->result, limits);
    shown.solutions.areKept = shown.solutions.areKept && withSolutions;
    std::optional<Origin> origin;
    if (limitsAnything(shown.limits) || shown.isOneChosenPoint() || request.settings.prices)
        origin = Origin{request, fingerprintOf(*answer->problem, request.question)};
    std::ostringstream out;
    // Without a byte-order mark, a spreadsheet would misread names such as Łódź.
    out << (suffix == u"csv" ? "\xEF\xBB\xBF" : "");
    suffix == u"csv" ? (isTidy ? writeResultTidy : writeResultCsv)(out, *answer->problem, shown)
                     : writeResultJson(out, *answer->problem, shown, origin);
    saveBytes(QByteArray::fromStdString(out.str()), path);
}

} // namespace paretoscope
