#include "core/methods/flows/flow_dichotomy.h"

#include "core/engines/network/flow_optimiser.h"
#include "core/frontier/dichotomy.h"
#include "core/kinds/flow/flow_builder.h"

namespace paretoscope {
namespace {

template <class Cost>
class FlowOracle {
public:
    using Number = BigInteger;
    using Optimum = WeightedOptimum<Number, std::vector<Entry>>;

    FlowOracle(FlowOptimiser<Cost>& optimiser, Run& run) : optimiser_(optimiser), run_(run) {}

    void solve() { Dichotomy<FlowOracle>(*this, run_).search(); }

    Optimum minimise(const BigPair& weights) {
        if (const auto ray = optimiser_.minimise(weights))
            return {true, bigPairOf(*ray), {}};
        Optimum optimum{false, optimiser_.objectiveValues(), {}};
        for (int link = 0; run_.keepsSolutions() && link < optimiser_.basis().linkCount(); ++link)
            optimiser_.appendArcFlow(link, optimum.solution);
        return optimum;
    }

    bool better(const BigPair& weights, const Optimum& a, const Optimum& b) const {
        return weights[0] * (a.z[0] - b.z[0]) + weights[1] * (a.z[1] - b.z[1]) < 0;
    }

    void record(const Optimum& vertex) {
        const auto [z1, z2] = inUnits(vertex.z);
        run_.addPoint(z1, z2, run_.vectors().appendChanges(vertex.solution));
    }

    Pair<double> inUnits(const BigPair& z) const { return optimiser_.inUnits(z); }

private:
    FlowOptimiser<Cost>& optimiser_;
    Run& run_;
};

} // namespace

void searchFlowByDichotomy(const FlowTask& task, Run& run) {
    const Network& network = task.network;
    if (const std::optional<FlowProblem> problem = buildFlowProblem(task, run))
        solveFlowBy<FlowOracle>(network, *problem, run);
}

} // namespace paretoscope
