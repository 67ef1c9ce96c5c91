#include "core/results/outage_report.h"

#include "core/io/common/writing.h"
#include "core/io/results/results.h"
#include "core/io/results/terminal_text.h"
#include "core/io/text/json.h"
#include "core/model/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <ostream>

namespace paretoscope {
namespace {

std::string_view wordFor(Outage::Effect effect) {
    constexpr std::array<std::string_view, 6> words{"cuts", "worsens", "unknown", "none", "unused", "terminal"};
    return words[static_cast<int>(effect)];
}

std::string_view itemWordOf(const OutageStudy& study) {
    return study.failing() == Owner::arcs ? "arc" : "node";
}

bool hasLoss(const Outage& outage) {
    return outage.effect == Outage::Effect::worsens || outage.effect == Outage::Effect::none ||
           outage.effect == Outage::Effect::unused;
}

std::string consequenceOf(const Outage& outage, const std::vector<Objective>& objectives) {
    if (outage.effect != Outage::Effect::worsens)
        return outage.reason ? english(*outage.reason) : "other solutions are as good";
    std::vector<std::string> changes(objectives.size());
    for (std::size_t k = 0; k < objectives.size(); ++k)
        changes[k] = fmt::format("{} {:.8g} → {:.8g}", objectives[k].name, outage.before[k], outage.after[k]);
    return listOf(changes, changes.size());
}

} // namespace

void writeOutagesTable(std::ostream& out, const OutageStudy& study, const std::vector<Outage>& outages) {
    const auto solved =
        std::span(outages.begin(), std::ranges::lower_bound(outages, Outage::Effect::unused, {}, &Outage::effect));
    std::size_t width = itemWordOf(study).size();
    for (const Outage& outage : solved)
        width = std::max(width, printedWidth(study.nameOf(outage.item)));
    const auto writeRow = [&](const std::string& rank, const std::string& name, const std::string& loss,
                              const std::string& rest) {
        out << printable(fmt::format("{:>4}  {}{}  {:>9}  {}", rank, name, std::string(width - printedWidth(name), ' '),
                                     loss, rest))
            << '\n';
    };
    writeRow("#", std::string(itemWordOf(study)), "loss", "what happens");
    for (const Outage& outage : solved)
        writeRow(std::to_string(&outage - outages.data() + 1), study.nameOf(outage.item),
                 hasLoss(outage) ? fmt::format("{:.1f} %", 100 * outage.loss) : std::string(wordFor(outage.effect)),
                 (outage.lostShare > 0 && hasLoss(outage)
                      ? fmt::format("its own {:.1f} % of the demand is lost; for the rest, ", 100 * outage.lostShare)
                      : "") +
                     consequenceOf(outage, study.today().frontier.objectives));
    out << fmt::format("\nThe loss is a share of today's ranges. Not solved again: {} that no efficient solution uses",
                       std::ranges::count(outages, Outage::Effect::unused, &Outage::effect));
    if (const auto terminals = std::ranges::count(outages, Outage::Effect::terminal, &Outage::effect); terminals > 0)
        out << fmt::format(", and {} that the question is about", terminals);
    out << (lacksPoints(study.today().status) ? ". The frontiers are approximate.\n" : ".\n");
}

void writeOutagesCsv(std::ostream& out, const OutageStudy& study, const std::vector<Outage>& outages) {
    const std::vector<Objective>& objectives = study.today().frontier.objectives;
    out << itemWordOf(study) << ",name,effect,loss,demand lost";
    for (const Objective& objective : objectives)
        out << ',' << csvText(objective.name + " before") << ',' << csvText(objective.name + " after");
    for (const Outage& outage : outages) {
        out << '\n'
            << outage.item + 1 << ',' << csvText(study.nameOf(outage.item)) << ',' << wordFor(outage.effect) << ','
            << (hasLoss(outage) ? toArgument(outage.loss) : "") << ',' << toArgument(outage.lostShare);
        for (std::size_t k = 0; k < objectives.size(); ++k)
            out << (outage.after.empty() ? ",," : fmt::format(",{},{}", outage.before[k], outage.after[k]));
    }
    out << '\n';
}

void writeOutagesJson(std::ostream& out, const OutageStudy& study, const std::vector<Outage>& outages) {
    std::vector<std::string> names;
    for (const Objective& objective : study.today().frontier.objectives)
        names.push_back(objective.name);
    out << fmt::format("{{\"status\": \"{}\", \"objectives\": {},\n \"failures\": [", nameOf(study.today().status),
                       jsonStrings(names));
    for (const Outage& outage : outages) {
        out << fmt::format("{}\n  {{\"{}\": {}, \"name\": {}, \"effect\": \"{}\"", &outage == outages.data() ? "" : ",",
                           itemWordOf(study), outage.item + 1, jsonString(study.nameOf(outage.item)),
                           wordFor(outage.effect));
        if (hasLoss(outage))
            out << fmt::format(R"(, "loss": {})", outage.loss);
        if (outage.lostShare > 0)
            out << fmt::format(R"(, "demand_lost": {})", outage.lostShare);
        if (!outage.after.empty())
            out << fmt::format(R"(, "before": [{}], "after": [{}])", fmt::join(outage.before, ", "),
                               fmt::join(outage.after, ", "));
        if (outage.reason)
            out << R"(, "reason": )" << jsonString(english(*outage.reason));
        std::vector<std::string> points(outage.frontier.points.size());
        std::ranges::transform(outage.frontier.points, points.begin(),
                               [](const std::vector<double>& z) { return fmt::format("[{}]", fmt::join(z, ", ")); });
        if (!points.empty())
            out << fmt::format(R"(, "points": [{}])", fmt::join(points, ", "));
        out << '}';
    }
    out << "]}\n";
}

} // namespace paretoscope
