#include "core/solve.h"

#include "core/frontier/completion.h"
#include "core/frontier/machine_memory.h"
#include "core/kinds/kinds.h"
#include "core/methods/best/best.h"
#include "core/methods/method_choice.h"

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
                  const Criterion& criterion, Run& run) {
    const ProblemClass problemClass = question.problemClass();
    if (problemClass.isSweepable())
        findBestByShortcut(question, criterion, run);
    ResolvedQuestion widened = question;
    widened.allSolutions = question.allSolutions || !problemClass.isLinear();
    method.solve(method, widened, settings, run);
    if (run.result().status != Status::complete)
        return;
    run.result().status = Status::partial;
    (problemClass.isLinear() ? findBestOnFaces : findBestAmongAll)(question, criterion, run);
    run.finishComplete();
}

void conclude(Result& result) {
    Frontier& frontier = result.frontier;
    if (frontier.hasGaps)
        sortPoints(frontier);
    joinVertices(frontier);
    if (result.coverage) {
        result.coverage->isComplete = result.status != Status::partial;
        if (result.status == Status::complete && result.coverage->part.count > 1)
            result.status = Status::partial;
    }
    if (result.status == Status::complete)
        markComplete(result);
}

} // namespace

Result solve(const Problem& problem, const Question& question, const Settings& settings, const Observer& observer,
             const std::stop_token& stop) {
    if (const auto* program = std::get_if<Program>(&problem); program && program->flaw)
        throw Error(*program->flaw);
    const ResolvedQuestion resolved = resolve(problem, question);
    const Method& method = chooseMethod(resolved, settings);
    Result result = emptyResultFor(resolved);
    result.method = method.name;
    if (settings.part)
        checkPart(question, settings, method, result.frontier);
    if (!settings.master.empty() && !method.takes(Method::master))
        result.messages.push_back(
            makeMessage(Code::note, {}, Core::tr("only the Benders methods use the master variables")));

    const std::optional<Criterion> criterion =
        question.best.empty() ? std::nullopt : std::optional(Criterion(problem, question));
    Settings inForce = settings;
    inForce.keepSolutions = settings.keepSolutions || (criterion && !resolved.problemClass().isLinear());
    if (!inForce.memoryLimit)
        inForce.memoryLimit = defaultMemoryLimit();
    Run run(result, inForce, observer, stop);
    untilStopped(run, *inForce.memoryLimit, [&] {
        if (criterion)
            solveForBest(method, resolved, inForce, *criterion, run);
        else
            method.solve(method, resolved, inForce, run);
    });
    run.keepSteps();
    result.solutions.areKept = settings.keepSolutions;
    conclude(result);
    result.stats.seconds = run.seconds();
    return result;
}

} // namespace paretoscope
