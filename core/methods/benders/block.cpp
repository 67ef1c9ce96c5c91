#include "core/methods/benders/block.h"

#include "core/engines/simplex/primal_pivot.h"

namespace paretoscope {

double distanceIn(std::span<const double> units, std::span<const double> from, std::span<const double> to) {
    double most = 0;
    for (std::size_t index = 0; index < from.size(); ++index)
        most = std::max(most, std::abs(from[index] - (to.empty() ? 0 : to[index])) / units[index]);
    return most;
}

BendersBlock::BendersBlock(const Whole& whole, const Part& own, const Run& run)
    : part(own), whole_(whole), program_(ownProgram()), task_(program_, program_.objectives), run_(scratch_, run),
      solver_(task_, run_) {}

Program BendersBlock::ownProgram() {
    const auto isLink = [this](int variable) { return whole_.split.blockOfVariable[variable] == Split::master; };
    for (const int row : part.rows)
        for (const Term& term : whole_.program.rows[row].terms)
            if (isLink(term.variable))
                links.push_back(whole_.placeOf[term.variable]);
    std::ranges::sort(links);
    links.erase(std::unique(links.begin(), links.end()), links.end());

    Program program;
    program.objectives.resize(2);
    const auto add = [&](int variable) {
        program.variables.push_back(
            {{}, whole_.program.variables[variable].lower, whole_.program.variables[variable].upper});
    };
    for (const int variable : part.variables) {
        for (const std::size_t k : {0, 1})
            if (const double cost = whole_.costs[k][variable]; cost != 0)
                program.objectives[k].terms.push_back({program.variableCount(), cost});
        add(variable);
    }
    for (const int link : links)
        add(whole_.split.masterVariables[link]);
    for (const int index : part.rows) {
        const Row& source = whole_.program.rows[index];
        Row& row = program.rows.emplace_back(Row{{}, source.terms, source.lower, source.upper});
        for (Term& term : row.terms) {
            const int place = whole_.placeOf[term.variable];
            term.variable = !isLink(term.variable)
                                ? place
                                : static_cast<int>(std::ssize(part.variables) +
                                                   (std::ranges::lower_bound(links, place) - links.begin()));
        }
    }
    return program;
}

void BendersBlock::load(std::span<const double> y) {
    loaded_.resize(links.size(), std::numeric_limits<double>::quiet_NaN());
    for (std::size_t link = 0; link < links.size(); ++link)
        if (const double value = y[links[link]]; std::exchange(loaded_[link], value) != value)
            solver_.basis().setBounds(static_cast<int>(part.variables.size() + link), value, value);
}

std::optional<BendersRun::Cut> BendersBlock::solve(std::span<const double> y, double mix) {
    load(y);
    const WarmProgram::Outcome outcome =
        solver_.minimise(task_.weightedCosts(std::array{mix / whole_.units[0], (1 - mix) / whole_.units[1]}));
    if (outcome == WarmProgram::Outcome::ray)
        throw Unbounded{};
    if (outcome == WarmProgram::Outcome::optimal) {
        describeBasis(mix);
        return std::nullopt;
    }
    const StandardForm& form = solver_.basis().form();
    const std::vector<double> reduced = solver_.contradiction();
    BendersRun::Cut cut;
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        const double bound = (reduced[variable] > 0 ? form.lower : form.upper)[variable] * form.unit[variable];
        const auto link = static_cast<std::size_t>(variable - std::ssize(part.variables));
        if (link < links.size() && reduced[variable] != 0)
            cut.terms.push_back({links[link], reduced[variable]});
        else if (std::isfinite(bound))
            cut.constant += reduced[variable] * bound;
    }
    return cut;
}

void BendersBlock::pivotPast(std::span<const double> y, std::size_t end) {
    SimplexBasis& basis = solver_.basis();
    load(y);
    if (basis.needsRefresh() && !basis.refresh())
        throw NumericalTrouble{};
    PrimalPivot pivot(basis);
    if (pivot.plan(entering_[end].variable, entering_[end].direction) == PrimalPivot::Kind::ray)
        throw Unbounded{};
    pivot.carryOut(Phase::sweep, 0);
    ++scratch_.stats.pivots;
    if (!basis.refresh())
        throw NumericalTrouble{};
    describeBasis(mixes[end]);
}

void BendersBlock::describeBasis(double mix) {
    const SimplexBasis& basis = solver_.basis();
    const StandardForm& form = basis.form();
    const std::array reduced{solver_.reducedCostsIn(0), solver_.reducedCostsIn(1)};
    slopes.resize(links.size());
    constants = {};
    mixes = {0, 1};
    for (int variable = 0; variable < form.variableCount(); ++variable) {
        const std::array costs{reduced[0][variable], reduced[1][variable]};
        if (const auto link = static_cast<std::size_t>(variable - std::ssize(part.variables)); link < links.size()) {
            slopes[link] = costs;
            continue;
        }
        if (basis.statuses()[variable] == BasisStatus::basic)
            continue;
        for (const std::size_t k : {0, 1})
            constants[k] += costs[k] * basis.value(variable) * form.unit[variable];
        for (const int direction : {1, -1}) {
            const double first = direction * costs[0] / whole_.units[0];
            const double second = direction * costs[1] / whole_.units[1];
            if (!(direction > 0 ? basis.mayRise(variable) : basis.mayFall(variable)) || (first < 0) == (second < 0))
                continue;
            const double even = second / (second - first);
            if (const std::size_t end = first < 0 ? 1 : 0; end == 1 ? even < mixes[1] : even > mixes[0]) {
                mixes[end] = even;
                entering_[end] = {variable, direction};
            }
        }
    }
    // It is optimal here to the simplex's tolerance, whatever rounding says.
    mixes = {std::min(mixes[0], mix), std::max(mixes[1], mix)};
    findRates();
}

void BendersBlock::findRates() {
    constexpr std::size_t mostRates = 2000;
    if (part.rows.size() * links.size() > mostRates)
        return;
    const SimplexBasis& basis = solver_.basis();
    const StandardForm& form = basis.form();
    const std::size_t width = byLink + links.size();
    rates_.assign(part.rows.size() * width, 0);
    for (std::size_t link = 0; link < links.size(); ++link) {
        const auto variable = static_cast<int>(part.variables.size() + link);
        basis.computeColumn(variable, column_);
        for (const int position : column_.nonZeros)
            rates_[position * width + byLink + link] = -column_[position] / form.unit[variable];
    }
    for (int position = 0; position < form.rowCount(); ++position) {
        double* const own = &rates_[position * width];
        const int variable = basis.basicAt(position);
        own[loadedValue] = basis.value(variable);
        own[lowest] = form.lower[variable] - basis.feasibilityTolerance();
        own[highest] = form.upper[variable] + basis.feasibilityTolerance();
    }
}

double BendersBlock::valueAt(const double* rates, std::span<const double> y) const {
    double value = rates[loadedValue];
    for (std::size_t link = 0; link < links.size(); ++link)
        value += rates[byLink + link] * (y[links[link]] - loaded_[link]);
    return value;
}

bool BendersBlock::isFeasibleAt(std::span<const double> y) const {
    if (rates_.empty())
        return std::ranges::equal(links, loaded_, {}, [&](int link) { return y[link]; });
    for (std::size_t at = 0; at < rates_.size(); at += byLink + links.size())
        if (const double value = valueAt(&rates_[at], y); value < rates_[at + lowest] || value > rates_[at + highest])
            return false;
    return true;
}

double BendersBlock::roomAround(std::span<const double> y, std::span<const double> units) const {
    if (rates_.empty() && !links.empty())
        return isFeasibleAt(y) ? 0 : -1;
    double room = infinity;
    for (std::size_t at = 0; at < rates_.size(); at += byLink + links.size()) {
        const double* const own = &rates_[at];
        const double value = valueAt(own, y);
        double speed = std::numeric_limits<double>::min();
        for (std::size_t link = 0; link < links.size(); ++link)
            speed += std::abs(own[byLink + link]) * units[links[link]];
        room = std::min(room, std::min(value - own[lowest], own[highest] - value) / speed);
    }
    return room;
}

std::vector<double> BendersBlock::solutionAt(std::span<const double> y) const {
    const SimplexBasis& basis = solver_.basis();
    const std::size_t width = byLink + links.size();
    std::vector<double> solution = basis.solution();
    solution.resize(part.variables.size());
    for (std::size_t position = 0; position * width < rates_.size(); ++position)
        if (const int variable = basis.basicAt(static_cast<int>(position)); variable < std::ssize(solution))
            solution[variable] = basis.inUserUnits(variable, valueAt(&rates_[position * width], y));
    return solution;
}

} // namespace paretoscope
