#include "tests/support/mixed_problems.h"

#include "tests/support/enumeration.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace paretoscope::testing {
namespace {

using Values = std::vector<double>;

Values minimisedAt(const Frontier& frontier, int point) {
    Values z(frontier.objectives.size());
    for (int k = 0; k < frontier.objectiveCount(); ++k)
        z[k] = frontier.minimised(point, k);
    return z;
}

Values between(Values from, const Values& to, double share) {
    for (std::size_t k = 0; k < from.size(); ++k)
        from[k] = std::lerp(from[k], to[k], share);
    return from;
}

/// Whether some place on the chain is at most the limits in both objectives.
bool chainReaches(const Points& chain, double first, double second) {
    for (std::size_t index = 0; index < chain.size(); ++index) {
        const Values& z = chain[index];
        if (z[1] > second)
            continue;
        if (index == 0)
            return z[0] <= first;
        const Values& before = chain[index - 1];
        return between(before, z, (before[1] - second) / (before[1] - z[1]))[0] <= first;
    }
    return false;
}

bool anyReaches(const std::vector<Points>& chains, double first, double second) {
    return std::ranges::any_of(chains, [&](const Points& chain) { return chainReaches(chain, first, second); });
}

std::vector<Points> piecesOf(const Frontier& frontier) {
    std::vector<Points> pieces;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        pieces.push_back({minimisedAt(frontier, point)});
        if (const Segment* segment = frontier.segmentFrom(point))
            pieces.back().push_back(minimisedAt(frontier, segment->to));
    }
    return pieces;
}

Points samplesOf(const std::vector<Points>& chains) {
    Points samples;
    for (const Points& chain : chains) {
        for (std::size_t index = 0; index < chain.size(); ++index) {
            samples.push_back(chain[index]);
            for (const double share : {0.03, 0.29, 0.53, 0.71, 0.97})
                if (index > 0)
                    samples.push_back(between(chain[index - 1], chain[index], share));
        }
    }
    return samples;
}

bool sharePlan(const Program& program, const Values& a, const Values& b) {
    for (int variable = 0; variable < program.variableCount(); ++variable)
        if (program.variables[variable].integer &&
            (a[variable] != b[variable] || a[variable] != std::rint(a[variable])))
            return false;
    return true;
}

/// A convex frontier is within its gap if its best weighted sums are.
bool hullReaches(const Points& vertices, const Values& z) {
    Dice dice(1);
    for (int trial = 0; trial < 200; ++trial) {
        Values weights(z.size());
        std::ranges::generate(weights, [&] { return std::exp2(dice.between(-80, 0) / 10.0); });
        const auto weigh = [&](const Values& v) {
            return std::inner_product(v.begin(), v.end(), weights.begin(), 0.0);
        };
        if (weigh(std::ranges::min(vertices, {}, weigh)) > weigh(z))
            return false;
    }
    return true;
}

} // namespace

Program randomMixed(Dice& dice, int integers, int amounts, int objectives) {
    Program program;
    for (int index = 0; index < integers + amounts; ++index) {
        const bool isWhole = index < integers;
        program.variables.push_back({(isWhole ? "y" : "x") + std::to_string(index), dice.oneIn(5) ? -1.0 : 0.0,
                                     static_cast<double>(isWhole ? dice.between(1, 2) : dice.between(1, 6)), isWhole});
    }
    for (int row = dice.between(1, 4); row > 0; --row)
        program.rows.push_back({"r" + std::to_string(row), randomTerms(dice, program.variableCount(), 2), -infinity,
                                static_cast<double>(dice.between(-1, 8))});
    for (int k = 0; k < objectives; ++k) {
        LinearObjective& objective = program.objectives.emplace_back(
            LinearObjective{"z" + std::to_string(k + 1), dice.oneIn(3) ? Sense::maximise : Sense::minimise});
        for (int variable = 0; variable < program.variableCount(); ++variable)
            objective.terms.push_back({variable, (dice.oneIn(2) ? 1.0 : -1.0) * dice.between(1, 6)});
        objective.constant = dice.oneIn(3) ? dice.between(-50, 50) : 0;
    }
    return program;
}

Program randomDepots(Dice& dice, int sites, int customers, double bigM, double penalty) {
    Program program;
    program.objectives = {{"cost"}, {"co2"}};
    const auto costing = [&](Variable variable, double cost, double emissions) {
        const int index = program.variableCount();
        variable.name += std::to_string(index);
        program.variables.push_back(std::move(variable));
        program.objectives[0].terms.push_back({index, cost});
        program.objectives[1].terms.push_back({index, emissions});
        return index;
    };
    for (int customer = 0; customer < customers; ++customer) {
        const double demand = dice.between(10, 200) / 10.0;
        program.rows.push_back({"demand" + std::to_string(customer), {}, demand, demand});
        if (penalty > 0)
            program.rows.back().terms.push_back({costing({"short"}, penalty, 1), 1});
    }
    for (int site = 0; site < sites; ++site) {
        const int open = costing({"open_", 0, 1, true}, dice.between(2000, 20000) / 100.0, dice.between(1, 60));
        Row capacity{"capacity" + std::to_string(site),
                     {{open, -std::max<double>(bigM, dice.between(8, 20) * customers)}},
                     -infinity,
                     0};
        for (int customer = 0; customer < customers; ++customer) {
            capacity.terms.push_back({costing({"x"}, dice.between(100, 2000) / 100.0, dice.between(1, 30) / 3.0), 1});
            program.rows[customer].terms.push_back(capacity.terms.back());
        }
        program.rows.push_back(std::move(capacity));
    }
    return program;
}

std::vector<Program> plansOf(const Program& program) {
    Program wholePart;
    std::ranges::copy_if(program.variables, std::back_inserter(wholePart.variables), &Variable::integer);
    std::vector<Program> plans;
    for (const Values& fixed : wholeSolutions(wholePart)) {
        auto value = fixed.begin();
        for (Variable& variable : plans.emplace_back(program).variables)
            if (variable.integer)
                variable.lower = variable.upper = *value++;
    }
    return plans;
}

std::vector<Points> chainsOf(const Program& program) {
    std::vector<Points> chains;
    for (const Program& plan : plansOf(program)) {
        const Frontier frontier = exactFrontierOf(plan).frontier;
        Points chain(frontier.points.size());
        for (int point = 0; point < frontier.pointCount(); ++point)
            chain[point] = minimisedAt(frontier, point);
        if (!chain.empty())
            chains.push_back(std::move(chain));
    }
    return chains;
}

QString differenceInShape(const Result& result, const std::vector<Points>& chains) {
    if (result.status != (chains.empty() ? Status::infeasible : Status::complete))
        return QString("status %1").arg(static_cast<int>(result.status));
    const Frontier& frontier = result.frontier;
    const std::vector<Points> pieces = piecesOf(frontier);
    const auto margin = [](double value, double share) { return value + share * (1 + std::abs(value)); };
    constexpr double accuracy = 1e-7;
    for (const Values& z : samplesOf(chains))
        if (!anyReaches(pieces, margin(z[0], accuracy), margin(z[1], accuracy)))
            return "lacks " + describe({z});
    for (const Values& z : samplesOf(pieces))
        if (!anyReaches(chains, margin(z[0], accuracy), margin(z[1], accuracy)))
            return "no plan has " + describe({z});

    // Along a steep edge, the slack in one objective buys something in the other, but less than the lead.
    const auto isBeaten = [&](const Values& z, double lead) {
        constexpr double tie = 1e-12;
        return anyReaches(chains, z[0] + tie, margin(z[1], -lead)) ||
               anyReaches(chains, margin(z[0], -lead), z[1] + tie);
    };
    for (int point = 0; point < frontier.pointCount(); ++point) {
        const Values& z = pieces[point][0];
        const bool isOpen = frontier.points[point].isOpen;
        if (isOpen ? !isBeaten({margin(z[0], 1e-13), margin(z[1], 1e-13)}, 1e-11) : isBeaten(z, 1e-4))
            return describe({z}) + (isOpen ? " is open, but efficient" : " is dominated");
        const Segment* segment = frontier.segmentFrom(point);
        if (segment && isBeaten(between(z, pieces[point][1], 0.47), 1e-4))
            return "the segment from " + describe({z}) + " is dominated";
        if (segment && describe({z}) == describe({pieces[point][1]}))
            return "a sliver at " + describe({z});
    }
    return {};
}

QString differenceFromChains(const Program& program, const Result& result, const std::vector<Points>& chains) {
    if (QString fault = differenceInShape(result, chains); !fault.isEmpty())
        return fault;
    for (int point = 0; point < result.frontier.pointCount(); ++point)
        if (const Segment* segment = result.frontier.segmentFrom(point);
            !sharePlan(program, vectorAt(result, {point}), vectorAt(result, {segment ? segment->to : point})))
            return "no one plan stands behind " + describe({result.frontier.points[point].values});
    return brokenRowIn(program, result);
}

Points samplesOf(const Frontier& frontier) {
    return samplesOf(piecesOf(frontier));
}

QString breachOfGap(const Result& result, const Points& attainable) {
    if (result.status != Status::complete && !result.gap)
        return "it states no gap";
    const Frontier& frontier = result.frontier;
    const std::vector<Points> pieces = piecesOf(frontier);
    Points points(pieces.size());
    std::ranges::transform(pieces, points.begin(), [](const Points& piece) { return piece[0]; });
    for (const Values& z : attainable) {
        Values worse = z;
        for (std::size_t k = 0; k < z.size(); ++k)
            worse[k] += (result.gap ? result.gap->share * result.gap->ranges[k] : 0) + 1e-7 * (1 + std::abs(z[k]));
        const auto isAsGood = [&](const Values& point) { return std::ranges::equal(point, worse, std::less_equal()); };
        if (!(z.size() == 2           ? anyReaches(pieces, worse[0], worse[1])
              : frontier.isContinuous ? hullReaches(points, worse)
                                      : std::ranges::any_of(points, isAsGood)))
            return describe({z}) + " beats " + describe(points);
    }
    return {};
}

} // namespace paretoscope::testing
