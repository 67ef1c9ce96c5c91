#include "core/question/objective_limits.h"

#include "core/model/names.h"
#include "core/model/rational.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {

bool limitsAnything(const Limits& limits) {
    return std::ranges::any_of(limits, [](const std::optional<double>& limit) { return limit.has_value(); });
}

std::optional<std::pair<std::string, double>> splitLimit(std::string_view text) {
    const std::size_t sign = text.rfind('=');
    const std::optional<Decimal> number =
        sign == std::string_view::npos ? std::nullopt : Decimal::parse(trimmed(text.substr(sign + 1)));
    if (!number || !std::isfinite(number->toDouble()))
        return std::nullopt;
    return std::pair(std::string(trimmed(text.substr(0, sign))), number->toDouble());
}

std::vector<std::string> spellLimits(const std::vector<Objective>& objectives, const Limits& limits) {
    std::vector<std::string> spellings;
    for (std::size_t k = 0; k < limits.size(); ++k)
        if (limits[k])
            spellings.push_back(objectives[k].name + "=" + Decimal::fromDouble(*limits[k]).toString());
    return spellings;
}

Limits resolveLimits(const std::vector<std::string>& spellings, const std::vector<Objective>& objectives) {
    Limits limits(spellings.empty() ? 0 : objectives.size());
    for (const std::string& spelling : spellings) {
        const std::optional<std::pair<std::string, double>> limit = splitLimit(spelling);
        if (!limit)
            fail(Code::badQuestion, {}, Core::tr("the limit “%1” should be like “cost=500”"), excerpt(spelling));
        auto named = std::ranges::find(objectives, limit->first, &Objective::name);
        if (named == objectives.end())
            named = std::ranges::find_if(objectives,
                                         [&](const Objective& own) { return sameName(own.name, limit->first); });
        if (named == objectives.end())
            fail(Code::badQuestion, {}, Core::tr("%1 has a limit, but is not one of the objectives"),
                 excerpt(limit->first));
        std::optional<double>& own = limits[named - objectives.begin()];
        if (!own || signOf(named->sense) * (limit->second - *own) < 0)
            own = limit->second;
    }
    return limits;
}

Row limitRow(const LinearObjective& objective, double limit) {
    Row row{"limit_on_" + objective.name, objective.terms};
    (objective.sense == Sense::minimise ? row.upper : row.lower) =
        objective.constant == 0 ? limit : toDouble(rationalOf(limit) - rationalOf(objective.constant));
    return row;
}

} // namespace paretoscope
