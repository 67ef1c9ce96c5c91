#include "core/kinds/flow/flow_checker.h"

#include "core/kinds/common/network_model.h"
#include "core/kinds/flow/flow_as_program.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/kinds/flow/flow_model.h"
#include "core/kinds/flow/whole_flow.h"
#include "core/proof/program_checker.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

/// Turns the claimed flows on arcs into the variables of the flow's program: its links, and then its gates.
struct ClaimedFlows {
    using Vector = Checker::Vector;

    const Result& claims;
    std::vector<FlowLink> links{};
    double unit = 1; ///< of flow, in which the variables count
    std::vector<WholeFlow::Gate> gates{};

    std::variant<Vector, Message> operator()(const Location& location) const {
        const Vector flows = vectorAt(claims, location);
        Vector variables = onLinks(flows);
        const Vector carried = arcFlowsOf(variables, links, static_cast<int>(flows.size()));
        for (std::size_t arc = 0; arc < flows.size(); ++arc)
            if (std::abs(carried[arc] * unit - flows[arc]) > tolerance::verified * std::abs(flows[arc]))
                return makeMessage(Code::note, {},
                                   Core::tr("the flow of point %1 uses arc %2 in a way that it may not"),
                                   location.point + 1, arc + 1);
        return variables;
    }

    Vector onLinks(const Vector& flows) const {
        Vector values = linkAmountsOf(flows, links);
        for (double& value : values)
            value /= unit;
        values.resize(links.size() + gates.size());
        for (std::size_t gate = 0; gate < gates.size(); ++gate)
            values[links.size() + gate] = flows[gates[gate].arc] != 0 ? 1 : 0;
        return values;
    }
};

} // namespace

std::unique_ptr<Checker> flowChecker(const FlowTask& task, const Result& claims, Run& run) {
    if (flowNeedsModel(task.network, claims.frontier.objectives, task.whole))
        return NetworkModel::checker(flowModel(task, run), claims, run);
    if (!claims.frontier.isContinuous) {
        std::optional<WholeFlow> flow = WholeFlow::of(task, run);
        if (!flow)
            return nullptr;
        const double unit = flow->problem.amount(1) / flow->parts;
        return programChecker(std::move(flow->program), claims, run,
                              ClaimedFlows{claims, flow->problem.links, unit, flow->gates});
    }
    const std::optional<FlowProblem> flow = buildFlowProblem(task, run);
    if (!flow)
        return nullptr;
    Program program = flowAsProgram(task.network, *flow, claims.frontier.objectives);
    addLimitRows(program, run.result().limits);
    program.objectives = LinearTask(program, program.objectives).objectives;
    return programChecker(std::move(program), claims, run, ClaimedFlows{claims, flow->links});
}

} // namespace paretoscope
