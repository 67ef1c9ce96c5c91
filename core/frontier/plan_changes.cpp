#include "core/frontier/plan_changes.h"

#include "core/model/decimal.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// "Lyon" from open_Lyon or open(Lyon); empty for a name that does not speak of opening.
std::string siteIn(const std::string& name) {
    constexpr std::string_view verb = "open";
    if (name.size() <= verb.size() + 1 || !sameName(name.substr(0, verb.size()), verb) ||
        std::string_view("_([.").find(name[verb.size()]) == std::string_view::npos)
        return {};
    const bool isBracketed = name.ends_with(')') || name.ends_with(']');
    return name.substr(verb.size() + 1, name.size() - verb.size() - (isBracketed ? 2 : 1));
}

Message describe(const Stretch::Change& change) {
    const Stretch::Choice& variable = change.choice;
    if (variable.sort == Stretch::Choice::Sort::number)
        return makeMessage(Code::note, {}, Core::tr("%1 from %2 to %3"), excerpt(variable.name), change.from,
                           change.to);
    const bool isOn = change.to > change.from;
    const bool isSite = variable.sort == Stretch::Choice::Sort::site;
    if (const std::string site = isSite ? variable.name : siteIn(variable.name);
        isSite || !std::ranges::all_of(site, isDigit))
        return makeMessage(Code::note, {}, isOn ? Core::tr("opens %1") : Core::tr("closes %1"), excerpt(site));
    return makeMessage(Code::note, {}, isOn ? Core::tr("turns on %1") : Core::tr("turns off %1"),
                       excerpt(variable.name));
}

} // namespace

std::vector<Message> describeChanges(std::span<const Stretch::Change> changes, std::size_t most) {
    std::vector<Stretch::Change> ordered(changes.begin(), changes.end());
    std::stable_partition(ordered.begin(), ordered.end(),
                          [](const Stretch::Change& change) { return change.to > change.from; });
    std::vector<Message> words;
    for (const Stretch::Change& change : std::span(ordered).first(ordered.size() > most + 1 ? most : ordered.size()))
        words.push_back(describe(change));
    if (words.size() < ordered.size())
        words.push_back(makeMessage(Code::note, {}, Core::tr("%1 more changes"), ordered.size() - words.size()));
    return words;
}

} // namespace paretoscope
