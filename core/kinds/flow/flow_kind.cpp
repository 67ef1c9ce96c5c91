#include "core/kinds/flow/flow_kind.h"

#include "core/kinds/common/flow_solutions.h"
#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/vector_solutions.h"
#include "core/kinds/flow/flow_checker.h"
#include "core/kinds/flow/flow_model.h"
#include "core/question/network_objective.h"
#include "include/paretoscope/paretoscope.h"

#include <algorithm>

namespace paretoscope {
namespace {

class FlowTraits : public KindTraits {
public:
    Words words() const override { return {"flow", "flow", "point", "points"}; }
    bool accepts(Measure measure) const override { return measure != Measure::bottleneck; }

    ResolvedQuestion resolve(const Problem& problem, const Question& question,
                             std::vector<Objective> objectives) const override {
        requireEnds(problem, question);
        requireNoWaypoints(question);
        const auto& network = std::get<Network>(problem);
        const FlowTask task{network,         question.from,  question.to,   ArcRules::of(question),
                            question.amount, question.whole, question.spare};
        giveUnitsOfTotals(network, objectives);
        const bool isModelled = flowNeedsModel(network, objectives, question.whole);
        const Domain domain = isModelled ? domainOfModel(objectives, question.whole)
                              : std::ranges::any_of(objectives, &Objective::isCharge) ? Domain::charges
                              : question.whole                                        ? Domain::integer
                                                                                      : Domain::continuous;
        const bool hasMadeUpNodes = (question.spare && question.from.empty()) || !nodeCapacities(network).empty();
        return {.problem = problem,
                .task = task,
                .objectives = std::move(objectives),
                .domain = domain,
                .allSolutions = question.allSolutions,
                .isModelled = isModelled,
                .hasSteps = !isModelled && !hasMadeUpNodes};
    }

    std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const override {
        return std::make_unique<FlowSolutions>(std::get<Network>(problem), result);
    }

    void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                       Result& result) const override {
        const auto& flow = std::get<FlowTask>(task);
        const auto arcOf = [&](const JsonValue& entry) { return arcNumbered(file, entry, entry.key, flow.network); };
        readVectors(file, written, FlowSolutions::key, flow.network.arcCount(), arcOf, result);
        findEnds(flow.network, flow.from, flow.to, result);
    }

    std::optional<NetworkModel> model(const Task& task, Run& run) const override {
        return flowModel(std::get<FlowTask>(task), run);
    }

    std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const override {
        return flowChecker(std::get<FlowTask>(task), claims, run);
    }
};

} // namespace

const KindTraits& flowTraits() {
    static const FlowTraits traits;
    return traits;
}

} // namespace paretoscope
