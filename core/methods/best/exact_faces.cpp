#include "core/methods/best/exact_faces.h"

#include "core/exact/exact_walk.h"
#include "core/steps/exact_run.h"

namespace paretoscope {

std::vector<ExactFace> efficientFacesOf(const Steps& steps, const std::vector<Rational>& costs) {
    const ExactRun& run = *std::get<std::shared_ptr<const ExactRun>>(steps.run);
    const std::unique_ptr<ExactBasis> basis = run.start->clone();
    std::vector<ExactFace> faces;
    const auto visit = [&](const PricedBasis& now, const Rational& weight) {
        if (weight == 1 || (!faces.empty() && faces.back().weight <= weight))
            return;
        const std::unique_ptr<ExactBasis> face = optimalFace(now, weight);
        ExactFace& found = faces.emplace_back(ExactFace{weight, basis->state()});
        for (int variable = 0; variable < face->variableCount(); ++variable)
            if (now.mayEnter(variable) && face->state().statuses[variable] == BasisStatus::fixed)
                found.fixed.push_back(variable);
        face->setObjective(costs);
        if (ExactFrontier best = solveExactly(*face); !best.vertices.empty())
            found.values = std::move(best.vertices[0].values);
    };
    for (int step = 0;; ++step) {
        const PricedBasis now(*basis);
        if (now.aim == Aim::second)
            visit(now, basis->state().weight);
        if (const Entering* next = now.choice(PivotRule::dantzig); next && now.aim == Aim::second)
            visit(now, next->score);
        if (step == steps.count()) {
            if (faces.empty())
                visit(now, basis->state().weight / 2);
            return faces;
        }
        basis->load(run.next(steps, step, basis->state()));
    }
}

} // namespace paretoscope
