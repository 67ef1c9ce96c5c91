#include "core/decide/families.h"

#include "core/io/mathprog/outline.h"
#include "core/model/cell_words.h"
#include "core/model/indexed_model.h"
#include "core/model/names.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {
namespace {

/// Empty unless the name ends in brackets.
std::vector<std::string> subscriptsIn(std::string_view name, std::size_t open) {
    if (open == 0 || open == std::string_view::npos || name.back() != (name[open] == '[' ? ']' : ')'))
        return {};
    std::vector<std::string> subscripts(1);
    bool isQuoted = false;
    for (std::size_t at = open + 1; at + 1 < name.size(); ++at) {
        if (name[at] == '\'' && isQuoted && name[at + 1] == '\'')
            subscripts.back() += name[++at];
        else if (name[at] == '\'')
            isQuoted = !isQuoted;
        else if (name[at] == ',' && !isQuoted)
            subscripts.emplace_back();
        else
            subscripts.back() += name[at];
    }
    return subscripts;
}

/// The place of a day in the week or of a month in the year, by its English name or the first three letters of that.
std::optional<double> placeInCalendar(const std::string& label) {
    constexpr std::array<std::string_view, 19> names{
        "monday", "tuesday", "wednesday", "thursday", "friday", "saturday",  "sunday",  "january",  "february", "march",
        "april",  "may",     "june",      "july",     "august", "september", "october", "november", "december"};
    const std::string word = folded(label);
    const auto* found = std::ranges::find_if(names, [&](std::string_view name) { return name.starts_with(word); });
    return word.size() >= 3 && found != names.end() ? std::optional<double>(found - names.begin()) : std::nullopt;
}

bool namesTime(const std::string& name) {
    return sameName(name, "t") || hasWord(name, {"time", "times", "period", "periods", "hour", "hours", "day", "days",
                                                 "week", "weeks", "month", "months", "quarter", "quarters", "year",
                                                 "years", "horizon", "timeslice", "timesteps"});
}

/// Returns the new place of each label.
std::vector<int> putInOrder(Family::Axis& axis) {
    const auto numberOf = [](const std::string& label) {
        const std::optional<Decimal> number = Decimal::parse(label);
        return number ? std::optional(number->toDouble()) : std::nullopt;
    };
    const auto allHave = [&](const auto& keyOf) {
        return std::ranges::all_of(axis.labels, [&](const std::string& label) { return keyOf(label).has_value(); });
    };
    axis.isNumeric = allHave(numberOf);
    const bool isCalendar = allHave(placeInCalendar);
    axis.isTime = (axis.isTime || isCalendar) && axis.labels.size() > 2;
    std::vector<std::pair<double, int>> order;
    for (const std::string& label : axis.labels)
        order.emplace_back((axis.isNumeric ? numberOf(label)
                            : isCalendar   ? placeInCalendar(label)
                                           : 0)
                               .value_or(0),
                           static_cast<int>(order.size()));
    std::ranges::sort(order);
    std::vector<int> places(order.size());
    std::vector<std::string> sorted;
    for (const auto& [key, label] : order) {
        places[label] = static_cast<int>(sorted.size());
        sorted.push_back(std::move(axis.labels[label]));
    }
    axis.labels = std::move(sorted);
    return places;
}

void nameAxes(std::vector<Family>& families, const IndexedModel& model) {
    const mathprog::Script script(model.files[0].text, mathprog::Section::model);
    const mathprog::Outline outline = mathprog::outlineOf(script);
    for (Family& family : families) {
        const auto declared = outline.find(family.name);
        const auto subscripts =
            declared == outline.end() ? std::vector<mathprog::Subscript>() : mathprog::subscriptsOf(declared->second);
        for (std::size_t axis = 0; subscripts.size() == family.axes.size() && axis < subscripts.size(); ++axis) {
            const auto& [dummy, set] = subscripts[axis];
            family.axes[axis].title = set.empty() ? dummy : set;
            // In `t in TOWNS` the set says more than the dummy.
            family.axes[axis].isTime = namesTime(set) || (set.size() <= 1 && namesTime(dummy));
        }
    }
}

} // namespace

std::vector<Family> familiesOf(const Program& program) {
    std::vector<Family> families;
    NameIndex known;
    std::vector<std::vector<NameIndex>> labels;
    for (int variable = 0; variable < program.variableCount(); ++variable) {
        const std::string& name = program.variables[variable].name;
        const std::size_t open = name.find_first_of("[(");
        const std::vector<std::string> subscripts = subscriptsIn(name, open);
        if (subscripts.empty())
            continue;
        const int index = known.add(name.substr(0, open + 1) + std::to_string(subscripts.size()));
        if (index == std::ssize(families)) {
            families.push_back({name.substr(0, open), std::vector<Family::Axis>(subscripts.size())});
            labels.emplace_back(subscripts.size());
        }
        Family::Member& member = families[index].members.emplace_back(Family::Member{{}, variable});
        for (std::size_t axis = 0; axis < subscripts.size(); ++axis)
            member.labels.push_back(labels[index][axis].add(subscripts[axis]));
    }
    if (program.model)
        nameAxes(families, *program.model);
    for (std::size_t index = 0; index < families.size(); ++index) {
        Family& family = families[index];
        for (std::size_t axis = 0; axis < family.axes.size(); ++axis) {
            family.axes[axis].labels = labels[index][axis].names();
            const std::vector<int> places = putInOrder(family.axes[axis]);
            for (Family::Member& member : family.members)
                member.labels[axis] = places[member.labels[axis]];
        }
    }
    std::erase_if(families, [](const Family& family) { return family.members.size() < 2; });
    return families;
}

int FamilyGrid::Line::variableAt(int label) const {
    const auto found = std::ranges::lower_bound(members, std::pair(label, 0));
    return found != members.end() && found->first == label ? found->second : -1;
}

FamilyGrid::FamilyGrid(const Family& family, int acrossAxis) : across(acrossAxis), down(family.axes.size()) {
    std::iota(down.begin(), down.end(), 0);
    std::erase(down, across);
    std::map<std::vector<int>, std::vector<std::pair<int, int>>> byLabels;
    for (const Family::Member& member : family.members) {
        std::vector<int> others = member.labels;
        if (across >= 0)
            others.erase(others.begin() + across);
        byLabels[others].emplace_back(across < 0 ? 0 : member.labels[across], member.variable);
    }
    for (auto& [labels, members] : byLabels) {
        std::ranges::sort(members);
        lines.push_back({labels, std::move(members)});
    }
}

int columnAxisOf(const Family& family) {
    constexpr std::size_t mostColumns = 60;
    for (int axis = static_cast<int>(family.axes.size()) - 1; axis >= 0 && family.axes.size() > 1; --axis)
        if (!family.axes[axis].isTime && family.axes[axis].labels.size() <= mostColumns)
            return axis;
    return -1;
}

} // namespace paretoscope
