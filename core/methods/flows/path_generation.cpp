#include "core/methods/flows/path_generation.h"

#include "core/frontier/dichotomy.h"
#include "core/kinds/demands/path_master.h"

namespace paretoscope {
namespace {

class PathOracle {
public:
    using Number = double;
    using Optimum = WeightedOptimum<Number, std::vector<Entry>>;

    PathOracle(PathMaster& master, int size, Run& run) : master_(master), size_(size), run_(run) {}

    Optimum minimise(const Pair<double>& weights) {
        Optimum optimum{.z = master_.minimise(weights)};
        if (run_.keepsSolutions())
            optimum.solution = nonZerosOf(master_.solution());
        return optimum;
    }

    static bool better(const Pair<double>& weights, const Optimum& a, const Optimum& b) {
        double excess = 0;
        for (std::size_t k = 0; k < weights.size(); ++k)
            excess += weights[k] * (a.z[k] - b.z[k] + tolerance::dichotomy * std::max(a.z[k], b.z[k]));
        return excess < 0;
    }

    void record(const Optimum& vertex) {
        // An end that is best in one objective only ties with its neighbour in that, but for rounding.
        std::vector<Point>& points = run_.frontier().points;
        if (!points.empty() && vertex.z[0] <= last_[0] * (1 + tolerance::dichotomy))
            points.pop_back();
        last_ = vertex.z;
        std::vector<double> solution(run_.keepsSolutions() ? size_ : 0);
        for (const auto& [index, value] : vertex.solution)
            solution[index] = value;
        run_.addPoint(vertex.z[0], vertex.z[1], run_.vectors().append(solution));
    }

    static Pair<double> inUnits(const Pair<double>& z) { return z; }

private:
    PathMaster& master_;
    const int size_;
    Run& run_;
    Pair<double> last_{};
};

} // namespace

void searchByPathGeneration(const DemandsTask& task, Run& run) {
    const DemandProblem problem(task, run.frontier().objectives, run.result().messages);
    run.vectors() = VectorStore(run.keepsSolutions() ? problem.flows.size() : 0);
    if (!problem.hasSafeNumbers())
        run.result().messages.push_back(makeMessage(
            Code::warning, {},
            Core::tr("the numbers are so unlike in size that the frontier is not proven; bring them closer")));
    PathMaster master(problem, run);
    if (!master.begin())
        return;
    PathOracle oracle(master, problem.flows.size(), run);
    Dichotomy<PathOracle>(oracle, run).search();
}

bool suitsPathGeneration(const DemandsTask& task, std::span<const Objective> objectives) {
    constexpr std::size_t mostVariables = 50'000;
    std::vector<Message> unused;
    const DemandProblem problem(task, objectives, unused);
    return problem.hasSafeNumbers() || problem.flows.byOrigin().size() * problem.ways.size() > mostVariables;
}

} // namespace paretoscope
