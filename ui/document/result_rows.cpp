#include "ui/document/result_rows.h"

#include "core/frontier/plan_changes.h"

#include <map>

namespace paretoscope {
namespace {

std::string withEveryDigit(double value) {
    return typedNumber(Decimal::fromDouble(value)).toStdString();
}

std::string withFewDigits(double value) {
    return formatNumber(value, 5).toStdString();
}

} // namespace

QStringList ResultRows::headings(const QString& ofNumbers) const {
    QStringList all{ofNumbers};
    for (const Objective& objective : answer_.frontier().objectives)
        all << FrontierWording::heading(objective);
    if (hasPlans())
        all << (!answer_.chargedSites.empty()             ? tr("plan: open sites")
                : answer_.itemValues == ItemValues::flows ? tr("plan")
                                                          : tr("integer plan"));
    return all;
}

QString ResultRows::cell(int point, int column) const {
    const Point& own = answer_.frontier().points[point];
    if (column == 0)
        return (own.isOpen ? tr("%1°") : own.proven ? QStringLiteral("%1") : tr("%1?")).arg(point + 1);
    if (column > answer_.frontier().objectiveCount())
        return plan(point, digits_ == Digits::forComputing ? SIZE_MAX - 1 : 3);
    const double value = own.values[column - 1];
    return digits_ == Digits::forComputing ? text(withEveryDigit(value)) : answer_.wording.value(column - 1, value);
}

QStringList ResultRows::cells(int point) const {
    QStringList all;
    for (int column = 0; column < columnCount(); ++column)
        all << cell(point, column);
    return all;
}

QString ResultRows::plan(int point, std::size_t mostChanges) const {
    const Stretch& stretch = stretchAt(answer_.stretches, point);
    QStringList changes;
    const bool listsSites = !answer_.chargedSites.empty();
    // Inside a segment, since at its end a site may just have run empty.
    if (listsSites)
        for (const std::string& site :
             answer_.solutions->openSites({stretch.first, stretch.last > stretch.first ? 0.5 : 0}))
            changes << text(site);
    for (const Message& change :
         point == stretch.first && !listsSites ? describeChanges(stretch.changes, mostChanges) : std::vector<Message>())
        changes << translatedWords(change);
    return changes.empty() ? QString::number(stretch.plan + 1)
                           : tr("%1: %2").arg(QString::number(stretch.plan + 1), changes.join(tr(", ")));
}

QString ResultRows::change(int point, int alternative, qsizetype mostArcs) const {
    if (!answer_.result.solutions.areKept)
        return tr("not kept");
    const Location here{point, 0, alternative};
    const std::vector<std::string> open = answer_.solutions->openSites(here);
    const std::vector<Entry> flows = answer_.solutions->byItem(here);
    QStringList parts;
    if (point == 0) {
        if (!open.empty())
            parts << tr("open: %1").arg(text(listOf(open, SIZE_MAX)));
        return (parts << tr("arcs in use: %L1").arg(flows.size())).join(tr("; "));
    }
    const std::vector<std::string> openBefore = answer_.solutions->openSites({point - 1});
    for (const auto& [words, these, others] :
         {std::tuple{tr("opens %1"), &open, &openBefore}, {tr("closes %1"), &openBefore, &open}}) {
        std::vector<std::string> sites = *these;
        std::erase_if(sites, [own = others](const std::string& site) { return std::ranges::count(*own, site) > 0; });
        if (!sites.empty())
            parts << words.arg(text(listOf(sites, SIZE_MAX)));
    }

    // Each direction of a two-way arc counts apart.
    std::map<std::pair<int, bool>, double> byLink;
    double largest = 0;
    for (const auto& [sign, entries] : {std::pair{1, flows}, {-1, answer_.solutions->byItem({point - 1})}}) {
        for (const auto& [arc, flow] : entries) {
            byLink[{arc, flow < 0}] += sign * std::abs(flow);
            largest = std::max(largest, std::abs(flow));
        }
    }
    std::vector<std::pair<std::pair<int, bool>, double>> changes(byLink.begin(), byLink.end());
    std::erase_if(changes, [&](const auto& one) { return std::abs(one.second) <= 1e-9 * largest; });
    std::ranges::stable_sort(changes, std::greater(), [](const auto& one) {
        return std::pair(static_cast<float>(std::abs(one.second)), one.second > 0);
    });
    const auto& network = std::get<Network>(*answer_.problem);
    QStringList arcs;
    for (const auto& [link, amount] : std::span(changes).first(std::min<qsizetype>(std::ssize(changes), mostArcs))) {
        const Arc& arc = network.arcs[link.first];
        const int from = link.second ? arc.head : arc.tail;
        const QString name = answer_.result.kind == Kind::demands
                                 ? answer_.nameOf(link.first)
                                 : text(network.nodes[from].name() + "→" + network.nodes[arc.otherEnd(from)].name() +
                                        network.tagOf(link.first));
        arcs << tr("%1 %2", "an arc, and the change of its flow").arg(name, formatChange(amount));
    }
    if (std::ssize(changes) > mostArcs)
        arcs << tr("and %L1 more").arg(std::ssize(changes) - mostArcs);
    if (!arcs.empty())
        parts << arcs.join(tr(", "));
    return parts.empty() ? tr("the same flows") : parts.join(tr("; "));
}

QString ResultRows::solution(int point, int alternative, std::size_t room) const {
    if (!answer_.result.solutions.areKept)
        return tr("not kept");
    const std::string description = answer_.solutions->describe(
        {point, 0, alternative}, room, digits_ == Digits::forComputing ? withEveryDigit : withFewDigits);
    const std::vector<std::string> open =
        hasPlans() ? std::vector<std::string>() : answer_.solutions->openSites({point, 0, alternative});
    return description.empty() ? tr("all 0")
           : open.empty()      ? text(description)
                               : tr("open: %1; %2").arg(text(listOf(open, SIZE_MAX)), text(description));
}

} // namespace paretoscope
