#include "core/methods/benders/benders.h"

#include "core/engines/simplex/conflict.h"
#include "core/methods/benders/benders_sweep.h"
#include "core/methods/benders/split_program.h"
#include "core/methods/linear/simplex.h"
#include "core/model/names.h"
#include "core/proof/confirmation.h"

#include <cmath>

namespace paretoscope {
namespace {

struct BendersOracle {
    using Number = double;
    using Optimum = Decomposition::Optimum;

    Optimum minimise(const Weights& weights) {
        const double sum = weights[0] + weights[1];
        return parts.minimise({weights[0] / sum, weights[1] / sum});
    }
    bool better(const Weights& weights, const Optimum& a, const Optimum& b) const {
        const std::vector<Activity> own = task.valuesOf(a.solution);
        const std::vector<Activity> other = task.valuesOf(b.solution);
        double excess = 0;
        for (std::size_t k = 0; k < weights.size(); ++k)
            excess += weights[k] * (a.z[k] - b.z[k] + tolerance::dichotomy * std::max(own[k].size, other[k].size));
        return excess < 0;
    }
    void record(const Optimum& vertex) { recorder.record(vertex.solution); }
    static Weights inUnits(const Weights& z) { return z; }

    Decomposition& parts;
    const LinearTask& task;
    Run& run;
    VertexRecorder recorder{task, run, tolerance::benders};
};

/// Cuts multiply the program's numbers together, which brings trouble sooner. But they also add the blocks up, so costs
/// that are small only because there are many scenarios do no harm.
Caution cautionFor(LinearTask task, const Split& split) {
    for (LinearObjective& objective : task.objectives)
        for (Term& term : objective.terms)
            term.coefficient *= split.blockOfVariable[term.variable] == Split::master ? 1 : split.blockCount;
    return needsConfirming(task, Caution::most) ? Caution::most : Caution::usual;
}

void decompose(const LinearTask& task, const Split& split, const Settings& settings, Run& run,
               const std::function<void(Decomposition&)>& method) {
    try {
        SplitProgram(task, split, {}, settings.weightedCuts, run).use([&](Decomposition& parts) {
            run.frontier().points.clear();
            method(parts);
        });
    } catch (const Master::Infeasible&) {
        reportConflict(task.program, {}, run);
    }
}

void sweepWithCuts(const LinearTask& task, const Split& split, const Settings& settings, Run& run) {
    decompose(task, split, settings, run, [&](Decomposition& parts) { sweepMaster(parts, task, run); });
    Result& result = run.result();
    Frontier& frontier = result.frontier;
    if (result.diagnosis.falsePoints.empty())
        return;
    // The false points mean little without the true frontier beside them.
    result.messages.push_back(makeMessage(Code::note, {},
                                          Core::tr("without the weighted cuts, Benders accepts points that no "
                                                   "solution has (points: %1); the true frontier is the simplex’s"),
                                          result.diagnosis.falsePoints.size()));
    Result truth;
    Run quietly(truth, run);
    truth.frontier.objectives = frontier.objectives;
    truth.solutions.vectors() = VectorStore(task.program.variableCount());
    sweepBySimplex(task, quietly);
    std::tie(result.status, frontier.points, result.solutions.vectors(), frontier.rayBefore, frontier.rayAfter) =
        std::tie(truth.status, truth.frontier.points, truth.solutions.vectors(), truth.frontier.rayBefore,
                 truth.frontier.rayAfter);
    frontier.hasGaps = false;
    result.messages.insert(result.messages.end(), truth.messages.begin(), truth.messages.end());
}

void searchWithCuts(const LinearTask& task, const Split& split, const Settings& settings, Run& run) {
    decompose(task, split, settings, run, [&](Decomposition& parts) {
        BendersOracle oracle{parts, task, run};
        Dichotomy<BendersOracle>(oracle, run).search();
    });
}

template <class Method>
void splitAndConfirm(const Program& program, const Settings& settings, Run& run, Method method) {
    const LinearTask task = prepareLinearTask(program, run);
    const Split split(program, chosenMaster(program, settings, run));
    solveAndConfirm(
        task, run, [&](const LinearTask& cleaning, Run&) { method(cleaning, split, settings, run); },
        cautionFor(task, split));
}

} // namespace

std::vector<bool> chosenMaster(const Program& program, const Settings& settings, Run& run) {
    if (!settings.master.empty())
        return variablesNamed(program, settings.master);
    std::vector<bool> isMaster = suggestedMaster(program);
    run.result().messages.push_back(makeMessage(Code::note, {},
                                                Core::tr("no master variables were chosen, so they are %1"),
                                                listOf(patternsFor(program, isMaster))));
    return isMaster;
}

void sweepByBenders(const Program& program, const Settings& settings, Run& run) {
    splitAndConfirm(program, settings, run, sweepWithCuts);
}

void searchByDichotomicBenders(const Program& program, const Settings& settings, Run& run) {
    splitAndConfirm(program, settings, run, searchWithCuts);
}

} // namespace paretoscope
