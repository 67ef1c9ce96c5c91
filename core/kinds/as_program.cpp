#include "core/kinds/as_program.h"

#include "core/kinds/flow/flow_as_program.h"
#include "core/kinds/flow/flow_builder.h"
#include "core/kinds/kinds.h"
#include "core/model/matching.h"
#include "core/model/names.h"

namespace paretoscope {
namespace {

Program programOfFlow(const FlowTask& task, const std::vector<Objective>& objectives) {
    Result scratch;
    scratch.frontier.objectives = objectives;
    Run run(scratch, Settings{}, {}, {});
    const std::optional<FlowProblem> flow = buildFlowProblem(task, run);
    if (!flow)
        throw Error(scratch.messages.back());
    Program program = flowAsProgram(task.network, *flow, objectives);
    for (Variable& variable : program.variables)
        variable.integer = task.whole;
    return program;
}

} // namespace

Program questionAsProgram(const Problem& problem, const Question& question) {
    const ResolvedQuestion resolved = resolve(problem, question);
    if (resolved.isModelled) {
        Result scratch = emptyResultFor(resolved);
        Run run(scratch, Settings{}, {}, {});
        std::optional<NetworkModel> model = traitsOf(scratch.kind).model(resolved.task, run);
        if (!model)
            throw Error(scratch.messages.back());
        return std::move(model->program);
    }
    for (const Objective& objective : resolved.objectives)
        if (!objective.countsEachUnit() && objective.measure != Measure::flow && objective.measure != Measure::linear)
            fail(Code::unsupported, {}, Core::tr("%1 is not linear; choose objectives that add up along the arcs"),
                 excerpt(objective.name));
    if (!question.via.empty())
        fail(Code::unsupported, {}, Core::tr("a route through given nodes cannot be written as a linear program"));
    switch (kindOf(resolved.task)) {
    case Kind::routes: {
        const auto& routes = std::get<RoutesTask>(resolved.task);
        Network unbounded = routes.network;
        for (const Owner owner : {Owner::arcs, Owner::nodes})
            for (Column& column : unbounded.columnsOf(owner))
                column.name += column.isBound() ? "_" : ""; // a route knows no bounds
        return programOfFlow({unbounded, routes.from, routes.to, routes.rules, Decimal{1, 0}, question.whole},
                             resolved.objectives);
    }
    case Kind::flow:
        return programOfFlow(std::get<FlowTask>(resolved.task), resolved.objectives);
    case Kind::plan:
        return std::get<PlanTask>(resolved.task).program;
    case Kind::demands:
    case Kind::backup:
        break;
    }
    unreachable();
}

void solveAsProgram(const Task& task, Run& run,
                    const std::function<void(const LinearTask&, const std::vector<FlowLink>&)>& method) {
    switch (kindOf(task)) {
    case Kind::plan:
        return method(prepareLinearTask(std::get<PlanTask>(task).program, run), {});
    case Kind::flow:
        return solveFlowAsProgram(std::get<FlowTask>(task), run, method);
    case Kind::routes:
    case Kind::demands:
    case Kind::backup:
        break;
    }
    unreachable();
}

} // namespace paretoscope
