#include "core/methods/integer/engine_relay.h"

#include "core/engines/engines.h"
#include "core/engines/trees/dense_tree.h"
#include "core/methods/integer/sparse_tree.h"
#include "core/model/interruptions.h"

namespace paretoscope {

EngineRelay::EngineRelay(Search& search, Run& run)
    : task_(search.task), archive_(search.archive), run_(run), costs_(task_.weightedCosts({1, 0})),
      isDense_(DenseTree::suits(task_)) {
    const auto teamOf = [&](Strength strength) {
        Team team;
        if (strength == Strength::light && isDense_ && run.engineChoice() == EngineChoice::automatic)
            team.push_back({[&] { return std::make_unique<DenseTree>(search.task, search.archive, run); }});
        if (task_.hasModestNumbers())
            team.push_back(
                {[&, strength] { return generalEngine(search.task.program, Integrality::kept, run, strength); }});
        team.push_back({[&] { return std::make_unique<SparseTree>(search, run); }});
        return team;
    };
    leader_ = teamOf(Strength::light);
    // Steps have to be the same every time.
    if (task_.hasModestNumbers() && !search.isRecording() && !search.run.isRaced &&
        run.engineChoice() == EngineChoice::automatic)
        rival_ = teamOf(Strength::strong);
    if (!isDense_) {
        patience_ = 0.03;
        nextChallenge_ = 0.1;
    }
}

void EngineRelay::minimise(double limit) {
    if (rival_.empty())
        return relay(leader_, limit);
    // A challenge that fails costs one usual solve, so they come ever more rarely.
    if (run_.seconds() >= nextChallenge_ && usualSeconds_ > 0 && hasChoiceOfEngines(run_)) {
        const bool wins = finishes(rival_, limit, usualSeconds_ / 2);
        nextChallenge_ = 1.3 * run_.seconds() + 10 * usualSeconds_;
        if (wins)
            return changeLeader();
    }
    for (;; patience_ *= 3) {
        const double start = run_.seconds();
        const double seconds = highsLeads_ && !isDense_ ? infinity : std::max(patience_, 8 * usualSeconds_);
        if (finishes(leader_, limit, seconds)) {
            usualSeconds_ =
                usualSeconds_ > 0 ? std::lerp(usualSeconds_, run_.seconds() - start, 0.2) : run_.seconds() - start;
            return;
        }
        if (!hasChoiceOfEngines(run_)) {
            rival_.clear();
            return relay(leader_, limit);
        }
        patience_ = seconds;
        if (finishes(rival_, limit, isDense_ ? seconds : infinity)) {
            usualSeconds_ = run_.seconds() - start - seconds;
            patience_ = std::max(patience_, 10 * usualSeconds_);
            nextChallenge_ = run_.seconds() + 10 * usualSeconds_;
            return changeLeader();
        }
    }
}

void EngineRelay::changeLeader() {
    std::swap(leader_, rival_);
    highsLeads_ = !highsLeads_;
}

bool EngineRelay::finishes(Team& team, double limit, double seconds) {
    run_.setDeadline(seconds);
    bool isDone = true;
    try {
        relay(team, limit);
    } catch (const Stopped&) {
        isDone = false;
    }
    run_.setDeadline(std::nullopt);
    run_.throwIfStopped();
    return isDone;
}

void EngineRelay::relay(Team& team, double limit) {
    for (auto member = team.begin(); member != team.end();) {
        const bool isLast = member + 1 == team.end();
        try {
            if (!member->engine)
                member->engine = member->make();
            if (isBorneOut(*member->engine, limit) || isLast)
                return;
            ++member;
        } catch (const NumericalTrouble&) {
            if (isLast)
                throw;
            member = team.erase(member);
        }
    }
}

bool EngineRelay::isBorneOut(Engine& engine, double limit) {
    const int columns = task_.program.variableCount();
    const std::optional<Z> known = archive_.bestWithin(limit);
    engine.setBounds(columns + task_.objectiveRow(1), -infinity, limit);
    // The best solution so far is the warm start: only what beats it is sought.
    engine.advise(
        {.cutoff = known ? (*known)[0] - task_.step[0] * (task_.isWhole[0] ? 0.5 : 0.25) : infinity,
         .onSolution = [this](std::span<const double> solution) {
             // An engine's amounts hold only to its tolerances, so they are worked out anew.
             task_.isMixed ? archive_.settle({solution.begin(), solution.end()}) : archive_.offerRounded(solution);
         }});
    const Engine::Outcome outcome = engine.minimise(costs_, Engine::Effort::optimum);
    const std::optional<Z> best = archive_.bestWithin(limit);
    return outcome.bound == infinity ? !best : best && (*best)[0] <= outcome.bound + task_.step[0] * 0.5;
}

} // namespace paretoscope
