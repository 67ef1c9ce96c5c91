#include "core/solve.h"

#include "core/engines/engines.h"
#include "core/frontier/clipping.h"
#include "core/frontier/completion.h"
#include "core/frontier/gap.h"
#include "core/frontier/machine_memory.h"
#include "core/kinds/common/sites.h"
#include "core/kinds/kinds.h"
#include "core/lexicographic.h"
#include "core/methods/anytime/sketch.h"
#include "core/methods/best/best.h"
#include "core/methods/method_choice.h"
#include "core/model/names.h"
#include "core/through_model.h"

namespace paretoscope {
namespace {

void checkPart(const Question& question, const Settings& settings, const Method& method, const Frontier& frontier) {
    checkPartNumbers(*settings.part, Code::badQuestion);
    if (!method.takes(Method::part) || frontier.objectiveCount() != 2)
        fail(Code::badQuestion, {},
             Core::tr("only routes and integer problems with two objectives can be solved in parts"));
    if (!question.best.empty() || settings.recordSteps)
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
        run.result().messages.push_back(makeMessage(Code::stopped, {}, reason));
    };
    try {
        work();
    } catch (const Stopped& stopped) {
        run.result().messages.push_back(reasonFor(stopped.cause, memoryLimit));
    } catch (const NumericalTrouble&) {
        stoppedBy(Core::tr("rounding errors stopped the search; bring the coefficients closer in size"));
    } catch (const std::bad_alloc&) {
        stoppedBy(Core::tr("memory ran out; the frontier is incomplete"));
    }
}

/// Runs the method, and finds the best of its solutions by a further measure.
void solveForBest(const Method& method, const ResolvedQuestion& question, const Settings& settings,
                  const Criterion& criterion, bool bestOnly, Run& run) {
    const ProblemClass problemClass = question.problemClass();
    if (problemClass.isSweepable())
        findBestByShortcut(question, criterion, run);
    if (bestOnly && run.result().best) {
        run.result().method = "simplex";
        return run.finishComplete();
    }
    ResolvedQuestion widened = question;
    widened.allSolutions = question.allSolutions || !problemClass.isLinear();
    method.solve(method, widened, settings, run);
    if (run.result().status != Status::complete)
        return;
    run.result().status = Status::partial;
    (problemClass.isLinear() ? findBestOnFaces : findBestAmongAll)(question, criterion, run);
    run.finishComplete();
}

void checkWishes(const Question& question, const Settings& settings, const ResolvedQuestion& resolved) {
    requireEngine(settings.engine);
    const bool isWhole = question.allSolutions || !question.best.empty() || settings.part;
    if (resolved.domain == Domain::mixed && isWhole)
        fail(Code::integerVariables, {},
             Core::tr("where several objectives depend on a mixed program’s continuous variables, it cannot list all "
                      "solutions, find the best "
                      "one or be solved in parts"));
    if ((question.lexicographic || !resolved.accuracy.isExact()) && (!question.best.empty() || settings.part))
        fail(Code::badQuestion, {},
             Core::tr("the best solution, and solving in parts, need the exact frontier with all its points"));
    if (!question.best.empty() && resolved.isModelled)
        fail(Code::badQuestion, {},
             Core::tr("for this kind of question, make the further measure an objective, or write the question as a "
                      "linear program"));
    if (!question.best.empty() && limitsAnything(resolved.limits) && resolved.problemClass().kind == Kind::flow &&
        resolved.domain == Domain::continuous)
        fail(Code::badQuestion, {}, Core::tr("the best flow cannot be sought within limits"));
}

/// By variable; empty for all.
std::vector<bool> variablesToList(const Problem& problem, const std::vector<std::string>& patterns) {
    const auto* program = std::get_if<Program>(&problem);
    if (patterns.empty())
        return {};
    if (!program)
        fail(Code::badQuestion, {}, Core::tr("a network has no variables to choose among"));
    return variablesNamed(*program, patterns);
}

/// Only the automatic method promises a good answer at any moment. A named one shows its own work.
bool wantsSketch(const Method& method, const ResolvedQuestion& question, const Settings& settings) {
    const ProblemClass problem = question.problemClass();
    const bool isForNetworks = method.name == "network-simplex" || method.name == "paths";
    return isAutomatic(settings) && !settings.recordSteps && !settings.part && settings.threads != 1 &&
           !problem.allSolutions && !problem.approximate && problem.domain != Domain::mixed &&
           !(problem.limited && isForNetworks) &&
           (question.objectives.size() > 1 || (problem.isProgram() && !isForNetworks));
}

Message noneWithinLimits() {
    return makeMessage(Code::noSolution, {}, Core::tr("no solution is within the limits"));
}

/// The methods for networks may find more than lies within the limits. Those for programs have them as rows.
void keepWithinLimits(const ResolvedQuestion& question, Result& result) {
    if (const auto* program = std::get_if<Program>(&question.problem)) {
        std::erase_if(result.diagnosis.conflictRows, [&](int row) { return row >= program->rowCount(); });
        if (result.status == Status::infeasible)
            result.messages.push_back(noneWithinLimits());
        return;
    }
    const bool wasFeasible = result.status == Status::complete;
    if (clip(result, question.limits) && result.frontier.points.empty())
        result.gap.reset();
    if (wasFeasible && result.frontier.points.empty() && !result.coverage) {
        result.status = Status::infeasible;
        result.messages.push_back(noneWithinLimits());
    }
}

void conclude(const ResolvedQuestion& question, Result& result) {
    Frontier& frontier = result.frontier;
    if (frontier.hasGaps)
        sortPoints(frontier);
    joinVertices(frontier);
    if (limitsAnything(question.limits))
        keepWithinLimits(question, result);
    if (result.coverage) {
        result.coverage->isComplete = result.status != Status::partial;
        if (result.status == Status::complete && result.coverage->part.count > 1)
            result.status = Status::partial;
    }
    if (result.status == Status::complete)
        markComplete(result);
    thin(result, question.accuracy.points);
}

void runMethod(const Method& method, const ResolvedQuestion& question, const Settings& settings, Run& run) {
    const auto exact = [&] { method.solve(method, question, settings, run); };
    wantsSketch(method, question, settings) ? solveBesideSketch(question, settings, run, exact) : exact();
    // A ray that a limit cuts ends at a flow that the methods for networks have not met.
    const bool isFlow = std::holds_alternative<FlowTask>(question.task);
    if (Result& result = run.result();
        isFlow && limitsAnything(question.limits) && !result.frontier.allRays().empty() && method.name != "simplex") {
        const Method& simplex = *findMethod("simplex");
        result = emptyResultFor(question);
        result.method = simplex.name;
        result.solutions.areKept = settings.keepSolutions;
        simplex.solve(simplex, question, settings, run);
    }
}

Result solveWhole(const ResolvedQuestion& resolved, const Question& question, const Settings& settings,
                  const Observer& observer, const std::stop_token& stop) {
    const Method& method = chooseMethod(resolved, settings);
    Result result = emptyResultFor(resolved);
    result.method = method.name;
    if (settings.part)
        checkPart(question, settings, method, result.frontier);
    if (!settings.master.empty() && !method.takes(Method::master))
        result.messages.push_back(
            makeMessage(Code::note, {}, Core::tr("only the Benders methods use the master variables")));
    const std::optional<Criterion> criterion =
        question.best.empty() ? std::nullopt : std::optional(Criterion(resolved.problem, question));

    Settings inForce = settings;
    inForce.keepSolutions = settings.keepSolutions || (criterion && !resolved.problemClass().isLinear());
    if (!inForce.memoryLimit)
        inForce.memoryLimit = defaultMemoryLimit();
    Run run(result, inForce, observer, stop);
    untilStopped(run, *inForce.memoryLimit, [&] {
        if (criterion)
            solveForBest(method, resolved, inForce, *criterion, question.bestOnly, run);
        else
            runMethod(method, resolved, inForce, run);
    });
    run.keepSteps();
    result.solutions.areKept = settings.keepSolutions;
    result.engine = run.engineNoted();
    if (question.bestOnly && result.best && result.status == Status::complete)
        keepOnlyBest(result);
    else
        conclude(resolved, result);
    result.stats.seconds = run.seconds();
    return result;
}

Result solveLexicographic(const ResolvedQuestion& resolved, Question question, const Settings& settings,
                          const std::stop_token& stop) {
    question.gap.reset();
    question.points = 0;
    Settings ofStage = settings;
    ofStage.keepSolutions = true;
    ofStage.recordSteps = false;
    ofStage.variables.clear();

    double seconds = 0;
    Result result = solveInTurn(resolved, question, [&](const Problem& problem, const Question& stage) {
        if (settings.timeLimit)
            ofStage.timeLimit = std::max(*settings.timeLimit - seconds, 0.0);
        Result answer = solve(problem, stage, ofStage, {}, stop);
        seconds += answer.stats.seconds;
        return answer;
    });
    result.stats.seconds = seconds;
    result.solutions.areKept = settings.keepSolutions;
    if (const auto* program = std::get_if<Program>(&resolved.problem))
        std::erase_if(result.diagnosis.conflictRows, [&](int row) { return row >= program->rowCount(); });
    return result;
}

Result solveResolved(const ResolvedQuestion& resolved, const Question& question, const Settings& settings,
                     const Observer& observer, const std::stop_token& stop) {
    const Method* method = resolved.isModelled ? &chooseMethod(resolved, settings) : nullptr;
    if (!method || !takesModel(*method, resolved))
        return question.lexicographic ? solveLexicographic(resolved, question, settings, stop)
                                      : solveWhole(resolved, question, settings, observer, stop);

    Result start = emptyResultFor(resolved);
    start.method = method->name;
    Settings inForce = settings;
    inForce.memoryLimit = settings.memoryLimit.value_or(defaultMemoryLimit());
    std::optional<NetworkModel> model;
    {
        Run run(start, inForce, {}, stop);
        untilStopped(run, *inForce.memoryLimit, [&] { model = traitsOf(start.kind).model(resolved.task, run); });
        start.stats.seconds = run.seconds();
    }
    if (!model) {
        conclude(resolved, start);
        return start;
    }
    if (settings.timeLimit)
        inForce.timeLimit = std::max(*settings.timeLimit - start.stats.seconds, 0.0);
    Result result =
        solveThroughModel(std::move(*model), resolved, question, start, observer,
                          [&](const ResolvedQuestion& program, const Question& asked, const Observer& relay) {
                              return solveResolved(program, asked, inForce, relay, stop);
                          });
    result.stats.seconds += start.stats.seconds;
    return result;
}

} // namespace

Message whyNoSteps() {
    return makeMessage(Code::note, {},
                       Core::tr("this question is solved on nodes or variables that the network does not show, so it "
                                "has no steps; written as a linear program, it has"));
}

void checkRequest(const Problem& problem, const Question& question, const Settings& settings) {
    checkWishes(question, settings, resolve(problem, question));
}

Result solve(const Problem& problem, const Question& question, const Settings& settings, const Observer& observer,
             const std::stop_token& stop) {
    if (const auto* program = std::get_if<Program>(&problem); program && program->flaw)
        throw Error(*program->flaw);
    const ResolvedQuestion resolved = resolve(problem, question);
    checkWishes(question, settings, resolved);
    std::vector<bool> listed = variablesToList(problem, settings.variables);
    Settings inForce = settings;
    inForce.recordSteps = settings.recordSteps && resolved.hasSteps && !(question.bestOnly && !question.best.empty());
    Result result = solveResolved(resolved, question, inForce, observer, stop);
    std::vector<Message> remarks;
    // The stages of a lexicographic run have said it already.
    if (const auto* network = std::get_if<Network>(&problem);
        network && (!question.lexicographic || resolved.isModelled))
        warnOfUnusedNodeData(*network, resolved.objectives, result.kind == Kind::flow || result.kind == Kind::demands,
                             remarks);
    if (question.bestOnly && question.best.empty())
        remarks.push_back(makeMessage(
            Code::note, {}, Core::tr("there is no further measure to be best by, so this is the whole frontier")));
    if (settings.recordSteps && !resolved.hasSteps)
        remarks.push_back(whyNoSteps());
    result.messages.insert(result.messages.begin(), remarks.begin(), remarks.end());
    result.solutions.listed = std::move(listed);
    return result;
}

} // namespace paretoscope
