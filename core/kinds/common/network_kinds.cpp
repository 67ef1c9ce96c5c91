#include "core/kinds/common/network_kinds.h"

#include "core/model/names.h"

#include <cmath>

namespace paretoscope {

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
}

int arcNumbered(const JsonFields& file, const JsonValue& at, std::string_view number, const Network& network) {
    const double value = Decimal::parse(number).value_or(Decimal{}).toDouble();
    if (value < 1 || value > network.arcCount() || value != std::floor(value))
        file.complain(at, Core::tr("there is no arc %1; is this the result of another network?"), excerpt(number));
    return static_cast<int>(value) - 1;
}

} // namespace paretoscope
