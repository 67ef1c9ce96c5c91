#include "core/solve.h"

#include "core/frontier/completion.h"
#include "core/frontier/machine_memory.h"
#include "core/methods/benders/benders.h"
#include "core/methods/best/best.h"
#include "core/methods/flows/flow_as_program.h"
#include "core/methods/flows/flow_dichotomy.h"
#include "core/methods/flows/network_simplex.h"
#include "core/methods/integer/integer_methods.h"
#include "core/methods/linear/program_dichotomy.h"
#include "core/methods/linear/simplex.h"
#include "core/methods/many/dual_benson.h"
#include "core/methods/many/efficient_bases.h"
#include "core/methods/many/search_zones.h"
#include "core/methods/paths/labels.h"
#include "core/model/names.h"
#include "core/proof/confirmation.h"

#include <algorithm>
#include <array>

namespace paretoscope {
namespace {

bool visitsAllBases(const Question& question, Run& run) {
    return question.allSolutions || run.frontier().objectiveCount() > 2;
}

void byLabels(const Problem& problem, const Question& question, Run& run) {
    findRoutesByLabels(std::get<Network>(problem), question, run);
}

void byNetworkSimplex(const Problem& problem, const Question& question, Run& run) {
    (visitsAllBases(question, run) ? visitEfficientTrees : sweepFlowByNetworkSimplex)(std::get<Network>(problem),
                                                                                      question, run);
}

void bySimplex(const Problem& problem, const Question& question, Run& run) {
    solveAsProgram(problem, question, run, [&](const LinearTask& task, const auto&) {
        if (visitsAllBases(question, run))
            visitEfficientTableaux(task, question.allSolutions, run);
        else if (sweepsInFractions(task, run))
            sweepBySimplex(task, run);
        else
            solveAndConfirm(task, run, sweepBySimplexFromBothEnds);
    });
}

void byDichotomy(const Problem& problem, const Question& question, Run& run) {
    if (const auto* program = std::get_if<Program>(&problem))
        solveAndConfirm(prepareLinearTask(*program, run), run, searchProgramByDichotomy);
    else
        searchFlowByDichotomy(std::get<Network>(problem), question, run);
}

void byWeightSpace(const Problem& problem, const Question& question, Run& run) {
    solveAsProgram(problem, question, run, [&](const LinearTask& task, const auto&) {
        solveAndConfirm(task, run, searchWeightSpace, Caution::most);
    });
}

void byEpsilon(const Problem& problem, const Question& question, Run& run) {
    (run.frontier().objectiveCount() > 2 ? searchZones : searchIntegers)(problem, question, run);
}

template <void (*method)(const LinearTask&, const Question&, Run&)>
void byBenders(const Problem& problem, const Question& question, Run& run) {
    // Cuts multiply the program's numbers together, which brings trouble sooner.
    solveAndConfirm(
        prepareLinearTask(std::get<Program>(problem), run), run,
        [&](const LinearTask& task, Run&) { method(task, question, run); }, Caution::most);
}

bool suitsTree(const ProblemClass& demand) {
    return demand.domain != Domain::continuous && !demand.many;
}

bool suitsBenders(const ProblemClass& demand) {
    return demand.isSweepable() && demand.kind == Kind::program;
}

constexpr std::array methodTable{
    Method{"labels", Core::tr("Label setting"), Core::tr("Routes: all of them, also those that no weighting finds"),
           [](const ProblemClass& demand) { return demand.kind == Kind::routes; }, byLabels},
    Method{"network-simplex", Core::tr("Network simplex"),
           Core::tr("Flows: from spanning tree to spanning tree, exactly"),
           [](const ProblemClass& demand) { return demand.isLinear() && demand.kind == Kind::flow; }, byNetworkSimplex},
    Method{"simplex", Core::tr("Parametric simplex"),
           Core::tr("Programs, and flows as programs: from vertex to vertex"),
           [](const ProblemClass& demand) { return demand.isLinear(); }, bySimplex},
    Method{"dichotomy", Core::tr("Dichotomy"),
           Core::tr("Programs and flows: one weighted problem for each vertex and edge"),
           [](const ProblemClass& demand) { return demand.isSweepable(); }, byDichotomy},
    Method{"weight-space", Core::tr("Weight space"), Core::tr("The same for any number of objectives (dual Benson)"),
           [](const ProblemClass& demand) { return demand.isLinear() && !demand.allSolutions; }, byWeightSpace},
    Method{"benders", Core::tr("Benders"), Core::tr("Programs with a master part: one sweep, with cuts"), suitsBenders,
           byBenders<sweepByBenders>},
    Method{"dichotomic-benders", Core::tr("Dichotomic Benders"),
           Core::tr("The same, by ordinary Benders for each weighting"), suitsBenders,
           byBenders<searchByDichotomicBenders>},
    Method{"epsilon", Core::tr("ε-constraint"), Core::tr("Integer problems: one objective at a time, under limits"),
           [](const ProblemClass& demand) { return demand.domain != Domain::continuous; }, byEpsilon},
    Method{"branch-and-bound", Core::tr("Branch and bound"),
           Core::tr("Integer problems: one tree, bounded by relaxations"), suitsTree, searchIntegers},
    Method{"branch-and-cut", Core::tr("Branch and cut"), Core::tr("The same, with cuts at each node"), suitsTree,
           searchIntegers},
    Method{"cut-and-branch", Core::tr("Cut and branch"), Core::tr("The same, from the root’s integer hull"), suitsTree,
           searchIntegers},
    Method{"fixed-charge", Core::tr("Branching on arcs"),
           Core::tr("Flows with charges: a tree of open and closed arcs"),
           [](const ProblemClass& demand) { return demand.domain == Domain::charges && !demand.many; }, searchIntegers},
};

/// Empty where the first method that accepts the question will do.
std::string_view preferredFor(const Problem& problem, const Question& question, const ProblemClass& demand) {
    if (suitsBenders(demand) && !question.master.empty())
        return "benders";
    // The walk over bases has more to show, but degeneracy and fractions make it slow.
    constexpr std::size_t teachingSize = 40;
    const auto* network = std::get_if<Network>(&problem);
    const bool teaches = question.recordSteps && (network ? network->arcs.size()
                                                          : 2 * std::get<Program>(problem).variables.size() +
                                                                std::get<Program>(problem).rows.size()) <= teachingSize;
    return demand.isLinear() && demand.many && !demand.allSolutions && !teaches ? "weight-space" : "";
}

const Method& chooseMethod(const Problem& problem, const Question& question, const ProblemClass& demand) {
    const std::string_view name =
        sameName(question.method, "auto") ? preferredFor(problem, question, demand) : std::string_view(question.method);
    std::vector<std::string> fitting;
    bool known = false;
    for (const Method& method : methodTable) {
        known = known || sameName(name, method.name);
        if (!method.accepts(demand))
            continue;
        if (name.empty() || sameName(name, method.name))
            return method;
        fitting.emplace_back(method.name);
    }
    fail(known && demand.kind == Kind::program && demand.domain == Domain::integer ? Code::integerVariables
                                                                                   : Code::badQuestion,
         {},
         known ? Core::tr("the method “%1” does not answer this kind of question; use auto or %2")
               : Core::tr("there is no method “%1”; use auto or %2"),
         excerpt(name), listOf(fitting));
}

void checkPart(const Question& question, const Frontier& frontier) {
    checkPartNumbers(*question.part, Code::badQuestion);
    if (frontier.continuous() || frontier.objectiveCount() != 2)
        fail(Code::badQuestion, {},
             Core::tr("only routes and integer problems with two objectives can be solved in parts"));
    if (!question.best.empty() || question.recordSteps)
        fail(Code::badQuestion, {}, Core::tr("a part can give neither the best solution nor the steps"));
}

Message reasonFor(Stopped::Cause cause, std::size_t memoryLimit) {
    if (cause == Stopped::Cause::memoryLimit)
        return makeMessage(Code::memoryLimit, {},
                           Core::tr("memory ran out at the run’s limit of %1 MB; the frontier is incomplete"),
                           memoryLimit / megabyte);
    return makeMessage(Code::stopped, {},
                       cause == Stopped::Cause::timeLimit
                           ? Core::tr("the time limit was reached; the frontier is incomplete")
                           : Core::tr("stopped on request; the frontier is incomplete"));
}

void untilStopped(Run& run, std::size_t memoryLimit, const std::function<void()>& work) {
    const auto stoppedBy = [&](Phrase reason) {
        run.frontier().messages.push_back(makeMessage(Code::stopped, {}, reason));
    };
    try {
        work();
    } catch (const Stopped& stopped) {
        run.frontier().messages.push_back(reasonFor(stopped.cause, memoryLimit));
    } catch (const NumericalTrouble&) {
        stoppedBy(Core::tr("rounding errors stopped the search; bring the coefficients closer in size"));
    } catch (const std::bad_alloc&) {
        stoppedBy(Core::tr("memory ran out; the frontier is incomplete"));
    }
}

} // namespace

std::span<const Method> methods() {
    return methodTable;
}

Frontier solve(const Problem& problem, const Question& question, const Observer& observer,
               const std::stop_token& stop) {
    if (const auto* program = std::get_if<Program>(&problem); program && program->flaw)
        throw Error(*program->flaw);
    Frontier frontier;
    frontier.objectives = resolveObjectives(problem, question);
    const ProblemClass demand = problemClassOf(problem, question, frontier.objectives);
    frontier.kind = demand.kind;
    frontier.whole = demand.domain != Domain::continuous;
    const Method& method = chooseMethod(problem, question, demand);
    frontier.method = method.name;
    if (question.part)
        checkPart(question, frontier);
    if (!question.master.empty() && !method.name.ends_with("benders"))
        frontier.messages.push_back(
            makeMessage(Code::note, {}, Core::tr("only the Benders methods use the master variables")));

    const std::optional<Criterion> criterion =
        question.best.empty() ? std::nullopt : std::optional(Criterion(problem, question));
    Question asked = question;
    if (criterion && !demand.isLinear())
        asked.allSolutions = asked.keepSolutions = true;
    if (!asked.memoryLimit)
        asked.memoryLimit = defaultMemoryLimit();
    Run run(frontier, asked, observer, stop);
    untilStopped(run, *asked.memoryLimit, [&] {
        if (criterion && demand.isSweepable())
            findBestByShortcut(problem, question, *criterion, run);
        method.solve(problem, asked, run);
        if (criterion && frontier.status == Status::complete) {
            frontier.status = Status::partial;
            (demand.isLinear() ? findBestOnFaces : findBestAmongAll)(problem, question, *criterion, run);
            run.finishComplete();
        }
    });
    run.keepSteps();
    if (frontier.hasGaps)
        sortPoints(frontier);
    frontier.hasSolutions = question.keepSolutions;
    if (frontier.coverage) {
        frontier.coverage->isComplete = frontier.status != Status::partial;
        if (frontier.status == Status::complete && frontier.coverage->part.count > 1)
            frontier.status = Status::partial;
    }
    if (frontier.status == Status::complete)
        markComplete(frontier);
    frontier.stats.seconds = run.seconds();
    return frontier;
}

} // namespace paretoscope
