#include "core/methods/integer/integer_search.h"

#include "core/kinds/flow/whole_flow.h"
#include "core/methods/integer/search.h"
#include "core/model/matching.h"

namespace paretoscope {

void searchIntegers(const ResolvedQuestion& question, const Branching& options, Run& run,
                    const std::function<void(Search&)>& method) {
    const auto searchTask = [&](IntegerTask task, const WholeFlow* flow) {
        Search search(std::move(task), flow, question.allSolutions, options, run);
        if (!search.begin())
            return;
        method(search);
        search.finish();
    };
    switch (kindOf(question.task)) {
    case Kind::plan:
        return searchTightened(std::get<PlanTask>(question.task).program, question.allSolutions, run,
                               [&](const Program& tame, const auto& objectives) {
                                   searchTask({tame, {objectives[0], objectives[1]}}, nullptr);
                               });
    case Kind::flow:
        if (const std::optional<WholeFlow> flow = WholeFlow::of(std::get<FlowTask>(question.task), run))
            searchTask(flow->task(), &*flow);
        return;
    case Kind::routes:
    case Kind::demands:
    case Kind::backup:
        break;
    }
    unreachable();
}

void withTaskForEachObjective(const ResolvedQuestion& question, Run& run,
                              const std::function<void(std::vector<IntegerTask>)>& method) {
    std::vector<IntegerTask> tasks;
    switch (kindOf(question.task)) {
    case Kind::plan:
        return searchTightened(std::get<PlanTask>(question.task).program, question.allSolutions, run,
                               [&](const Program& tame, const std::vector<LinearObjective>& objectives) {
                                   tasks.reserve(objectives.size());
                                   for (const LinearObjective& objective : objectives)
                                       tasks.emplace_back(tame, std::array{objective, LinearObjective()});
                                   method(std::move(tasks));
                               });
    case Kind::flow:
        if (const std::optional<WholeFlow> flow = WholeFlow::of(std::get<FlowTask>(question.task), run)) {
            for (std::size_t k = 0; k < flow->program.objectives.size(); ++k)
                tasks.push_back(flow->task(k));
            method(std::move(tasks));
        }
        return;
    case Kind::routes:
    case Kind::demands:
    case Kind::backup:
        break;
    }
    unreachable();
}

} // namespace paretoscope
