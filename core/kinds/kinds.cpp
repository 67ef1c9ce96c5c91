#include "core/kinds/kinds.h"

#include "core/kinds/flow/flow_kind.h"
#include "core/kinds/plan/plan_kind.h"
#include "core/kinds/routes/routes_kind.h"
#include "core/model/matching.h"

namespace paretoscope {

const KindTraits& traitsOf(Kind kind) {
    switch (kind) {
    case Kind::routes:
        return routesTraits();
    case Kind::flow:
        return flowTraits();
    case Kind::plan:
        return planTraits();
    }
    unreachable();
}

ResolvedQuestion resolve(const Problem& problem, const Question& question) {
    std::vector<Objective> objectives = resolveObjectives(problem, question);
    return traitsOf(kindOf(problem, question)).resolve(problem, question, std::move(objectives));
}

std::unique_ptr<Solutions> solutionsOf(const Problem& problem, const Result& result) {
    return traitsOf(result.kind).solutions(problem, result);
}

} // namespace paretoscope
