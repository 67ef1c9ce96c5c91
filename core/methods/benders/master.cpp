#include "core/methods/benders/master.h"

#include "core/methods/linear/simplex.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

Program masterPart(const LinearTask& task, const Split& split, const std::array<double, 2>& units) {
    Program program;
    std::vector<int> numberOf(task.program.variables.size(), -1);
    for (const int variable : split.masterVariables) {
        numberOf[variable] = program.variableCount();
        program.variables.push_back(task.program.variables[variable]);
    }
    const auto renumbered = [&](auto sum) {
        for (Term& term : sum.terms)
            term.variable = numberOf[term.variable];
        std::erase_if(sum.terms, [](const Term& term) { return term.variable < 0; });
        return sum;
    };
    for (int row = 0; row < task.program.rowCount(); ++row)
        if (split.blockOfRow[row] == Split::master)
            program.rows.push_back(renumbered(task.program.rows[row]));
    for (const int k : {0, 1}) {
        program.objectives.push_back(renumbered(task.objectives[k]));
        program.objectives.back().terms.push_back({program.variableCount(), units[k]});
        program.variables.push_back({{}, -infinity, infinity});
    }
    return program;
}

} // namespace

Master::Master(const LinearTask& task, const Split& split, const std::array<double, 2>& units, Run& run)
    : units_(units), run_(run), program_(masterPart(task, split, units)), task_(program_, program_.objectives),
      solver_(task_, run), ownRows_(program_.rowCount()) {}

Proposal Master::proposal(bool isRay) const {
    std::vector<double> values = isRay ? solver_.ray() : solver_.solution();
    const std::array theta{values.end()[-2] * units_[0], values.back() * units_[1]};
    values.resize(values.size() - 2);
    return {std::move(values), theta, isRay};
}

std::array<double, 2> Master::valuesOf(const Proposal& proposal, const std::array<double, 2>& shares) const {
    std::vector<double> values = proposal.y;
    values.insert(values.end(), {shares[0] / units_[0], shares[1] / units_[1]});
    const std::vector<Activity> z = task_.valuesOf(values, proposal.isRay);
    return {z[0].value, z[1].value};
}

Row Master::rowOf(const Cut& cut) const {
    Row row{{}, cut.terms, -infinity, -cut.constant};
    for (const int k : {0, 1})
        if (cut.weights[k] != 0)
            row.terms.push_back({program_.variableCount() - 2 + k, -cut.weights[k] * units_[k]});
    return row;
}

double Master::violation(const Cut& cut, const Proposal& proposal) const {
    const SimplexBasis& basis = solver_.basis();
    double largest = 0;
    for (const Term& term : rowOf(cut).terms)
        largest = std::max(largest, std::abs(term.coefficient) * basis.form().unit[term.variable]);
    const double excess = (proposal.isRay ? 0 : cut.constant) + evaluate(cut.terms, proposal.y).value -
                          cut.weights[0] * proposal.theta[0] - cut.weights[1] * proposal.theta[1];
    // A row's unit is the power of two nearest to its largest entry.
    return excess /
           (2 * (proposal.isRay ? tolerance::pivot : basis.feasibilityTolerance()) * (largest > 0 ? largest : 1));
}

void Master::add(std::span<const Cut> cuts) {
    for (const Cut& cut : cuts) {
        Row row = rowOf(cut);
        const auto isNear = [](double a, double b) { return std::abs(a - b) <= tolerance::slope * std::abs(a); };
        const auto isTwin = [&](const Row& other) {
            return isNear(row.upper, other.upper) &&
                   std::ranges::equal(row.terms, other.terms, isNear, &Term::coefficient, &Term::coefficient);
        };
        // A master that breaks the same cut again and again has lost it in its own rounding errors.
        constexpr int mostTwins = 10;
        if (std::ranges::count_if(program_.rows, isTwin) > mostTwins)
            throw NumericalTrouble{};
        program_.rows.push_back(std::move(row));
        idleFor_.push_back(0);
    }
    solver_.basis().addRows(std::span(program_.rows).last(cuts.size()));
}

void Master::dropIdleCuts(int patience) {
    constexpr std::size_t worthRefactorising = 16;
    SimplexBasis& basis = solver_.basis();
    std::vector<int> idle;
    for (int cut = 0; cut < std::ssize(idleFor_); ++cut) {
        idleFor_[cut] =
            basis.statuses()[program_.variableCount() + ownRows_ + cut] == BasisStatus::basic ? idleFor_[cut] + 1 : 0;
        if (idleFor_[cut] > patience)
            idle.push_back(ownRows_ + cut);
    }
    if (idle.size() < worthRefactorising)
        return;
    basis.removeRows(idle);
    for (std::size_t rank = idle.size(); rank-- > 0;)
        program_.rows.erase(program_.rows.begin() + idle[rank]);
    std::erase_if(idleFor_, [patience](int calls) { return calls > patience; });
}

std::vector<std::array<double, 2>> Master::frontier() const {
    Result swept;
    Run part(swept, run_);
    swept.solutions.areKept = false;
    try {
        sweepBySimplex(task_, part);
    } catch (const NumericalTrouble&) {
        // As much of it as was found will do for show.
    }
    std::vector<std::array<double, 2>> vertices;
    vertices.reserve(swept.frontier.points.size());
    for (const Point& point : swept.frontier.points)
        vertices.push_back({point.values[0], point.values[1]});
    return vertices;
}

} // namespace paretoscope
