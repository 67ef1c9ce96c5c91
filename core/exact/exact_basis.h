#pragma once

#include "core/exact/basis_status.h"
#include "core/model/rational.h"
#include "core/question/course.h"

#include <array>
#include <memory>

namespace paretoscope {

/// A variable of a problem in equality form.
struct ExactVariable {
    std::string name{};
    std::optional<Rational> lower{};
    std::optional<Rational> upper{};
    enum class Role { decision, slack, artificial } role = Role::decision;
    int row = -1; ///< of a slack or an artificial variable

    bool isSlack() const { return role == Role::slack; }
    bool isArtificial() const { return role == Role::artificial; }

    /// On the upper bound if asked and it has one, else on whichever it has.
    BasisStatus statusAt(bool preferUpper) const;
};

/// Everything that a step changes.
struct BasisState {
    std::vector<int> basics{}; ///< by row
    std::vector<BasisStatus> statuses{};
    Rational weight = 1; ///< the λ that the method has come down to
    bool sweeping = false;
    bool inPhaseOne = false; ///< the first costs stand in for the objectives

    bool operator==(const BasisState&) const = default;
};

/// A problem of teaching size in fractions, at one basis. A tableau and a spanning tree are two ways of being that.
class ExactBasis {
public:
    virtual ~ExactBasis() = default;
    virtual std::unique_ptr<ExactBasis> clone() const = 0;

    const BasisState& state() const { return state_; }
    /// Goes to any basis, with no more work than one pivot for each variable that differs.
    void load(BasisState state);
    /// The state after an exchange, or after a move to the other bound if the two are the same.
    BasisState exchanged(BasisState state, int entering, int leaving, bool atUpper) const;

    /// The state with the objectives back in their place, and the artificial variables held at 0.
    BasisState inPhaseTwo(BasisState state) const;
    /// Holds a variable at a value from now on. It must not be basic.
    void fix(int variable, const Rational& value);
    /// Puts other costs in the place of both objectives.
    void setObjective(std::vector<Rational> costs);

    /// By row: a unit rise of the variable lowers each basic variable by this much.
    virtual std::vector<Rational> column(int variable) const = 0;
    virtual std::vector<Rational> reducedCosts(const std::vector<Rational>& costs) const = 0;
    virtual std::vector<Rational> values() const = 0;

    int variableCount() const { return static_cast<int>(variables.size()); }
    int rowCount() const { return static_cast<int>(state_.basics.size()); }

    std::vector<ExactVariable> variables;
    std::array<std::vector<Rational>, 2> objectiveCosts; ///< both to be minimised
    std::array<Rational, 2> objectiveConstants;
    Course::Start start = Course::Start::shortfall;
    /// 1 for each artificial variable, as phase 1 and big-M have it; or costs for which the dual simplex can start.
    /// Empty if the start needs none.
    std::vector<Rational> firstCosts;

protected:
    /// Follows `state()`, whose basic variables were `before`.
    virtual void rebase(std::vector<int> before) = 0;
    /// The bounds that the non-basic variables stand on, and 0 for the basic ones.
    std::vector<Rational> boundValues() const;

    BasisState state_;
};

} // namespace paretoscope
