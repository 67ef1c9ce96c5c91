#include "core/engines/trees/tightening.h"

#include "core/model/number_range.h"
#include "core/model/rational.h"
#include "core/model/tolerances.h"

#include <utility>

namespace paretoscope {
namespace {

/// Upwards to three digits, or to a whole number, and so clear of any rounding error and easy to read back exactly.
double roundedUp(double value, bool whole) {
    if (!std::isfinite(value) || value == 0)
        return value;
    const int exponent = static_cast<int>(std::floor(std::log10(std::abs(value)))) - 2;
    if (whole && exponent <= 0)
        return std::ceil(value) + 0.0;
    const double digits = std::ceil(value / std::pow(10.0, exponent) + tolerance::feasibility);
    return Decimal{static_cast<std::int64_t>(digits), exponent}.toDouble();
}

/// One limit of a row, as sign × terms ≤ limit.
struct Side {
    int row = 0;
    int sign = 1;
    double limit = 0;
};

/// The greatest value of a sum within bounds.
class Peak {
public:
    void add(double part) {
        endless_ += part == infinity ? 1 : 0;
        sum_ += part == infinity ? 0 : part;
        size_ += part == infinity ? 0 : std::abs(part);
    }
    /// Of all terms but one, plus `offset`, erring upwards.
    double without(double part, double offset) const {
        if (endless_ > (part == infinity ? 1 : 0))
            return infinity;
        const double own = part == infinity ? 0 : part;
        return static_cast<double>(sum_ - own + offset) + tolerance::tidy * (size_ - std::abs(own) + std::abs(offset)) +
               (size_ == std::abs(own) ? 0 : tolerance::representation * size_);
    }

private:
    long double sum_ = 0;
    double size_ = 0;
    int endless_ = 0;
};

class Tightener {
public:
    Tightener(const Program& program, std::span<const LinearObjective> objectives, bool keepsAll, const Run& run)
        : program_{program.variables, program.rows, {}, {}, {}}, run_(run), keepsAll_(keepsAll),
          costsWhen_(program.variables.size()) {
        for (const Variable& variable : program.variables)
            reach_.push_back({-variable.lower, variable.upper});
        for (int row = 0; row < program.rowCount(); ++row)
            for (const Side side : {Side{row, 1, program.rows[row].upper}, Side{row, -1, -program.rows[row].lower}})
                if (side.limit < infinity)
                    sides_.push_back(side);
        for (const LinearObjective& objective : objectives)
            for (const Term& term : objective.terms)
                costsWhen_[term.variable][wayOf(term.coefficient)] = true;
    }

    std::optional<Program> tighten() {
        constexpr int mostRounds = 10;
        for (int round = 0; round < mostRounds && (round == 0 || std::exchange(narrowed_, false)); ++round) {
            narrowByRows();
            narrowByNeed();
        }
        // With no solution there is nothing to gain, and the reason is better told in the user's own numbers.
        if (std::ranges::any_of(reach_, [](const auto& reach) { return -reach[down] > reach[up]; }))
            return std::nullopt;
        adoptBounds();
        for (const Side& side : sides_)
            shrinkCoefficients(side);
        return changed_ ? std::optional(std::move(program_)) : std::nullopt;
    }

private:
    enum Way { down, up };

    static Way wayOf(double coefficient) { return coefficient > 0 ? up : down; }
    double peakOf(const Term& term, int sign) const {
        return std::abs(term.coefficient) * reach_[term.variable][wayOf(sign * term.coefficient)];
    }
    Peak peakOf(const Side& side, int sign) const {
        run_.throwIfStopped();
        Peak peak;
        for (const Term& term : program_.rows[side.row].terms)
            peak.add(peakOf(term, sign));
        return peak;
    }

    void narrow(int variable, Way way, double reach) {
        reach = roundedUp(reach, program_.variables[variable].integer);
        double& known = reach_[variable][way];
        if (reach < known && reach > -infinity) {
            narrowed_ = narrowed_ || known - reach > std::abs(reach);
            known = reach;
        }
    }

    /// No term can be larger than the others, at their least, leave room for.
    void narrowByRows() {
        for (const Side& side : sides_) {
            const Peak room = peakOf(side, -side.sign);
            for (const Term& term : program_.rows[side.row].terms)
                narrow(term.variable, wayOf(side.sign * term.coefficient),
                       room.without(peakOf(term, -side.sign), side.limit) / std::abs(term.coefficient));
        }
    }

    /// Where going further gains nothing, a variable need only go as far as would meet each of its rows alone.
    void narrowByNeed() {
        std::vector<std::array<double, 2>> need(reach_.size());
        for (std::size_t variable = 0; variable < need.size(); ++variable)
            need[variable] = {-reach_[variable][up], -reach_[variable][down]};
        for (const Side& side : sides_) {
            const Peak load = peakOf(side, side.sign);
            for (const Term& term : program_.rows[side.row].terms) {
                double& most = need[term.variable][wayOf(-side.sign * term.coefficient)];
                most = std::max(most, load.without(peakOf(term, side.sign), -side.limit) / std::abs(term.coefficient));
            }
        }
        for (int variable = 0; variable < std::ssize(need); ++variable) {
            const auto [costsDown, costsUp] = costsWhen_[variable];
            // One that costs nothing could be narrowed from either end, but not from both at once.
            if (!costsDown && (costsUp || !keepsAll_))
                narrow(variable, up, need[variable][up]);
            else if (costsDown && !costsUp)
                narrow(variable, down, need[variable][down]);
        }
    }

    /// Other bounds are left out, since they would only make the relaxation degenerate.
    void adoptBounds() {
        for (int index = 0; index < program_.variableCount(); ++index) {
            Variable& variable = program_.variables[index];
            for (const Way way : {down, up}) {
                double& bound = way == up ? variable.upper : variable.lower;
                const double reach = reach_[index][way];
                if (std::isfinite(bound) ? std::abs(bound) >= tolerance::doubtfulRange * std::max(std::abs(reach), 1.0)
                                         : variable.integer && std::abs(reach) < tolerance::unsafeRange) {
                    bound = (way == up ? reach : -reach) + 0.0;
                    changed_ = true;
                }
            }
        }
    }

    /// If one step of an integer variable from its worst value frees the row altogether, a smaller step will do.
    void shrinkCoefficients(Side side) {
        Row& row = program_.rows[side.row];
        const double smallest = spreadOf(row.terms).smallest;
        for (Term& term :
             std::span(row.terms).first(std::isfinite(row.lower) == std::isfinite(row.upper) ? 0 : row.terms.size())) {
            const Variable& variable = program_.variables[term.variable];
            const int sign = side.sign * term.coefficient > 0 ? 1 : -1;
            const double worst = std::floor(sign > 0 ? variable.upper : -variable.lower);
            const double large = std::abs(term.coefficient);
            if (!variable.integer || worst == infinity || large < tolerance::doubtfulRange * smallest)
                continue;
            const Rational left = rationalOf(side.limit) - rationalOf(large) * worst;
            Peak others;
            run_.throwIfStopped();
            for (const Term& other : row.terms)
                others.add(&other == &term ? 0 : peakOf(other, side.sign));
            const double small = roundedUp(std::max(others.without(0, -toDouble(left)), smallest), false);
            if (small > large / 2)
                continue;
            const Rational limit = left + rationalOf(small) * worst;
            if (rationalOf(toDouble(limit)) != limit)
                continue;
            term.coefficient = std::copysign(small, term.coefficient);
            side.limit = toDouble(limit);
            (side.sign > 0 ? row.upper : row.lower) = side.sign * side.limit + 0.0;
            changed_ = true;
        }
    }

    Program program_;
    const Run& run_;
    const bool keepsAll_;
    std::vector<Side> sides_;
    /// By variable and way: how far it has to be able to go, downwards with the sign turned.
    std::vector<std::array<double, 2>> reach_;
    std::vector<std::array<bool, 2>> costsWhen_; ///< going that way makes some objective worse
    bool narrowed_ = false;
    bool changed_ = false;
};

} // namespace

std::optional<Program> tightened(const Program& program, std::span<const LinearObjective> objectives, bool keepsAll,
                                 const Run& run) {
    const NumberRange range(program, {});
    const auto isEndless = [](const Variable& variable) {
        return variable.integer && variable.upper - variable.lower == infinity;
    };
    if (std::max(range.withinRow, range.amongBounds) < tolerance::doubtfulRange &&
        std::ranges::none_of(program.variables, isEndless))
        return std::nullopt;
    return Tightener(program, objectives, keepsAll, run).tighten();
}

} // namespace paretoscope
