#include "core/kinds/common/network_kinds.h"

#include <cmath>

namespace paretoscope {

void requireEnds(const Problem& problem, const Question& question) {
    if (!question.from.empty() && !question.to.empty())
        return;
    if (!question.from.empty() || !question.to.empty() || sendsAnAmount(problem, question))
        fail(Code::needsEnds, {}, Core::tr("choose both ends: where to start and where to arrive"));
    if (!std::get<Network>(problem).forcesFlow())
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
