#include "core/kinds/common/network_kinds.h"

#include "core/model/names.h"
#include "core/model/streets.h"

#include <cmath>

namespace paretoscope {

namespace {

/// A latitude and a longitude in the wrong order also have a nearest node.
void tellNearestNode(const Network& network, const std::string& name, int node, std::vector<Message>& messages) {
    const std::optional<Position> asked = locationNamed(network, name);
    const Node& found = network.nodes[node];
    if (!asked || !found.position || sameName(found.label, name) || sameName(found.id, name))
        return;
    double reach = 0;
    for (const Node& other : network.nodes)
        reach = std::max(reach, greatCircleKm(*found.position, other.position.value_or(*found.position)));
    const double km = greatCircleKm(*asked, *found.position);
    messages.push_back(makeMessage(km > reach / 4 ? Code::warning : Code::note, {},
                                   Core::tr("the node nearest to %1 is %2, which is %3 km away"), excerpt(name),
                                   excerpt(found.name()), std::round(km * 1000) / 1000));
}

} // namespace

void requireNoWaypoints(const Question& question) {
    if (!question.via.empty())
        fail(Code::badQuestion, {}, Core::tr("only a single route can be made to pass through given nodes"));
    if (question.backup != Backup::none && (question.from.empty() || question.amount))
        fail(Code::badQuestion, {}, Core::tr("only a route between two ends can have a backup"));
}

void requireEnds(const Problem& problem, const Question& question) {
    const auto& network = std::get<Network>(problem);
    for (const std::string& avoided : question.avoid) {
        const auto isAvoided = [&](const std::string& name) {
            return network.findNode(trimmed(name)) == network.nodeNamed(trimmed(avoided));
        };
        if (isAvoided(question.from) || isAvoided(question.to) || std::ranges::any_of(question.via, isAvoided))
            fail(Code::badQuestion, {}, Core::tr("%1 cannot be both visited and avoided"), excerpt(avoided));
    }
    if (!question.from.empty() && !question.to.empty())
        return;
    if (!question.from.empty() || !question.to.empty() || sendsAnAmount(problem, question))
        fail(Code::needsEnds, {}, Core::tr("choose both ends: where to start and where to arrive"));
    if (!network.forcesFlow())
        fail(Code::needsEnds, {}, Core::tr("the network has no supplies, so choose two ends"));
}

void findEnds(const Network& network, const std::string& from, const std::string& to, Result& result) {
    if (from.empty())
        return;
    result.source = network.nodeNamed(from);
    result.target = network.nodeNamed(to);
    tellNearestNode(network, from, result.source, result.messages);
    tellNearestNode(network, to, result.target, result.messages);
}

int arcNumbered(const JsonFields& file, const JsonValue& at, std::string_view number, const Network& network) {
    const double value = Decimal::parse(number).value_or(Decimal{}).toDouble();
    if (value < 1 || value > network.arcCount() || value != std::floor(value))
        file.complain(at, Core::tr("there is no arc %1; is this the result of another network?"), excerpt(number));
    return static_cast<int>(value) - 1;
}

} // namespace paretoscope
