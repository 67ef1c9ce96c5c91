#include "core/methods/integer/integer_methods.h"

#include "core/methods/integer/branch_and_bound.h"
#include "core/methods/integer/dense_tree.h"
#include "core/methods/integer/epsilon.h"
#include "core/methods/integer/fixed_charge.h"
#include "core/model/names.h"

#include <algorithm>

namespace paretoscope {
namespace {

/// By the measurements in docs/performance.md.
std::string_view fastestFor(const Search& search, bool hasCharges) {
    const Branching& settings = search.question.branching;
    if (settings.coverCuts || settings.solverCuts)
        return "branch-and-cut";
    const bool mayUseEpsilon = settings == Branching{} && !search.isRecording() &&
                               (search.task.suitsGlpk() || (search.task.needsProofs && !hasCharges));
    if (hasCharges)
        return mayUseEpsilon ? "epsilon" : "fixed-charge";
    // With a proof to each bound, one weighted sum a node is much cheaper than several.
    if (mayUseEpsilon && search.task.needsProofs)
        return "epsilon";
    // Equations, as in assignment and partitioning, make relaxations tight and trees small.
    const bool hasEquations =
        std::ranges::any_of(search.task.program.rows, [](const Row& row) { return row.lower == row.upper; });
    return mayUseEpsilon && (!hasEquations || DenseTree::suits(search.task)) ? "epsilon" : "branch-and-bound";
}

void searchTask(IntegerTask task, const WholeFlow* flow, const Question& question, Run& run) {
    Search search(std::move(task), question, run);
    if (!search.begin())
        return;
    std::string& method = run.frontier().method;
    if (sameName(question.method, "auto"))
        method = fastestFor(search, flow && !flow->gates.empty());
    if ((question.branching.coverCuts || question.branching.solverCuts) && method != "branch-and-cut")
        run.frontier().messages.push_back(
            makeMessage(Code::note, {}, Core::tr("only branch-and-cut uses the cuts that were asked for")));
    if (method == "fixed-charge")
        branchOnArcs(search, *flow);
    else if (method == "epsilon")
        searchByEpsilon(search);
    else if (method == "branch-and-cut")
        branchAndCut(search);
    else if (method == "cut-and-branch")
        cutAndBranch(search);
    else
        branchAndBound(search);
    search.finish();
}

} // namespace

void searchIntegers(const Problem& problem, const Question& question, Run& run) {
    if (const auto* program = std::get_if<Program>(&problem))
        searchTightened(*program, question.allSolutions, run, [&](const Program& tame, const auto& objectives) {
            searchTask({tame, {objectives[0], objectives[1]}}, nullptr, question, run);
        });
    else if (const std::optional<WholeFlow> flow = WholeFlow::of(std::get<Network>(problem), question, run))
        searchTask(flow->task(), &*flow, question, run);
}

} // namespace paretoscope
