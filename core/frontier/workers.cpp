#include "core/frontier/workers.h"

#include <future>

namespace paretoscope {

void runWorkers(Run& run, int count, const std::function<void(Run&, const std::function<void()>&)>& work,
                const std::function<void()>& publish) {
    std::vector<Result> scratches(count);
    std::stop_source ended;
    std::exception_ptr failure;
    const auto guarded = [&](const std::function<void()>& part) {
        try {
            part();
        } catch (...) {
            if (ended.request_stop())
                failure = std::current_exception();
        }
    };
    const std::function<void()> finish = [&] { ended.request_stop(); };
    std::vector<std::future<void>> workers;
    guarded([&] {
        for (Result& scratch : scratches)
            workers.push_back(std::async(std::launch::async, guarded, [&] {
                Run part(scratch, run, ended.get_token());
                work(part, finish);
            }));
        // The first point is worth showing at once.
        constexpr double untilFirstPoint = 0.005;
        std::chrono::duration<double> pause(untilFirstPoint);
        for (const std::future<void>& worker : workers) {
            while (worker.wait_for(pause) != std::future_status::ready) {
                const double before = run.seconds();
                publish();
                const bool hasPoints = !run.frontier().points.empty();
                run.checkpoint();
                pause = std::chrono::duration<double>(
                    std::max(hasPoints ? 0.05 : untilFirstPoint, 9 * (run.seconds() - before)));
            }
        }
    });
    workers.clear();
    for (const Result& scratch : scratches)
        for (const auto counter : {&Stats::pivots, &Stats::solverCalls, &Stats::nodes, &Stats::paretoBranchings,
                                   &Stats::multiPointCuts, &Stats::optimalityCuts, &Stats::feasibilityCuts})
            run.stats().*counter += scratch.stats.*counter;
    if (!failure)
        return;
    publish();
    std::rethrow_exception(failure);
}

} // namespace paretoscope
