#include "core/methods/many/search_zones.h"

#include "core/engines/rational/prover.h"
#include "core/engines/simplex/conflict.h"
#include "core/frontier/probe_log.h"
#include "core/frontier/workers.h"
#include "core/methods/integer/integer_search.h"
#include "core/methods/many/zone_tree.h"

#include <thread>

namespace paretoscope {
namespace {

class ZoneSearch {
public:
    ZoneSearch(std::vector<IntegerTask> tasks, bool keepsAll, Run& run)
        : tasks_(std::move(tasks)), keepsAll_(keepsAll), run_(run) {
        const auto isMixed = [](const IntegerTask& task) {
            return std::ranges::any_of(task.program.objectives[0].terms, [&](const Term& term) {
                return !task.program.variables[term.variable].integer;
            });
        };
        lead_ = static_cast<std::size_t>(std::ranges::find_if(tasks_, isMixed) - tasks_.begin()) % tasks_.size();
        if (run.wantsSteps())
            (steps_ = &run.beginSteps())->run = ProbeRun{false, static_cast<int>(lead_), {}};
    }

    void search() {
        if (!measure())
            return;
        // Steps are recorded in one order, which is then the same every time.
        runWorkers(
            run_, steps_ ? 1 : run_.threadCount(), [this](Run& part, const auto& finish) { work(part, finish); },
            [this] { book_.publish(run_); });
        try {
            const std::unique_ptr<ZoneTree> tree = keepsAll_ ? zoneTree(tasks_, lead_, book_, run_) : nullptr;
            for (const Vector& point : keepsAll_ ? book_.points() : std::vector<Vector>())
                tree->listSolutionsOf(point);
        } catch (...) {
            book_.publish(run_);
            throw;
        }
        book_.publish(run_);
        if (run_.frontier().points.empty())
            return run_.finishInfeasible(noWholeSolution());
        run_.finishComplete();
    }

private:
    using Vector = ZoneBook::Vector;

    /// False, with the run finished, if the relaxation has no solution.
    bool measure() {
        const Program program = combined(tasks_);
        const LinearTask linear(program, program.objectives);
        SimplexBasis basis(linear);
        Prover prover(linear, basis, run_);
        prover.alwaysExact = false;
        std::vector<std::vector<Z>> typical(tasks_.size());
        for (std::size_t k = 0; k < tasks_.size(); ++k) {
            const Prover::Answer answer = prover.minimiseWithin(k, infinity);
            if (answer.outcome == Prover::Outcome::infeasible) {
                if (!reportCrossedBounds(program, run_))
                    reportConflict(program, answer.conflictingRows, run_);
                return false;
            }
            if (answer.outcome == Prover::Outcome::ray)
                fail(Code::integerVariables, {}, Core::tr("%1 improves without end; give the variables bounds"),
                     excerpt(run_.frontier().objectives[k].name));
            for (std::size_t other = 0; other < tasks_.size(); ++other)
                typical[other].push_back(tasks_[other].valuesOf(answer.solution));
        }
        for (std::size_t k = 0; k < tasks_.size(); ++k)
            tasks_[k].measure(typical[k]);
        if (std::ranges::any_of(tasks_, &IntegerTask::needsProofs))
            std::ranges::for_each(tasks_, &IntegerTask::insistOnProofs);
        return true;
    }

    void work(Run& part, const std::function<void()>& finish) {
        const bool parity = workerCount_++ % 2 == 1;
        std::unique_ptr<ZoneTree> tree;
        for (; !book_.isDone(); part.throwIfStopped()) {
            const std::optional<Vector> zone = book_.take(parity);
            if (!zone) {
                std::this_thread::sleep_for(std::chrono::microseconds(200));
                continue;
            }
            if (!tree)
                tree = zoneTree(tasks_, lead_, book_, part);
            const ZoneTree::Outcome found = tree->search(*zone, steps_ ? steps_->count() : 0);
            using Outcome = ProbeRun::Probe::Outcome;
            if (steps_)
                recordProbe(steps_,
                            {book_.inUserUnits(*zone), found.best.empty() ? Outcome::nothingNew : Outcome::newPoint,
                             book_.inUserUnits(found.best)},
                            run_.frontier());
            book_.close(*zone, found.emptyUpTo);
        }
        finish();
    }

    std::vector<IntegerTask> tasks_;
    const bool keepsAll_;
    Run& run_;
    std::size_t lead_ = 0;
    Steps* steps_ = nullptr;
    ZoneBook book_{tasks_};
    std::atomic<int> workerCount_ = 0;
};

} // namespace

void searchZones(const ResolvedQuestion& question, Run& run) {
    withTaskForEachObjective(question, run, [&](std::vector<IntegerTask> tasks) {
        ZoneSearch(std::move(tasks), question.allSolutions, run).search();
    });
}

} // namespace paretoscope
