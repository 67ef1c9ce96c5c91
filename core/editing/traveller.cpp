#include "core/editing/traveller.h"

#include "core/editing/connected.h"
#include "core/editing/guess.h"
#include "core/editing/revision.h"
#include "core/model/names.h"
#include "core/model/streets.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace paretoscope {
namespace {

/// The straight pieces of streets, each with its direction. Unlike arcs, they are the same for every traveller.
class StreetPieces {
public:
    void add(const Network& network, int arc) {
        const Polyline course = courseOf(network, arc);
        for (std::size_t next = 1; next < course.size(); ++next) {
            pieces_.insert(pieceOf(course[next - 1], course[next]));
            if (network.arcs[arc].twoWay)
                pieces_.insert(pieceOf(course[next], course[next - 1]));
        }
    }

    bool overlap(const Network& network, int arc) const {
        const Polyline course = pieces_.empty() ? Polyline() : courseOf(network, arc);
        for (std::size_t next = 1; next < course.size(); ++next)
            if (pieces_.contains(pieceOf(course[next - 1], course[next])) ||
                (network.arcs[arc].twoWay && pieces_.contains(pieceOf(course[next], course[next - 1]))))
                return true;
        return false;
    }

private:
    static std::array<double, 4> pieceOf(Position from, Position to) { return {from.x, from.y, to.x, to.y}; }

    std::set<std::array<double, 4>> pieces_;
};

int countEditedArcs(const Network& present, const Network& unedited) {
    const std::vector<int> originals = Matching(unedited, present).arcs;
    std::vector<bool> isEdited(originals.size());
    for (const Column& original : unedited.columns) {
        const int column = present.findColumn(original.name);
        for (int arc = 0; arc < present.arcCount(); ++arc)
            if (originals[arc] < 0 || present.arcs[arc].twoWay != unedited.arcs[originals[arc]].twoWay ||
                (column >= 0 && present.columns[column].formula.empty() &&
                 present.columns[column].spelling(arc) != original.spelling(originals[arc])))
                isEdited[arc] = true;
    }
    return static_cast<int>(std::ranges::count(isEdited, true));
}

/// Ends that a route still joins stay where they are. Otherwise they go to the largest part of the map.
void moveEnds(const Network& before, const Network& after, Question& question, std::vector<Message>& warnings) {
    std::vector<std::string*> ends{&question.from, &question.to};
    for (std::string& waypoint : question.via)
        ends.push_back(&waypoint);
    std::erase_if(ends, [&](const std::string* name) { return before.findNode(trimmed(*name)) < 0; });
    const std::vector<int> parts = connectedParts(after, question.undirected);
    std::set<int> partsOfEnds;
    for (const std::string* name : ends) {
        const int node = after.findNode(trimmed(*name));
        partsOfEnds.insert(node < 0 ? -1 : parts[node]);
    }
    if (partsOfEnds.size() <= 1 && !partsOfEnds.contains(-1))
        return;
    Network reachable = after;
    const std::vector<bool> isInside = largestConnectedPart(after, question.undirected);
    for (int node = 0; node < reachable.nodeCount(); ++node)
        reachable.nodes[node].enabled = isInside[node];
    for (std::string* name : ends) {
        const int was = before.findNode(trimmed(*name));
        const int is = after.findNode(trimmed(*name));
        const Position start = before.nodes[was].position.value_or(Position{});
        const int nearest = is >= 0 && isInside[is] ? -1 : nearestNode(reachable, start);
        if (nearest < 0)
            continue;
        *name = uniqueName(after, nearest);
        constexpr double sameSpotKm = 0.05;
        if (const double km = greatCircleKm(start, after.nodes[nearest].position.value_or(start)); km > sameSpotKm)
            warnings.push_back(makeMessage(
                Code::warning, {},
                Core::tr("%1 is cut off for this traveller, so %2 takes its place, which is %3 km away"),
                excerpt(junctionName(before, was)), excerpt(junctionName(after, nearest)), std::round(100 * km) / 100));
    }
}

} // namespace

std::vector<Message> changeTraveller(NetworkEditor& edit, const Network& unedited, Network revised) {
    const Network before = edit.network;
    StreetPieces closed;
    std::vector<int> closedArcs;
    const std::vector<int> survivors = Matching(before, unedited).arcs;
    for (int arc = 0; arc < unedited.arcCount(); ++arc) {
        if (survivors[arc] < 0 || !before.arcs[survivors[arc]].enabled) {
            closedArcs.push_back(arc);
            closed.add(unedited, arc);
        }
    }

    std::vector<Message> warnings = reloadNetwork(edit, std::move(revised));
    // For another traveller nearly every row differs, which is no news.
    std::erase_if(warnings, [](const Message& message) { return !isWarning(message.code); });
    Network& after = edit.network;
    StreetPieces stillClosed;
    for (int arc = 0; arc < after.arcCount(); ++arc) {
        if (closed.overlap(after, arc)) {
            after.arcs[arc].enabled = false;
            stillClosed.add(after, arc);
        }
    }
    if (const auto lost =
            std::ranges::count_if(closedArcs, [&](int arc) { return !stillClosed.overlap(unedited, arc); });
        lost > 0)
        warnings.push_back(makeMessage(Code::warning, {},
                                       Core::tr("ways that you closed and this traveller cannot use: %1; they will be "
                                                "open again for the next traveller, unless you go back by Undo"),
                                       static_cast<int>(lost)));
    if (const int edited = countEditedArcs(before, unedited); edited > 0)
        warnings.push_back(makeMessage(Code::warning, {},
                                       Core::tr("arcs that you added or changed, which this traveller gets as the "
                                                "extract has them: %1; Undo brings yours back"),
                                       edited));
    moveEnds(before, after, edit.question, warnings);
    // Those that are on this traveller's ways have been kept as nodes.
    std::erase_if(edit.question.avoid, [&](const std::string& name) { return after.findNode(trimmed(name)) < 0; });
    return warnings;
}

} // namespace paretoscope
