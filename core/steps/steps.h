#pragma once

#include "core/exact/basis_status.h"
#include "core/model/flow_link.h"
#include "core/model/program.h"

#include <array>
#include <memory>
#include <variant>

namespace paretoscope {

/// One step of a simplex method. Objectives are minimised here, whatever the user's senses.
struct Pivot {

    Phase phase = Phase::start;
    bool leavesAtUpper = false;
    bool breaksStall = false; ///< Bland's rule took over from Dantzig's
    signed char direction = 1;
    int entering = 0;
    int leaving = noVariable; ///< the entering variable for a move to its other bound
    double amount = 0;
    double lambda = 1;
    std::array<double, 2> values{}; ///< afterwards
    std::size_t detailsEnd = 0;     ///< where its part of the run's details ends

    bool isRay() const { return leaving == noVariable && !endsPhaseOne(); }
    /// No pivot: the objectives take the place of the first costs.
    bool endsPhaseOne() const { return entering == noVariable; }
};

/// A run of teaching size, in fractions; see exact_run.h.
struct ExactRun;

/// Branch and bound in fractions; see branch_run.h.
struct BranchRun;

/// A run of the revised simplex. Variables are the program's, then its rows.
struct RevisedRun {
    struct Change {
        int variable = 0;
        BasisStatus status = BasisStatus::basic;
    };

    Program program; ///< with the two objectives as they were minimised
    std::vector<Change> details;

    const std::string& nameOf(int variable) const {
        return variable < program.variableCount() ? program.variables[variable].name
                                                  : program.rows[variable - program.variableCount()].name;
    }
};

/// A run of the network simplex on a large network. Links past the last are artificial, one to each node.
struct CycleRun {
    struct Leg {
        int link = 0;
        int direction = 1;
    };

    std::vector<FlowLink> links;
    std::vector<std::array<double, 2>> costs; ///< by link
    std::vector<Leg> details;
};

/// A run of label setting. A step keeps one label, and makes one for each arc onwards.
struct LabelRun {
    struct Label {
        int node = 0;
        int parent = -1;
        int arc = -1;
        int madeAt = -1;
        int settledAt = -1;            ///< the step in which it is kept or dropped; -1 if it never is
        int dominatedBy = -1;          ///< a label at the same node, or at the target
        std::vector<double> values{};  ///< in the user's signs
        std::vector<double> outlook{}; ///< the best it could end with at the target; NaN for a product
    };

    std::vector<Label> labels;
    /// Whether labels are taken by their outlook. If not, they have none, and are taken by their own values.
    bool looksAhead = true;
    std::vector<int> kept;    ///< by step
    std::vector<int> dropped; ///< the labels that were dropped while they waited, in that order
};

/// A search tree, its nodes in the order in which they were explored. Values are in the user's signs and units.
struct TreeRun {
    using Values = std::array<double, 2>;
    static constexpr std::size_t limit = 50'000;

    enum class Outcome { infeasible, dominated, allFixed, onVariable, onObjectives, solved };

    struct Node {
        int parent = -1;
        /// What it adds to its parent: new bounds on a variable; or, if that is -1, the `limits`.
        int variable = -1;
        double lower = 0;
        double upper = 0;
        Values limits{}; ///< the worst that each objective may be here; infinite if there is no limit

        Outcome outcome = Outcome::infeasible;
        int branchedOn = -1;
        double valueBranchedAt = 0;
        int nadirsInPlay = 0;
        int cuts = 0;
        int solverCalls = 0;
        std::vector<Values> before{}; ///< its lower bound set before any cuts, if they changed it
        std::vector<Values> after{};
    };

    /// A point of the upper bound set, with the nodes at which it came and went.
    struct Incumbent {
        Values values{}; ///< minimised
        int foundAt = 0;
        int beatenAt = std::numeric_limits<int>::max();
        /// In a mixed program it stands for a whole integer plan: the vertices of that plan's frontier, minimised.
        std::vector<Values> chain{};
    };

    std::vector<Node> nodes;
    std::vector<Incumbent> incumbents;
    std::vector<std::string> variableNames;
    /// By objective: its values lie so far apart, or 0. A new point has to be that much better than a local nadir
    /// point.
    Values spacing{};
    /// By variable: the arc that it opens or closes, or -1.
    std::vector<int> gatedArcs;
};

/// A walk over efficient bases; see bases_run.h.
struct BasesRun;

/// Single-objective problems solved one after another, for three or more objectives. Values are in the user's signs.
struct ProbeRun {
    static constexpr std::size_t limit = 200'000;

    struct Probe {
        enum class Outcome { newPoint, nothingNew, ray };

        std::vector<double> asked{}; ///< weights, or the worst that each objective may be
        Outcome outcome = Outcome::nothingNew;
        std::vector<double> found{};
    };

    bool byWeights = true;
    int minimised = 0; ///< the objective that is optimised under limits
    std::vector<Probe> probes;
};

/// A run of Benders decomposition: the master's points as they were explored. Values are in the user's signs.
struct BendersRun {
    using Values = std::array<double, 2>;
    static constexpr std::size_t limit = 20'000;
    /// A cut keeps one term more than this, to show that it goes on.
    static constexpr std::size_t mostTerms = 8;

    /// weights · θ ≥ constant + terms, on the minimised objectives. A feasibility cut has no weights.
    struct Cut {
        Values weights{};
        double constant = 0;
        std::vector<Term> terms{};
        /// Those behind it that are not zero, as far as a lesson shows them. A variable is a column, for its bound, or
        /// the column count plus a row.
        std::vector<Term> duals{};
    };
    enum class Outcome { confirmed, cutOff, infeasible, falselyConfirmed };

    struct Exploration {
        Values weights{};
        bool sweeps = false; ///< the subproblem is solved for all weights, not just these
        bool isRay = false;
        Values point{};
        Outcome outcome = Outcome::confirmed;
        std::vector<Values> subproblem{}; ///< what the master's choice can really reach
        std::vector<Values> master{};     ///< its frontier before the cuts; empty if not worked out anew
        std::vector<Cut> cuts{};
        std::vector<double> proposed{}; ///< the first of the master's variables
        Values theta{};
    };
    static constexpr std::size_t mostListed = 40; ///< of the master's variables, and of a cut's duals
    std::vector<int> masterVariables;

    std::vector<Exploration> explorations;
};

/// What a method did, as data. State 0 is the start, and state n follows the nth step.
struct Steps {
    /// Recording ends at this many pivots or labels, or at twenty times as many details.
    static constexpr std::size_t limit = 2'000'000;

    std::variant<std::shared_ptr<const ExactRun>, RevisedRun, CycleRun, LabelRun, TreeRun,
                 std::shared_ptr<const BasesRun>, ProbeRun, BendersRun, std::shared_ptr<const BranchRun>>
        run;
    std::vector<Pivot> pivots;
    std::array<double, 2> startValues{};
    int arrivedAt = 0; ///< the state in which the present solution was reached
    bool truncated = false;

    int count() const;
    const std::array<double, 2>& valuesAt(int state) const {
        return state == 0 ? startValues : pivots[state - 1].values;
    }
    std::size_t detailsBefore(int pivot) const { return pivot == 0 ? 0 : pivots[pivot - 1].detailsEnd; }

    void add(const Pivot& pivot) {
        pivots.push_back(pivot);
        if (pivot.amount != 0 && !pivot.isRay())
            arrivedAt = count();
        truncated = pivots.size() >= limit || pivot.detailsEnd >= 20 * limit;
    }
};

} // namespace paretoscope
