#include "core/methods/many/zone_tree.h"

#include "core/engines/rational/integer_completion.h"
#include "core/engines/simplex/warm_program.h"
#include "core/engines/trees/dense_tree.h"
#include "core/methods/integer/strips.h"

namespace paretoscope {
namespace {

/// On dense tableaus where the program suits them. A zone on which they fail is left to the revised simplex, and so
/// are all further zones once they fail more often than not.
class BranchingZoneTree : public ZoneTree {
public:
    using Vector = ZoneBook::Vector;

    BranchingZoneTree(const std::vector<IntegerTask>& tasks, std::size_t lead, ZoneBook& book, Run& run)
        : tasks_(tasks), lead_(lead), book_(book), run_(run), program_(combined(tasks_)),
          linear_(program_, program_.objectives), relaxation_(linear_, run), prover_(linear_, relaxation_.basis(), run),
          completion_(linear_, run), needsProofs_(tasks[0].needsProofs) {
        prover_.alwaysExact = false;
        Vector weights(tasks_.size());
        weights[lead] = 1;
        leadCosts_ = linear_.weightedCosts(weights);
        if (std::ranges::all_of(tasks, DenseTree::suits))
            dense_.emplace(*this);
    }

    Outcome search(const Vector& zone, int recordedStep) override {
        limits_ = zone;
        latest_.clear();
        recordedStep_ = recordedStep;
        if (dense_ && dense_->search()) {
            ++denseSuccesses_;
            return {limits_, latest_};
        }
        if (dense_ && denseFailures_++ < denseSuccesses_)
            dense_.emplace(*this);
        else
            dense_.reset();
        branch(false, 0);
        return {limits_, latest_};
    }

    void listSolutionsOf(const Vector& point) override {
        limits_ = point;
        branch(true, 0);
    }

private:
    class Dense : public DenseBranching {
    public:
        explicit Dense(BranchingZoneTree& tree)
            : DenseBranching(tree.program_, tree.objectiveRow(tree.lead_), tree.run_), tree_(tree) {}

        bool search() {
            std::vector<DenseTableau::Limit> limits;
            for (std::size_t k = 0; k < tree_.limits_.size(); ++k)
                if (k != tree_.lead_)
                    limits.push_back({tree_.objectiveRow(k), tree_.limits_[k]});
            return minimise(limits);
        }

    private:
        double worstOfUse() const override { return tree_.limits_[tree_.lead_]; }

        bool keep(const Vector& solution, double value) override {
            const Vector z = tree_.valuesOf(solution);
            if (z[tree_.lead_] != value || !tree_.book_.covers(z, tree_.limits_) ||
                !tree_.tasks_[0].isFeasible(solution, 0))
                return false;
            tree_.offer(solution, false, true);
            return true;
        }

        BranchingZoneTree& tree_;
    };

    Vector valuesOf(const Vector& solution) const {
        Vector z(tasks_.size());
        for (std::size_t k = 0; k < z.size(); ++k)
            z[k] = tasks_[k].valuesOf(solution)[0];
        return z;
    }

    /// The relaxation's solution, and a bound on the leading objective; nothing if it has none.
    std::optional<std::pair<Vector, double>> relax() {
        if (!needsProofs_) {
            try {
                if (relaxation_.minimise(leadCosts_) == WarmProgram::Outcome::infeasible)
                    return std::nullopt;
                Vector solution = relaxation_.solution();
                const double bound = tasks_[lead_].valuesOf(solution)[0] - tasks_[lead_].margin[0];
                return std::pair(std::move(solution), bound);
            } catch (const NumericalTrouble&) {
                relaxation_.basis().restore(relaxation_.basis().statuses());
            }
        }
        Prover::Answer answer = prover_.minimiseWithin(lead_, limits_[lead_]);
        if (answer.outcome == Prover::Outcome::infeasible)
            return std::nullopt;
        return std::pair(std::move(answer.solution), answer.least - tolerance::representation * std::abs(answer.least));
    }

    int objectiveRow(std::size_t k) const { return tasks_[0].objectiveRow(0) + static_cast<int>(k); }

    /// Returns the bounds that it had.
    Strip narrow(const Strip& strip) {
        relaxation_.basis().setBounds(strip.variable, strip.lower, strip.upper);
        const auto swap = [&](auto& item) {
            return Strip{strip.variable, std::exchange(item.lower, strip.lower),
                         std::exchange(item.upper, strip.upper)};
        };
        const int row = strip.variable - program_.variableCount();
        return row < 0 ? swap(program_.variables[strip.variable]) : swap(program_.rows[row]);
    }

    /// Depth first. Each solution within the limits tightens the one on the leading objective, unless it `enumerates`.
    void branch(bool enumerates, int depth) {
        constexpr int deepest = 10'000;
        if (depth > deepest)
            fail(Code::limit, {},
                 Core::tr("the search went deeper than the limit of %1 levels; give the integer variables bounds"),
                 deepest);
        ++run_.stats().nodes;
        for (std::size_t k = 0; k < tasks_.size(); ++k)
            if (depth == 0 || (needsProofs_ && k == lead_))
                narrow({program_.variableCount() + objectiveRow(k), -infinity,
                        tasks_[k].limitFor(0, limits_[k]) +
                            (enumerates && needsProofs_ ? book_.step(k, limits_[k]) / 2 : 0)});
        std::optional<std::pair<Vector, double>> relaxed = relax();
        if (!relaxed)
            return;
        const int variable = mostFractional(relaxed->first);
        if (relaxed->second <= limits_[lead_])
            offer(relaxed->first, enumerates, variable < 0);
        if (relaxed->second > limits_[lead_] || variable < 0)
            return;
        std::vector<Strip> sides = callsForStrips(splits_[variable]++)
                                       ? stripsAcross(program_, variable, enumerates, run_)
                                       : std::vector<Strip>();
        if (const Variable& split = program_.variables[variable]; sides.empty())
            sides = halvesOf(program_, {variable, split.lower, split.upper}, relaxed->first[variable], depth);
        relaxed.reset(); // a deep dive would hold one solution for each level
        for (const Strip& side : sides) {
            const Strip whole = narrow(side);
            branch(enumerates, depth + 1);
            narrow(whole);
        }
        --splits_[variable];
    }

    /// Of the integer variables that are not fixed; -1 if there is none.
    int mostFractional(const Vector& solution) const {
        int chosen = -1;
        double best = -1;
        for (int index = 0; index < program_.variableCount(); ++index) {
            const Variable& variable = program_.variables[index];
            const double off = std::abs(solution[index] - std::round(solution[index]));
            const bool first =
                off > tolerance::integrality && !tasks_[0].branchFirst.empty() && tasks_[0].branchFirst[index];
            if (const double score = off + (first ? 1 : 0);
                variable.integer && variable.lower < variable.upper && score > best) {
                chosen = index;
                best = score;
            }
        }
        return chosen;
    }

    void offer(Vector solution, bool enumerates, bool isLeaf) {
        for (int index = 0; index < program_.variableCount(); ++index)
            solution[index] = program_.variables[index].integer ? std::round(solution[index]) + 0.0 : solution[index];
        if (tasks_[0].complete)
            tasks_[0].complete(solution);
        Vector z = valuesOf(solution);
        const bool isPlain = std::ranges::all_of(tasks_, &IntegerTask::isPlainToCheck);
        const bool isTrusted = isPlain || !needsProofs_;
        if (isTrusted && !book_.covers(z, limits_))
            return;
        const bool holds = tasks_[0].isFeasible(solution, isTrusted ? tolerance::mixedRow : tolerance::solverBound);
        if (!holds && (isPlain || !isLeaf))
            return;
        if (!holds || !isTrusted || (tasks_[0].isMixed && !enumerates)) {
            std::optional<IntegerCompletion::Completed> found = completion_.complete(solution);
            if (!found || !book_.covers(found->z, limits_))
                return;
            solution = std::move(found->solution);
            z = std::move(found->z);
        }
        if (enumerates)
            book_.list(limits_, solution);
        else
            add(z, solution);
    }

    void add(const Vector& z, const Vector& solution) {
        limits_[lead_] = z[lead_] - book_.step(lead_, z[lead_]);
        book_.add(latest_ = z, solution, recordedStep_);
    }

    const std::vector<IntegerTask>& tasks_;
    const std::size_t lead_;
    ZoneBook& book_;
    Run& run_;
    Program program_; ///< with the bounds of the present node
    const LinearTask linear_;
    WarmProgram relaxation_;
    Prover prover_;
    IntegerCompletion completion_;
    const bool needsProofs_;
    Vector leadCosts_;
    std::vector<int> splits_ = std::vector<int>(program_.variables.size()); ///< of each, above the present node
    std::optional<Dense> dense_;
    int denseSuccesses_ = 0;
    int denseFailures_ = 0;

    Vector limits_;
    Vector latest_;
    int recordedStep_ = 0;
};

} // namespace

std::unique_ptr<ZoneTree> zoneTree(const std::vector<IntegerTask>& tasks, std::size_t lead, ZoneBook& book, Run& run) {
    return std::make_unique<BranchingZoneTree>(tasks, lead, book, run);
}

} // namespace paretoscope
