#include "core/kinds/kinds.h"

#include "core/kinds/backup/backup_kind.h"
#include "core/kinds/demands/demands_kind.h"
#include "core/kinds/flow/flow_kind.h"
#include "core/kinds/plan/plan_kind.h"
#include "core/kinds/routes/routes_kind.h"
#include "core/model/matching.h"
#include "core/question/network_objective.h"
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
    case Kind::demands:
        return demandsTraits();
    case Kind::backup:
        return backupTraits();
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

std::vector<Stretch> stretchesOf(const Problem& problem, const Result& result) {
    if (const auto* program = std::get_if<Program>(&problem))
        return stretchesByPlan(*program, result);
    if (result.domain != Domain::mixed)
        return {};
    const auto& network = std::get<Network>(problem);
    const std::unique_ptr<Solutions> solutions = solutionsOf(problem, result);
    const std::vector<bool> charged = solutions->chargedSites();
    const bool chargesArcs = std::ranges::any_of(measuresOf(result.frontier.objectives), [&](const Objective& part) {
        return part.measure == Measure::fixed && !columnsUsed(network, part, Owner::arcs).empty();
    });
    const auto choicesAt = [&](const Location& location) {
        std::vector<Stretch::Choice> open;
        const std::vector<double> leaving = solutions->byNode(location);
        for (int node = 0; node < std::ssize(charged); ++node)
            if (charged[node] && leaving[node] > 0)
                open.push_back({node, network.nodes[node].name(), Stretch::Choice::Sort::site});
        for (const Entry& flow : chargesArcs ? solutions->byItem(location) : std::vector<Entry>())
            open.push_back(
                {network.nodeCount() + flow.index, network.arcName(flow.index), Stretch::Choice::Sort::site});
        return open;
    };
    return stretchesBy(result, charged.empty() && !chargesArcs ? ChoicesAt() : choicesAt);
}

} // namespace paretoscope
