#include "core/proof/program_checker.h"

#include "core/model/number_range.h"
#include "core/model/tolerances.h"
#include "core/proof/gap_check.h"
#include "core/proof/proven_frontier.h"
#include "core/proof/segment_check.h"
#include "core/proof/weight_check.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

using Vector = Checker::Vector;

class ProgramChecker : public Checker {
public:
    ProgramChecker(Program program, const Result& claims, Run& run, ClaimedVariables variablesAt)
        : program_(std::move(program)), variablesAt_(std::move(variablesAt)), isInteger_(!claims.frontier.isContinuous),
          claims_(claims), run_(run), limited_(program_, run),
          isDoubtful_(NumberRange(program_, program_.objectives).isDoubtful()) {
        if (isInteger_ && claims.domain != Domain::mixed)
            gaps_.emplace(limited_, run);
    }

    std::variant<Evaluation, Message> evaluate(const Location& location) override {
        std::variant<Vector, Message> claimed = variablesAt_(location);
        if (const auto* fault = std::get_if<Message>(&claimed))
            return *fault;
        auto& solution = std::get<Vector>(claimed);
        Evaluation found;
        if (const std::optional<std::string> broken = brokenBy(solution, found.isBorderline))
            return makeMessage(Code::note, {}, Core::tr("the solution of point %1 breaks the limits of %2"),
                               location.point + 1, excerpt(*broken));
        std::tie(found.z, found.sizes) = limited_.valuesOf(solution);
        return found;
    }

    std::optional<bool> reaches(const Vector& z, bool isRay) override {
        Vector corner = z;
        for (double& value : corner)
            value += tolerance::verified * (std::abs(value) + (isInteger_ ? tolerance::leastIntegerSize : 1));
        if (isRay ? isInteger_ : limited_.hasCrossedBounds())
            return false;
        const std::optional<bool> reached =
            isRay        ? isWithin(*std::make_unique<LimitedProgram>(program_, run_, true), corner)
            : isInteger_ ? reachesWhole(z, corner)
                         : isWithin(limited_, corner);
        return reached == false && limited_.isRounded ? std::nullopt : reached;
    }

    Search searchBeating(const Frontier& lowered, const std::vector<Vector>& points) override {
        return isInteger_ ? segments().searchBelow(points, lowered.segments)
                          : checkWeights(limited_, lowered, run_, true);
    }

    Search searchBeyond(const std::vector<Vector>& points, const std::vector<Vector>&) override {
        if (limited_.hasCrossedBounds())
            return {};
        if (better_)
            return {better_};
        if (isInteger_)
            return gaps_ ? gaps_->searchGaps(points) : segments().searchBelow(points, claims_.frontier.segments);
        if (!points.empty())
            return checkWeights(limited_, claims_.frontier, run_);
        Prover::Answer answer = limited_.prover.minimise(Vector{1});
        // A limit that is just missed can still be met to a tolerance.
        if (answer.outcome == Prover::Outcome::optimal && !answer.isExact())
            answer = limited_.prover.minimiseExactly(std::vector<Rational>{1});
        return {answer.outcome == Prover::Outcome::infeasible
                    ? std::nullopt
                    : std::optional(limited_.valuesOf(answer.solution).first)};
    }

    std::optional<std::vector<Vector>> exactVertices() override {
        if (!Prover::isSmall(program_))
            return std::nullopt;
        const LinearTask task(program_, program_.objectives);
        const ProvenFrontier proven(task, run_, 0);
        std::vector<Vector> vertices;
        for (const ProvenFrontier::Vertex& vertex : proven.vertices)
            vertices.emplace_back(vertex.z.begin(), vertex.z.begin() + claims_.frontier.objectiveCount());
        return proven.status == Status::complete ? std::optional(vertices) : std::nullopt;
    }

    double accuracy() const override { return tolerance::feasibility; }
    Phrase proofOfCompleteness() const override {
        if (claims_.domain == Domain::mixed)
            return Core::tr(
                "nothing is missing, to six digits: no solution lies below a segment or in a gap (solves: %1)");
        return isInteger_ ? Core::tr("no point is missing: there is no solution in any gap (gaps: %1)")
                          : Core::tr("nothing is missing, to seven digits: no solution is better for the "
                                     "weights of any edge, face or end (solves: %1)");
    }

private:
    SegmentCheck& segments() { return segments_ ? *segments_ : segments_.emplace(limited_, run_); }

    static bool isWithin(LimitedProgram& limited, const Vector& corner) {
        limited.limit(limited.basis, corner);
        return limited.prover.minimise(Vector{1}).outcome != Prover::Outcome::infeasible;
    }

    std::optional<bool> reachesWhole(const Vector& z, const Vector& corner) {
        if (!gaps_)
            return segments().reaches(corner);
        const GapCheck::Finding finding = gaps_->findWithin(corner);
        // The search of the gaps keeps half a unit from each point, so it would miss one that is off by less.
        const auto isClearlyBetter = [](double found, double claimed) {
            return found < claimed - tolerance::verified * (std::abs(claimed) + tolerance::leastIntegerSize);
        };
        const auto isAsGood = [](double found, double claimed) {
            return found <= claimed + tolerance::objective * std::abs(claimed);
        };
        if (finding.z && std::ranges::equal(*finding.z, z, isAsGood) &&
            !std::ranges::equal(*finding.z, z, std::not_fn(isClearlyBetter)))
            better_ = finding.z;
        // Beside a penalty, seven digits of one objective leave room for quite another point.
        const auto isMatched = [](double found, double claimed) {
            return found <= claimed + tolerance::proof * (std::abs(claimed) + tolerance::leastIntegerSize);
        };
        if (finding.z ? !std::ranges::equal(*finding.z, z, isMatched) : !finding.isCertain)
            return std::nullopt;
        return finding.z.has_value();
    }

    /// Rounds the integer variables, so that a big-M cannot make use of what they are off by.
    std::optional<std::string> brokenBy(Vector& solution, bool& isBorderline) const {
        const auto breaks = [&](double excess, double size) {
            // Among numbers of unlike size, a small excess can be worth a lot.
            isBorderline = isBorderline || excess > tolerance::verified * (size + (isDoubtful_ ? 0 : 1));
            return excess > tolerance::surelyBroken * (size + 1);
        };
        for (int index = 0; index < program_.variableCount(); ++index) {
            const Variable& variable = program_.variables[index];
            double& value = solution[index];
            if (variable.integer && std::abs(value - std::round(value)) > tolerance::surelyBroken)
                return variable.name;
            value = variable.integer ? std::round(value) : value;
            const double excess = std::max(variable.lower - value, value - variable.upper);
            if (variable.integer ? excess > 0 : breaks(excess, std::abs(value)))
                return variable.name;
        }
        for (const Row& row : program_.rows) {
            const Activity sum = paretoscope::evaluate(row.terms, solution);
            double excess = std::max(row.lower - sum.value, sum.value - row.upper) - tolerance::tidy * sum.size;
            if (excess <= 0)
                continue;
            excess -= roundingOf(row.lower) + roundingOf(row.upper);
            std::optional<double> continuous;
            for (const auto& [index, coefficient] : row.terms) {
                if (program_.variables[index].integer)
                    excess -= roundingOf(coefficient) * std::abs(solution[index]);
                else
                    continuous = continuous.value_or(0) + std::abs(coefficient * solution[index]);
            }
            if (continuous ? breaks(excess, *continuous) : excess > 0)
                return row.name;
        }
        return std::nullopt;
    }

    const Program program_;
    const ClaimedVariables variablesAt_;
    const bool isInteger_;
    const Result& claims_;
    Run& run_;
    LimitedProgram limited_;
    const bool isDoubtful_;
    std::optional<GapCheck> gaps_;
    std::optional<SegmentCheck> segments_;
    std::optional<Vector> better_; ///< than a point that was given without a solution
};

} // namespace

std::unique_ptr<Checker> programChecker(Program program, const Result& claims, Run& run, ClaimedVariables variablesAt) {
    program.objectives.resize(claims.frontier.objectives.size());
    return std::make_unique<ProgramChecker>(std::move(program), claims, run, std::move(variablesAt));
}

} // namespace paretoscope
