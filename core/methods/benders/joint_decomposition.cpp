#include "core/methods/benders/joint_decomposition.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace paretoscope {

JointDecomposition::JointDecomposition(const LinearTask& task, const Split& split, const Master::Options& options,
                                       bool weightedCuts, Run& run)
    : run_(run), weightedCuts_(weightedCuts), split_(split), stage_(task, split_, run),
      master_(task, split_, stage_.units(), options, run) {
    if (run.wantsSteps())
        (steps_ = &run.beginSteps())->run.emplace<BendersRun>().masterVariables = split_.masterVariables;
}

auto JointDecomposition::examine(const Proposal& proposal, Weights weights, bool sweeps) -> Finding {
    ++run_.stats().nodes;
    for (;; stage_.beLenient()) {
        Finding finding = sweeps ? stage_.sweep(proposal) : stage_.solve(proposal, weights);
        std::erase_if(finding.cuts, [&](const Master::Cut& cut) {
            return master_.violation(cut, proposal) <= 1 ||
                   (!weightedCuts_ && sweeps && cut.weights[0] * cut.weights[1] > 0);
        });
        // An infeasibility too small for the master to see cannot be cut off.
        if (!finding.isFeasible && finding.cuts.empty())
            continue;
        // Neighbouring breakpoints give nearly the same cut, and each is a dense row.
        constexpr std::size_t mostCuts = 3;
        std::ranges::stable_sort(finding.cuts, std::greater(),
                                 [&](const Master::Cut& cut) { return master_.violation(cut, proposal); });
        finding.cuts.resize(std::min(finding.cuts.size(), mostCuts));
        isFeasible_ = isFeasible_ || (finding.isFeasible && !proposal.isRay);
        (finding.isFeasible ? run_.stats().optimalityCuts : run_.stats().feasibilityCuts) += std::ssize(finding.cuts);
        record(proposal, weights, sweeps, finding);
        std::vector<Master::GroupCut> cuts(finding.cuts.size());
        std::ranges::transform(finding.cuts, cuts.begin(),
                               [](const Master::Cut& cut) { return Master::GroupCut{cut}; });
        if (!cuts.empty())
            master_.add(cuts);
        return finding;
    }
}

auto JointDecomposition::minimise(Weights weights) -> Optimum {
    for (Master::Rounds rounds(master_, weights, split_);;) {
        const Proposal proposal = rounds.next();
        Finding finding = examine(proposal, weights, false);
        if (!finding.cuts.empty())
            continue;
        if (!finding.rayBefore && !proposal.isRay)
            return {false, master_.valuesOf(proposal, finding.vertices[0].z), std::move(finding.vertices[0].values)};
        if (!isFeasible_)
            minimise({0, 0});
        return {true, finding.rayBefore ? finding.rayBefore->z : master_.valuesOf(proposal, finding.vertices[0].z)};
    }
}

bool JointDecomposition::reaches(const Proposal& proposal, const SecondStage::Solution& solution) const {
    return solution.z[0] - proposal.theta[0] <= tolerance::solverBound * (stage_.units()[0] + std::abs(solution.z[0]));
}

auto JointDecomposition::explore(bool isRay, Weights weights) -> std::optional<Optimum> {
    const Proposal proposal = master_.proposal(isRay);
    const Finding finding = examine(proposal, weights, true);
    if (!finding.cuts.empty())
        return std::nullopt;
    if (finding.vertices.empty())
        throw NumericalTrouble{};
    SecondStage::Solution solution = finding.reaching(proposal.theta, stage_.units());
    if (steps_)
        steps_->arrivedAt = steps_->count() - 1;
    if (weightedCuts_ || isRay || reaches(proposal, solution))
        return Optimum{isRay, master_.valuesOf(proposal, proposal.theta), std::move(solution.values)};
    if (steps_ && !steps_->truncated)
        std::get<BendersRun>(steps_->run).explorations.back().outcome = BendersRun::Outcome::falselyConfirmed;
    return Optimum{false, master_.valuesOf(proposal, proposal.theta)};
}

void JointDecomposition::record(const Proposal& proposal, Weights weights, bool sweeps, const Finding& finding) {
    if (!steps_)
        return;
    std::vector<BendersRun::Exploration>& explorations = std::get<BendersRun>(steps_->run).explorations;
    steps_->truncated = explorations.size() >= BendersRun::limit;
    if (steps_->truncated)
        return;
    const std::vector<Objective>& objectives = run_.frontier().objectives;
    const auto shown = [&](std::array<double, 2> z) {
        return std::array{signOf(objectives[0].sense) * z[0] + 0.0, signOf(objectives.back().sense) * z[1] + 0.0};
    };
    using Outcome = BendersRun::Outcome;
    BendersRun::Exploration step{weights, sweeps, proposal.isRay, shown(master_.valuesOf(proposal, proposal.theta)),
                                 !finding.isFeasible    ? Outcome::infeasible
                                 : finding.cuts.empty() ? Outcome::confirmed
                                                        : Outcome::cutOff};
    for (const SecondStage::Solution& vertex : finding.vertices)
        step.subproblem.push_back(shown(master_.valuesOf(proposal, vertex.z)));
    // A large master's frontier takes longer to work out than the step itself.
    constexpr std::size_t smallMaster = 2000;
    if (master_.cellCount() <= smallMaster || std::has_single_bit(explorations.size()) ||
        explorations.size() % 256 == 0)
        std::ranges::transform(master_.frontier(), std::back_inserter(step.master), shown);
    step.proposed = proposal.y;
    step.proposed.resize(std::min(proposal.y.size(), BendersRun::mostListed));
    step.theta = shown(proposal.theta);
    step.cuts = finding.cuts;
    for (Master::Cut& cut : step.cuts) {
        cut.terms.resize(std::min(cut.terms.size(), BendersRun::mostTerms + 1));
        for (Term& term : cut.terms)
            term.variable = split_.masterVariables[term.variable];
    }
    explorations.push_back(std::move(step));
}

} // namespace paretoscope
