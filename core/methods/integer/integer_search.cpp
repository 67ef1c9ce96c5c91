#include "core/methods/integer/integer_search.h"

#include "core/kinds/flow/whole_flow.h"
#include "core/methods/integer/search.h"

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
    if (const auto* plan = std::get_if<PlanTask>(&question.task))
        searchTightened(plan->program, question.allSolutions, run, [&](const Program& tame, const auto& objectives) {
            searchTask({tame, {objectives[0], objectives[1]}}, nullptr);
        });
    else if (const std::optional<WholeFlow> flow = WholeFlow::of(std::get<FlowTask>(question.task), run))
        searchTask(flow->task(), &*flow);
}

} // namespace paretoscope
