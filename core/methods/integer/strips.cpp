#include "core/methods/integer/strips.h"

#include "core/engines/rational/rational_simplex.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// By variable, with the shortest step that is whole where it must be. Empty if there is none.
std::vector<Rational> directionMoving(const Program& cone, int variable, Run& run) {
    RationalSimplex simplex(run);
    simplex.load(SimplexBasis(LinearTask(cone, {})));
    std::vector<Rational> costs(cone.variables.size());
    for (const int sign : {-1, 1}) {
        costs[variable] = sign;
        if (simplex.minimise(costs) != RationalSimplex::Outcome::ray)
            continue;
        std::vector<Rational> direction = simplex.ray();
        mpz_class divisor = 0;
        mpz_class denominator = 1;
        for (int column = 0; column < cone.variableCount(); ++column) {
            if (cone.variables[column].integer) {
                divisor = gcd(divisor, direction[column].get_num());
                denominator = lcm(denominator, direction[column].get_den());
            }
        }
        for (Rational& part : direction)
            part = part * denominator / divisor;
        return direction;
    }
    return {};
}

} // namespace

std::vector<Strip> halvesOf(const Program& program, Strip range, double value, int depth) {
    const double below = std::clamp(std::floor(value), range.lower, range.upper - 1);
    const Strip down{range.variable, range.lower, below};
    const Strip up{range.variable, below + 1, range.upper};
    const bool isAdrift = depth > 100 + 2 * program.variableCount();
    if (isAdrift ? below - range.lower < range.upper - below : value < below + 0.5)
        return {down, up};
    return {up, down};
}

std::vector<Strip> stripsAcross(Program program, int variable, bool keepsAll, Run& run) {
    for (Row& objective : std::span(program.rows).last(program.objectives.size()))
        std::tie(objective.lower, objective.upper) = std::pair(-infinity, infinity);
    std::vector<Strip> bounds;
    const auto flatten = [&](auto& item) {
        bounds.push_back({static_cast<int>(bounds.size()), item.lower, item.upper});
        constexpr double wide = 1000;
        if (item.lower < -wide && item.upper > wide)
            std::tie(item.lower, item.upper) = std::pair(-infinity, infinity);
        if (item.upper - item.lower > wide)
            std::abs(item.lower) > std::abs(item.upper) ? item.lower = -infinity : item.upper = infinity;
        for (double* bound : {&item.lower, &item.upper})
            *bound = std::isfinite(*bound) ? 0 : *bound;
    };
    std::ranges::for_each(program.variables, flatten);
    std::ranges::for_each(program.rows, flatten);
    for (Row& objective : std::span(program.rows).last(program.objectives.size()))
        objective.lower = 0;
    const std::vector<Rational> direction = directionMoving(program, variable, run);
    if (direction.empty())
        return {};
    const auto effects = std::span(direction).last(program.objectives.size());
    const bool ties = std::ranges::count(effects, 0) == std::ssize(effects);
    if (keepsAll && ties)
        return {};

    std::vector<Strip> strips;
    bool isWholeLine = ties;
    for (const Strip& own : bounds) {
        const Rational& step = direction[own.variable];
        const double from = step > 0 ? own.lower : own.upper;
        isWholeLine = isWholeLine && (step == 0 || (own.lower == -infinity && own.upper == infinity));
        if (step == 0 || !std::isfinite(from))
            continue;
        const bool isWhole = own.variable < program.variableCount() && program.variables[own.variable].integer;
        const double to = toDouble(rationalOf(from) + step - (isWhole ? sgn(step) : 0));
        const double far = isWhole ? to : to + sgn(step) * tolerance::feasibility * std::abs(to);
        if (std::abs(far - from) >= own.upper - own.lower)
            return {};
        strips.push_back({own.variable, std::min(from, far), std::max(from, far)});
    }
    // Along a line that changes no objective, any stretch of one step will do.
    if (isWholeLine)
        strips.push_back({variable, 0, toDouble(abs(direction[variable])) - 1});
    return strips;
}

} // namespace paretoscope
