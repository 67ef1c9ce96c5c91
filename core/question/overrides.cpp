#include "core/question/overrides.h"

namespace paretoscope {

Question overridden(Question saved, const Overrides& given) {
    const auto replace = [](auto& part, const auto& replacement) {
        if (replacement)
            part = *replacement;
    };
    replace(saved.from, given.from);
    replace(saved.to, given.to);
    replace(saved.amount, given.amount);
    replace(saved.objectives, given.objectives);
    replace(saved.missing, given.missing);
    replace(saved.fillValue, given.fillValue);
    replace(saved.undirected, given.undirected);
    replace(saved.relax, given.relax);
    replace(saved.method, given.method);
    replace(saved.pivotRule, given.pivotRule);
    replace(saved.whole, given.whole);
    replace(saved.allSolutions, given.allSolutions);
    replace(saved.master, given.master);
    replace(saved.best, given.best);

    replace(saved.branching.order, given.order);
    replace(saved.branching.paretoBranching, given.paretoBranching);
    replace(saved.branching.coverCuts, given.coverCuts);
    replace(saved.branching.solverCuts, given.solverCuts);
    replace(saved.branching.weights, given.weights);
    replace(saved.branching.weightRule, given.weightRule);

    replace(saved.timeLimit, given.timeLimit);
    replace(saved.memoryLimit, given.memoryLimit);
    replace(saved.threads, given.threads);
    replace(saved.keepSolutions, given.keepSolutions);
    replace(saved.part, given.part);
    return saved;
}

} // namespace paretoscope
