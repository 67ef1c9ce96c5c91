#include "core/methods/many/basis_survey.h"

#include <random>

namespace paretoscope {

std::vector<std::vector<double>> BasisSurvey::costsOf(const LinearTask& task, const StandardForm& form) {
    std::vector<std::vector<double>> all;
    for (const LinearObjective& objective : task.objectives) {
        std::vector<double>& costs = all.emplace_back(form.variableCount());
        for (const Term& term : objective.terms)
            costs[term.variable] = term.coefficient * form.unit[term.variable];
        const double unit = typicalUnit(costs);
        for (double& cost : costs)
            cost /= unit;
    }
    return all;
}

BasisSurvey::BasisSurvey(const LinearTask& task, const std::vector<BasisStatus>& first)
    : basis_(task), shift_(task.program.rows.size()), region_(task.objectives.size()) {
    const StandardForm& form = basis_.form();
    for (std::vector<double>& costs : costsOf(task, form))
        reduced_.emplace_back(std::move(costs));
    basis_.restore(first);
    basis_.refresh();
    std::minstd_rand random;
    for (int position = 0; position < form.rowCount(); ++position) {
        const int variable = basis_.basicAt(position);
        const double size = 1 + static_cast<double>(random()) / std::minstd_rand::max();
        const bool isNearUpper =
            form.upper[variable] - basis_.value(variable) < basis_.value(variable) - form.lower[variable];
        if (form.lower[variable] < form.upper[variable])
            form.forEachInColumn(variable,
                                 [&](int row, double entry) { shift_[row] += entry * (isNearUpper ? -size : size); });
    }
}

auto BasisSurvey::survey(const std::vector<BasisStatus>& statuses, const WeightRegion::Vector& near)
    -> std::optional<Findings> {
    basis_.restore(statuses);
    if (!basis_.refresh() || basis_.largestInfeasibility() > tolerance::repairFactor * basis_.feasibilityTolerance())
        return std::nullopt;
    offsets_.clear();
    if (const double noise = price(); !region_.intersect(halfSpaces_, near, noise))
        return std::nullopt;
    Findings findings;
    findings.pivots.reserve(region_.sides().size());
    for (const WeightRegion::Side& side : region_.sides()) {
        std::optional<Pivot> pivot = pivotOn(side.number / 2, side.number % 2 == 0 ? 1 : -1);
        if (!pivot)
            return std::nullopt;
        pivot->weights = side.middle;
        findings.pivots.push_back(*pivot);
    }
    if (region_.hasInterior())
        findings.solution = basis_.solution();
    return findings;
}

/// Makes a half-space of each move that gains in some objective, and returns what rounding may have added to them.
double BasisSurvey::price() {
    double noise = 0;
    for (ReducedCosts& reduced : reduced_) {
        reduced.recompute(basis_);
        noise = std::max(noise, tolerance::noiseShare * reduced.tolerance());
    }
    halfSpaces_.clear();
    for (int variable = 0; variable < basis_.form().variableCount(); ++variable) {
        for (const int direction : {1, -1}) {
            if (direction > 0 ? !basis_.mayRise(variable) : !basis_.mayFall(variable))
                continue;
            WeightRegion::HalfSpace move{{}, 2 * variable + (direction > 0 ? 0 : 1)};
            double least = 0;
            for (std::size_t k = 0; k < reduced_.size(); ++k) {
                const double cost = reduced_[k][variable];
                least = std::min(least, move.normal[k] = std::abs(cost) > noise ? direction * cost : 0);
            }
            if (least < 0)
                halfSpaces_.push_back(move);
        }
    }
    return noise;
}

double BasisSurvey::offsetAt(int position) {
    if (offsets_.empty())
        basis_.factor().solve(offsets_ = shift_);
    return offsets_[position];
}

auto BasisSurvey::pivotOn(int entering, int direction) -> std::optional<Pivot> {
    const StandardForm& form = basis_.form();
    basis_.computeColumn(entering, column_);
    const auto slackAt = [&](int position) {
        const int variable = basis_.basicAt(position);
        return std::max(direction * column_[position] > 0 ? basis_.value(variable) - form.lower[variable]
                                                          : form.upper[variable] - basis_.value(variable),
                        0.0);
    };
    const double leeway = tolerance::noiseShare * basis_.feasibilityTolerance();
    const double range = form.upper[entering] - form.lower[entering];
    double limit = range + leeway;
    for (const int position : column_.nonZeros)
        if (const double rate = std::abs(column_[position]); rate > tolerance::pivot)
            limit = std::min(limit, (slackAt(position) + leeway) / rate);
    if (limit == infinity)
        return std::nullopt;

    constexpr int itself = -1;
    // A fixed variable has no inside. It leaves at once, and for good.
    const auto rankOf = [&](int position) {
        if (position == itself)
            return std::pair(0.0, 0.0);
        const int variable = basis_.basicAt(position);
        return std::pair(form.lower[variable] == form.upper[variable]
                             ? -infinity
                             : offsetAt(position) / (direction * column_[position]),
                         -std::abs(column_[position]));
    };
    std::optional<int> blocker;
    if (range <= limit)
        blocker = itself;
    for (const int position : column_.nonZeros)
        if (const double rate = std::abs(column_[position]); rate > tolerance::pivot &&
                                                             slackAt(position) <= limit * rate &&
                                                             (!blocker || rankOf(position) < rankOf(*blocker)))
            blocker = position;
    if (!blocker)
        return std::nullopt;
    if (*blocker == itself)
        return Pivot{entering, entering, direction > 0 ? BasisStatus::atUpper : BasisStatus::atLower};
    const int leaving = basis_.basicAt(*blocker);
    return Pivot{entering, leaving,
                 form.lower[leaving] == form.upper[leaving] ? BasisStatus::fixed
                 : direction * column_[*blocker] > 0        ? BasisStatus::atLower
                                                            : BasisStatus::atUpper};
}

} // namespace paretoscope
