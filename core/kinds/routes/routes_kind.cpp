#include "core/kinds/routes/routes_kind.h"

#include "core/kinds/common/network_kinds.h"
#include "core/kinds/routes/route_checker.h"
#include "core/kinds/routes/route_solutions.h"

namespace paretoscope {
namespace {

class RoutesTraits : public KindTraits {
public:
    Words words() const override { return {"routes", "route", "efficient route", "efficient routes"}; }
    bool accepts(Measure measure) const override {
        return measure != Measure::fixed && measure != Measure::flow && measure != Measure::load &&
               measure != Measure::mixture;
    }

    ResolvedQuestion resolve(const Problem& problem, const Question& question,
                             std::vector<Objective> objectives) const override {
        requireEnds(problem, question);
        const RoutesTask task{std::get<Network>(problem), question.from, question.to, ArcRules::of(question),
                              question.via};
        return {.problem = problem,
                .task = task,
                .objectives = std::move(objectives),
                .domain = Domain::discrete,
                .allSolutions = question.allSolutions,
                .hasSteps = question.via.empty()};
    }

    std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const override {
        return std::make_unique<RouteSolutions>(std::get<Network>(problem), result);
    }

    void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                       Result& result) const override {
        const auto& routes = std::get<RoutesTask>(task);
        readRoutes(file, written, routes.network, result);
        findEnds(routes.network, routes.from, routes.to, result);
    }

    std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const override {
        return routeChecker(std::get<RoutesTask>(task), claims, run);
    }
};

} // namespace

const KindTraits& routesTraits() {
    static const RoutesTraits traits;
    return traits;
}

} // namespace paretoscope
