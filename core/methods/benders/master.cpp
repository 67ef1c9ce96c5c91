#include "core/methods/benders/master.h"

#include "core/methods/linear/simplex.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

Program masterPart(const LinearTask& task, const Split& split, const std::array<double, 2>& units,
                   const Master::Options& options) {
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
    for (const int k : {0, 1})
        program.objectives.push_back(renumbered(task.objectives[k]));
    for (int theta = 0; theta < 2 * options.groupCount; ++theta) {
        program.objectives[theta % 2].terms.push_back({program.variableCount(), units[theta % 2]});
        program.variables.push_back({{}, -infinity, infinity});
    }
    if (options.canBeNarrowed)
        program.rows.push_back({{}, program.objectives[1].terms});
    return program;
}

} // namespace

Master::Master(const LinearTask& task, const Split& split, const std::array<double, 2>& units, const Options& options,
               Run& run)
    : units_(units), run_(run), program_(masterPart(task, split, units, options)), task_(program_, program_.objectives),
      solver_(task_, run), ownVariables_(static_cast<int>(split.masterVariables.size())),
      ownRows_(program_.rowCount()) {}

Proposal Master::Rounds::next() {
    patience_.spend();
    const WarmProgram::Outcome outcome = master_.minimise(weights_);
    if (outcome == WarmProgram::Outcome::infeasible)
        throw Infeasible{};
    if (outcome == WarmProgram::Outcome::ray)
        return master_.proposal(true);
    // Dropping cuts only after a gain rules out going round in circles.
    Proposal proposal = master_.proposal(false);
    const auto [first, second] = master_.valuesOf(proposal, proposal.theta);
    if (const double bound = weights_[0] * first + weights_[1] * second; bound > reached_) {
        reached_ = bound + tolerance::slope * std::abs(bound);
        patience_.renew();
        constexpr int mostIdleCalls = 600; // proposals jump about, so an idle cut is often needed again
        master_.dropIdleCuts(mostIdleCalls / master_.groupCount());
    }
    return proposal;
}

void Master::limitSecond(double most) {
    solver_.basis().setBounds(program_.variableCount() + ownRows_ - 1, -infinity,
                              most - program_.objectives[1].constant);
}

Proposal Master::proposal(bool isRay) const {
    Proposal proposal{isRay ? solver_.ray() : solver_.solution(), {}, isRay};
    proposal.thetas.resize(groupCount());
    for (std::size_t theta = 0; theta < 2 * proposal.thetas.size(); ++theta)
        proposal.theta[theta % 2] += proposal.thetas[theta / 2][theta % 2] =
            proposal.y[ownVariables_ + theta] * units_[theta % 2];
    proposal.y.resize(ownVariables_);
    return proposal;
}

std::array<double, 2> Master::valuesOf(const Proposal& proposal, const std::array<double, 2>& shares) const {
    std::vector<double> values = proposal.y;
    values.insert(values.end(), {shares[0] / units_[0], shares[1] / units_[1]});
    values.resize(program_.variables.size());
    const std::vector<Activity> z = task_.valuesOf(values, proposal.isRay);
    return {z[0].value, z[1].value};
}

Row Master::rowOf(const GroupCut& cut) const {
    Row row{{}, cut.cut.terms, -infinity, -cut.cut.constant};
    for (const int k : {0, 1})
        if (cut.cut.weights[k] != 0)
            row.terms.push_back({ownVariables_ + 2 * cut.group + k, -cut.cut.weights[k] * units_[k]});
    return row;
}

double Master::violation(const Cut& cut, const Proposal& proposal, int group) const {
    const SimplexBasis& basis = solver_.basis();
    double largest = 0;
    for (const Term& term : cut.terms)
        largest = std::max(largest, std::abs(term.coefficient) * basis.form().unit[term.variable]);
    double excess = (proposal.isRay ? 0 : cut.constant) + evaluate(cut.terms, proposal.y).value;
    for (const int k : {0, 1}) {
        largest = std::max(largest, cut.weights[k] * units_[k] * basis.form().unit[ownVariables_ + 2 * group + k]);
        excess -= cut.weights[k] * proposal.thetas[group][k];
    }
    // A row's unit is the power of two nearest to its largest entry.
    return excess /
           (2 * (proposal.isRay ? tolerance::pivot : basis.feasibilityTolerance()) * (largest > 0 ? largest : 1));
}

std::ptrdiff_t Master::countTwinsOf(const Row& row) const {
    const auto isNear = [](double a, double b) { return std::abs(a - b) <= tolerance::slope * std::abs(a); };
    return std::ranges::count_if(program_.rows, [&](const Row& other) {
        return isNear(row.upper, other.upper) &&
               std::ranges::equal(row.terms, other.terms, [&](const Term& a, const Term& b) {
                   return a.variable == b.variable && isNear(a.coefficient, b.coefficient);
               });
    });
}

bool Master::isBrokenBy(const Cut& cut, const Proposal& proposal, int group) const {
    const double excess = violation(cut, proposal, group);
    return excess > tolerance::repairFactor || (excess > 1 && countTwinsOf(rowOf({cut, group})) == 0);
}

void Master::add(std::span<const GroupCut> cuts) {
    for (const GroupCut& cut : cuts) {
        Row row = rowOf(cut);
        // A master that breaks the same cut again and again has lost it in its own rounding errors.
        if (constexpr int mostTwins = 10; countTwinsOf(row) > mostTwins)
            throw NumericalTrouble{};
        program_.rows.push_back(std::move(row));
        idleFor_.push_back(0);
    }
    solver_.basis().addRows(std::span(program_.rows).last(cuts.size()));
}

bool Master::resume() {
    SimplexBasis& basis = solver_.basis();
    basis.restore(confirmed_);
    return basis.refresh() && basis.largestInfeasibility() <= basis.feasibilityTolerance();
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
