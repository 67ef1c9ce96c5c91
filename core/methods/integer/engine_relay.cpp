#include "core/methods/integer/engine_relay.h"

#include "core/engines/engines.h"
#include "core/engines/trees/dense_tree.h"
#include "core/methods/integer/sparse_tree.h"

namespace paretoscope {

EngineRelay::EngineRelay(Search& search, Run& run)
    : task_(search.task), archive_(search.archive), costs_(task_.weightedCosts({1, 0})) {
    if (DenseTree::suits(task_))
        members_.push_back({[&] { return std::make_unique<DenseTree>(search.task, search.archive, run); }});
    if (task_.hasModestNumbers())
        members_.push_back({[&] { return generalEngine(search.task.program, Integrality::kept, run); }});
    members_.push_back({[&] { return std::make_unique<SparseTree>(search, run); }});
}

void EngineRelay::minimise(double limit) {
    for (auto member = members_.begin(); member != members_.end();) {
        const bool isLast = member + 1 == members_.end();
        try {
            if (!member->engine)
                member->engine = member->make();
            // The last engine proves its own bounds.
            if (isBorneOut(*member->engine, limit) || isLast)
                return;
            ++member;
        } catch (const NumericalTrouble&) {
            if (isLast)
                throw;
            member = members_.erase(member);
        }
    }
}

bool EngineRelay::isBorneOut(Engine& engine, double limit) {
    const int columns = task_.program.variableCount();
    engine.setBounds(columns + task_.objectiveRow(0), -infinity,
                     task_.isWhole[0] ? archive_.cornerWithin(limit)[0] : infinity);
    engine.setBounds(columns + task_.objectiveRow(1), -infinity, limit);
    const Engine::Outcome outcome = engine.minimise(costs_, Engine::Effort::optimum);
    for (const std::vector<double>& solution : outcome.solutions)
        archive_.offerRounded(solution);
    const std::optional<Z> best = archive_.bestWithin(limit);
    return outcome.bound == infinity ? task_.isWhole[0] || !best
                                     : best && (*best)[0] <= outcome.bound + task_.step[0] / 2;
}

} // namespace paretoscope
