#include "core/kinds/kinds.h"

#include "core/kinds/flow/flow_kind.h"
#include "core/kinds/plan/plan_kind.h"
#include "core/kinds/routes/routes_kind.h"
#include "core/model/matching.h"
#include "include/paretoscope/paretoscope.h"

namespace paretoscope {

namespace {

/// For a result that has only its points. Every item is zero.
class NoSolutions : public Solutions {
public:
    explicit NoSolutions(int itemCount) : itemCount_(itemCount) {}

    int itemCount() const override { return itemCount_; }
    std::vector<Entry> byItem(const Location&) const override { return {}; }
    void replay(const Visit&) const override {}
    std::string describe(const Location&, std::size_t, FormatNumber) const override { return {}; }
    std::string json(const Location&) override { return "{}"; }
    api::Solution published(const Location&) const override { return {}; }

private:
    int itemCount_;
};

} // namespace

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
    ResolvedQuestion resolved = traitsOf(kindOf(problem, question)).resolve(problem, question, std::move(objectives));
    resolved.limits = resolveLimits(question.limits, resolved.objectives);
    resolved.accuracy.points = question.points;
    if (question.gap && question.gap->toDouble() > 0)
        resolved.accuracy.gap = question.gap->toDouble();
    if (resolved.domain == Domain::mixed && resolved.objectives.size() > 2 && resolved.accuracy.isExact())
        resolved.accuracy.gap = usualMixedGap;
    return resolved;
}

std::unique_ptr<Solutions> solutionsOf(const Problem& problem, const Result& result) {
    std::unique_ptr<Solutions> own = traitsOf(result.kind).solutions(problem, result);
    return result.solutions.areKept ? std::move(own) : std::make_unique<NoSolutions>(own->itemCount());
}

} // namespace paretoscope
