#include "ui/export/plan_file.h"

#include "core/decide/comparison.h"
#include "core/kinds/common/paths.h"
#include "core/model/names.h"
#include "core/results/plan_geography.h"
#include "ui/common/price_wording.h"
#include "ui/decide/differences.h"
#include "ui/document/result_rows.h"
#include "ui/export/output_file.h"
#include "ui/export/workbook_file.h"

#include <cmath>

namespace paretoscope {

PlanFile::PlanFile(Document& document) : decision_(document) {
    if (!document.exploration().currentSolution())
        fail(Code::badQuestion, {}, Core::tr("there is no plan to export: the result has no solutions"));
}

QStringList PlanFile::filters() const {
    QStringList all{tr("Workbook (*.xlsx)"), tr("CSV table (*.csv)")};
    if (decision_.network() && decision_.network()->geographic) {
        all << tr("GeoJSON for maps (*.geojson)");
        if (decision_.answer->itemValues == ItemValues::onRoute)
            all << tr("GPX track (*.gpx)");
    }
    return all;
}

void PlanFile::checkPath(const QString& path) {
    if (!hasExtension(path, {u"xlsx", u"csv", u"geojson", u"gpx"}))
        fail(Code::badQuestion, {path.toStdString()}, Core::tr("the name must end in .xlsx, .csv, .geojson or .gpx"));
}

QStringList PlanFile::remarks() const {
    QStringList all = decision_.cautions() + decision_.warnings + QStringList{decision_.credit()};
    all.removeAll(QString());
    return all;
}

std::optional<DataTable> PlanFile::constraintsOrPaths() const {
    constexpr auto number = DataTable::Format::number;
    const Selection selection(*decision_.answer, decision_.location);
    if (const Network* network = decision_.network()) {
        DataTable paths{
            tr("Paths"),
            {{tr("origin")},
             {tr("destination")},
             {FrontierWording::heading({tr("amount").toStdString(), Sense::minimise, network->amountUnit}), number},
             {tr("path")}}};
        for (std::size_t index = 0; index < selection.paths.size(); ++index)
            for (const Demand& demand = network->demands[index]; const DemandPath& path : selection.paths[index])
                paths.rows.push_back({text(network->nodes[demand.origin].name()),
                                      text(network->nodes[demand.destination].name()), path.amount,
                                      text(describePath(*network, demand.origin, path.steps, SIZE_MAX))});
        return paths.rows.empty() ? std::nullopt : std::optional(paths);
    }
    DataTable constraints{tr("Constraints"),
                          {{tr("constraint")},
                           {tr("value"), number},
                           {tr("at least"), number},
                           {tr("at most"), number},
                           {tr("to spare"), number},
                           {tr("share used"), DataTable::Format::percentage}}};
    const auto ifFinite = [](double value) { return std::isfinite(value) ? QVariant(value) : QVariant(); };
    for (const Row& row : std::get<Program>(*decision_.answer->problem).rows) {
        const double value = evaluate(row.terms, selection.values).value;
        constraints.rows.push_back(
            {text(row.name), value, ifFinite(row.lower), ifFinite(row.upper),
             ifFinite(isBinding(row, selection.values) ? 0 : std::min(value - row.lower, row.upper - value)),
             row.upper > 0 && row.upper < infinity && row.lower < row.upper ? QVariant(value / row.upper)
                                                                            : QVariant()});
    }
    constraints.dropEmptyFields();
    return constraints.rows.empty() ? std::nullopt : std::optional(constraints);
}

DataTable PlanFile::frontier() const {
    constexpr qsizetype mostChanges = 8;
    constexpr std::size_t room = 300;
    const Answer& answer = *decision_.answer;
    const Frontier& frontier = answer.frontier();
    const ResultRows rows(answer);
    const std::optional<PriceWording> prices =
        frontier.objectiveCount() == 2 ? std::optional(PriceWording(frontier)) : std::nullopt;
    const bool isFlow = answer.itemValues == ItemValues::flows;
    DataTable table{tr("Frontier"), {{tr("point"), DataTable::Format::number}}};
    for (int k = 0; k < frontier.objectiveCount(); ++k)
        table.fields.push_back(PlanRows::fieldOf(frontier, k));
    table.fields.insert(table.fields.end(),
                        {{prices ? prices->heading() : QString(), DataTable::Format::number},
                         {tr("remark")},
                         {isFlow ? tr("change from the row above") : KindWords::of(answer.result.kind).solution}});
    const auto addRow = [&](const QVariant& number, const std::vector<double>& values, const QVariantList& rest) {
        table.rows.push_back(QVariantList{number} + QVariantList(values.begin(), values.end()) + rest);
    };
    const Location& chosen = decision_.location;
    const bool isBetween = chosen.isBlend() || chosen.alternative == Location::best;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        const Point& own = frontier.points[point];
        const bool isJoined = frontier.segmentFrom(point - 1) != nullptr;
        QStringList remarks;
        for (const auto& [holds, words] : {std::pair{point == chosen.point && !isBetween, tr("chosen")},
                                           {isJoined && !frontier.isContinuous, tr("blends with the row above")},
                                           {own.isOpen, tr("open end")},
                                           {!own.proven, tr("may be beaten")}})
            if (holds)
                remarks << words;
        addRow(point + 1.0, own.values,
               {prices && point > 0 && (isJoined || !rows.hasPlans())
                    ? QVariant(prices->figure(priceBetween(frontier, point - 1, point)))
                    : QVariant(),
                remarks.join(tr(", ")), isFlow ? rows.change(point, 0, mostChanges) : rows.solution(point, 0, room)});
        if (point == chosen.point && isBetween)
            addRow({}, valuesAt(answer.result, chosen), {QVariant(), tr("chosen"), decision_.nameOf(chosen)});
    }
    table.dropEmptyFields();
    if (!decision_.caveat().isEmpty())
        table.rows.emplace_back(table.fields.size()).back() = decision_.caveat();
    return table;
}

DataTable PlanFile::bookmarks() const {
    DataTable table{tr("Bookmarks"), {{tr("kind")}, {tr("name")}}};
    const qsizetype width = 2 + std::ssize(decision_.notebook.bookmarks);
    std::array<NameIndex, 3> names;
    std::array<std::vector<QVariantList>, 3> parts;
    std::vector<Bookmark> all = decision_.notebook.bookmarks;
    const bool areStreets = turnIntoStreets(all, *decision_.answer);
    const std::array kinds{tr("objective"), tr("open site"),
                           areStreets            ? tr("km on street")
                           : decision_.network() ? tr("arc")
                                                 : tr("variable")};
    const auto set = [&](std::size_t part, const std::string& name, double value) {
        const auto row = static_cast<std::size_t>(names[part].add(name));
        if (row == parts[part].size())
            parts[part].emplace_back(QVariantList{kinds[part], text(name)} +
                                     QVariantList(width - 2, part == 0 ? QVariant() : QVariant(0.0)));
        parts[part][row][std::ssize(table.fields) - 1] = value;
    };
    const std::vector<Objective>& asked = decision_.answer->frontier().objectives;
    for (Bookmark& bookmark : all) {
        renameItems(*decision_.problem, bookmark);
        table.fields.push_back(
            {FrontierWording::nameOf(bookmark, decision_.answer->result), DataTable::Format::number});
        for (std::size_t k = 0; k < bookmark.values.size(); ++k) {
            const auto same = std::ranges::find(asked, bookmark.objectives[k], &Objective::spelling);
            set(0, same == asked.end() ? bookmark.objectives[k] : FrontierWording::heading(*same).toStdString(),
                bookmark.values[k]);
        }
        for (const std::string& site : bookmark.open)
            set(1, site, 1);
        for (const auto& [item, amount] : bookmark.solution)
            set(2, item, amount);
    }
    for (std::vector<QVariantList>& part : parts)
        std::ranges::move(part, std::back_inserter(table.rows));
    return table;
}

DataTable PlanFile::about() const {
    DataTable table{tr("About"), {{decision_.title}}};
    for (const QString& line :
         QStringList{decision_.headline(decision_.location), decision_.questionSentence(),
                     decision_.nameOf(decision_.location), decision_.comparison(decision_.location),
                     decision_.sitesSentence(), FrontierWording::summary(decision_.answer->result)} +
             remarks())
        if (!line.isEmpty())
            table.rows.push_back({line});
    return table;
}

std::optional<Message> PlanFile::save(const QString& path) const {
    checkPath(path);
    const Answer& answer = *decision_.answer;
    const Plan plan = Planner(*answer.problem, decision_.question, answer.result).at(decision_.location);
    if (hasExtension(path, {u"geojson", u"gpx"})) {
        if (!decision_.network())
            fail(Code::badQuestion, {}, Core::tr("a linear program has no network to draw"));
        const GeographicPlan onMap{std::get<Network>(*decision_.problem), answer.result, plan,
                                   decision_.title.toStdString(),
                                   (QStringList{decision_.questionSentence()} + remarks()).join(u' ').toStdString()};
        saveBytes(QByteArray::fromStdString(hasExtension(path, {u"gpx"}) ? onMap.asGpx() : onMap.asGeoJson()), path);
        return onMap.warning();
    }

    std::vector tables{PlanRows(answer, plan, PlanRows::Purpose::computing).table};
    if (hasExtension(path, {u"csv"})) {
        // It has no other sheet to say this on.
        tables[0].fields.push_back({tr("remark")});
        for (QVariantList& row : tables[0].rows)
            row << (&row == &tables[0].rows.back() ? remarks().join(u' ') : QString());
        tables[0].dropEmptyFields();
        saveBytes(asCsv(tables[0]), path);
        return std::nullopt;
    }
    if (std::optional<DataTable> further = constraintsOrPaths())
        tables.push_back(std::move(*further));
    tables.push_back(frontier());
    if (!decision_.notebook.bookmarks.empty())
        tables.push_back(bookmarks());
    tables.push_back(about());
    saveBytes(asWorkbook(tables, decision_.title), path);
    return std::nullopt;
}

} // namespace paretoscope
