#include "core/methods/flows/flow_as_program.h"
#include "core/methods/integer/whole_flow.h"
#include "core/model/number_range.h"
#include "core/proof/proven_frontier.h"
#include "core/verify/gap_check.h"
#include "core/verify/weight_check.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretoscope {
namespace {

using Vector = Checker::Vector;

/// A program or a flow as one program, with its objectives minimised.
struct Model {
    Program program{};
    std::vector<FlowLink> links{};
    double unit = 1; ///< of flow, in which its variables count
    std::vector<WholeFlow::Gate> gates{};
};

class ProgramChecker : public Checker {
public:
    ProgramChecker(Model model, const Frontier& claims, Run& run)
        : model_(std::move(model)), program_(model_.program), claims_(claims), run_(run), limited_(program_, run),
          isDoubtful_(NumberRange(program_, program_.objectives).isDoubtful()) {
        if (claims.whole)
            gaps_.emplace(limited_, run);
    }

    std::variant<Evaluation, Message> evaluate(const Location& location) override {
        const auto wrong = [&](Phrase phrase, const std::string& name) {
            return makeMessage(Code::note, {}, phrase, location.point + 1, excerpt(name));
        };
        Vector solution = vectorAt(claims_, location);
        if (claims_.kind == Kind::flow) {
            const Vector flows = std::exchange(solution, onLinks(solution));
            Vector carried = arcFlowsOf(solution, model_.links, static_cast<int>(flows.size()));
            for (std::size_t arc = 0; arc < flows.size(); ++arc)
                if (std::abs(carried[arc] * model_.unit - flows[arc]) > tolerance::verified * std::abs(flows[arc]))
                    return wrong(Core::tr("the flow of point %1 uses arc %2 in a way that it may not"),
                                 std::to_string(arc + 1));
        }
        Evaluation found;
        if (const std::optional<std::string> broken = brokenBy(solution, found.isBorderline))
            return wrong(Core::tr("the solution of point %1 breaks the limits of %2"), *broken);
        std::tie(found.z, found.sizes) = limited_.valuesOf(solution);
        return found;
    }

    std::optional<bool> reaches(const Vector& z, bool isRay) override {
        Vector corner = z;
        for (double& value : corner)
            value += tolerance::verified * (std::abs(value) + (claims_.whole ? 1e-3 : 1));
        if (isRay ? claims_.whole : limited_.hasCrossedBounds())
            return false;
        const std::optional<bool> reached =
            isRay           ? isWithin(*std::make_unique<LimitedProgram>(program_, run_, true), corner)
            : claims_.whole ? reachesWhole(z, corner)
                            : isWithin(limited_, corner);
        return reached == false && limited_.isRounded ? std::nullopt : reached;
    }

    Search searchBeyond(const std::vector<Vector>& points, const std::vector<Vector>&) override {
        if (limited_.hasCrossedBounds())
            return {};
        if (better_)
            return {better_};
        if (claims_.whole)
            return gaps_->searchGaps(points);
        if (!points.empty())
            return checkWeights(limited_, claims_, run_);
        const Prover::Answer answer = limited_.prover.minimise(Vector{1});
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
            vertices.emplace_back(vertex.z.begin(), vertex.z.begin() + claims_.objectiveCount());
        return proven.status == Status::complete ? std::optional(vertices) : std::nullopt;
    }

private:
    static bool isWithin(LimitedProgram& limited, const Vector& corner) {
        limited.limit(limited.basis, corner);
        return limited.prover.minimise(Vector{1}).outcome != Prover::Outcome::infeasible;
    }

    std::optional<bool> reachesWhole(const Vector& z, const Vector& corner) {
        const GapCheck::Finding finding = gaps_->findWithin(corner);
        // The search of the gaps keeps half a unit from each point, so it would miss one that is off by less.
        const auto isClearlyBetter = [](double found, double claimed) {
            return found < claimed - tolerance::verified * (std::abs(claimed) + 1e-3);
        };
        const auto isAsGood = [](double found, double claimed) {
            return found <= claimed + tolerance::objective * std::abs(claimed);
        };
        if (finding.z && std::ranges::equal(*finding.z, z, isAsGood) &&
            !std::ranges::equal(*finding.z, z, std::not_fn(isClearlyBetter)))
            better_ = finding.z;
        // Beside a penalty, seven digits of one objective leave room for quite another point.
        const auto isMatched = [](double found, double claimed) {
            return found <= claimed + tolerance::proof * (std::abs(claimed) + 1e-3);
        };
        if (finding.z ? !std::ranges::equal(*finding.z, z, isMatched) : !finding.isCertain)
            return std::nullopt;
        return finding.z.has_value();
    }

    Vector onLinks(const Vector& flows) const {
        const std::vector<FlowLink>& links = model_.links;
        Vector values(program_.variables.size());
        for (std::size_t index = 0; index < links.size(); ++index) {
            const FlowLink& link = links[index];
            // The link back to the source comes last, and carries whatever leaves that.
            for (std::size_t other = 0; link.arc == FlowLink::returnArc && other < index; ++other)
                values[index] += values[other] *
                                 ((links[other].tail == link.head ? 1 : 0) - (links[other].head == link.head ? 1 : 0));
            if (link.arc == FlowLink::returnArc)
                continue;
            const double flow = (link.backward ? -1 : 1) * flows[link.arc] / model_.unit;
            const bool isHalf = link.backward || (index + 1 < links.size() && links[index + 1].arc == link.arc);
            values[index] = isHalf ? std::max(flow, 0.0) : flow;
        }
        for (std::size_t gate = 0; gate < model_.gates.size(); ++gate)
            values[links.size() + gate] = flows[model_.gates[gate].arc] != 0 ? 1 : 0;
        return values;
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

    const Model model_;
    const Program& program_;
    const Frontier& claims_;
    Run& run_;
    LimitedProgram limited_;
    const bool isDoubtful_;
    std::optional<GapCheck> gaps_;
    std::optional<Vector> better_; ///< than a point that was given without a solution
};

} // namespace

std::unique_ptr<Checker> programChecker(const Problem& problem, const Question& question, const Frontier& claims,
                                        Run& run) {
    Model model;
    if (const auto* program = std::get_if<Program>(&problem)) {
        model.program = {program->variables, program->rows, prepareLinearTask(*program, run).objectives, {}, {}};
        for (Variable& variable : model.program.variables)
            variable.integer = variable.integer && claims.whole;
        // Rows on integer variables count in whole numbers, with their thirds recovered, as they do for the methods.
        if (claims.whole)
            std::copy_n(IntegerTask(model.program, {}).program.rows.begin(), program->rowCount(),
                        model.program.rows.begin());
    } else if (const auto& network = std::get<Network>(problem); claims.whole) {
        std::optional<WholeFlow> flow = WholeFlow::of(network, question, run);
        if (!flow)
            return nullptr;
        model = {std::move(flow->program), flow->problem.links, flow->problem.amount(1) / flow->parts,
                 std::move(flow->gates)};
    } else {
        const std::optional<FlowProblem> flow = buildFlowProblem(network, question, run);
        if (!flow)
            return nullptr;
        model = {flowAsProgram(network, *flow, claims.objectives), flow->links};
        model.program.objectives = LinearTask(model.program, model.program.objectives).objectives;
    }
    model.program.objectives.resize(claims.objectives.size());
    return std::make_unique<ProgramChecker>(std::move(model), claims, run);
}

} // namespace paretoscope
