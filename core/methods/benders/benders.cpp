#include "core/methods/benders/benders.h"

#include "core/engines/simplex/conflict.h"
#include "core/methods/benders/decomposition.h"
#include "core/methods/linear/simplex.h"

#include <cmath>

namespace paretoscope {
namespace {

class BendersSweep {
public:
    BendersSweep(Decomposition& parts, const LinearTask& task, Run& run)
        : parts_(parts), master_(parts.master()), run_(run), recorder_(task, run, tolerance::benders),
          patience_(task.program.variableCount() + task.program.rowCount()) {}

    void solve() {
        for (Optimum start; (start = parts_.minimise(weights_)).isRay;) {
            if (start.z[1] <= 0)
                return run_.finishUnbounded();
            if (breakingEven(start.z)[0] >= weights_[0])
                throw NumericalTrouble{};
            weights_ = breakingEven(start.z);
            run_.setRayBefore(start.z[0], start.z[1]);
        }
        for (settle(); step();)
            run_.setProgress(1 - weights_[0]);
    }

private:
    using Optimum = Decomposition::Optimum;

    void reoptimise() {
        if (master_.minimise(weights_) != WarmProgram::Outcome::optimal)
            throw NumericalTrouble{};
    }

    /// Finds a confirmed point for the present weights.
    void settle() {
        std::optional<Optimum> confirmed;
        do {
            patience_.spend();
            reoptimise();
        } while (!(confirmed = parts_.explore(false, weights_)));
        confirm(std::move(*confirmed));
    }

    void confirm(Optimum optimum) {
        if (optimum.z[1] < lowest_)
            patience_.renew();
        lowest_ = std::min(lowest_, optimum.z[1]);
        last_ = std::move(optimum);
        constexpr int patience = 20; // the sweep does not come back
        master_.dropIdleCuts(patience);
        master_.confirm();
    }

    /// False at the end.
    bool step() {
        using Kind = WarmProgram::Edge::Kind;
        patience_.spend();
        const WarmProgram::Edge edge = master_.advance();
        if (edge.kind == Kind::none) {
            record();
            finish();
            return false;
        }
        std::optional<Optimum> confirmed = parts_.explore(edge.kind == Kind::ray, edge.weights);
        if (!confirmed) {
            master_.resume();
            return true;
        }
        // A move at the old weights only prolongs the edge.
        const bool turns = std::abs(edge.weights[1] * weights_[0] - edge.weights[0] * weights_[1]) >
                           tolerance::slope * edge.weights[0] * weights_[1];
        if (turns || (edge.kind == Kind::ray && run_.frontier().points.empty()))
            record();
        weights_ = edge.weights;
        if (edge.kind == Kind::moved) {
            confirm(std::move(*confirmed));
        } else if (edge.weights[1] == 0) {
            run_.finishUnbounded();
        } else {
            run_.setRayAfter(confirmed->z[0], confirmed->z[1]);
            finish();
        }
        return edge.kind == Kind::moved;
    }

    void record() {
        const std::vector<Objective>& objectives = run_.frontier().objectives;
        claimed_.push_back({signOf(objectives[0].sense) * last_.z[0], signOf(objectives.back().sense) * last_.z[1]});
        if (last_.solution.empty())
            run_.result().diagnosis.falsePoints.push_back(claimed_.back());
        else
            recorder_.record(last_.solution);
        run_.frontier().hasGaps = !run_.result().diagnosis.falsePoints.empty();
    }

    void finish() {
        Result& result = run_.result();
        if (result.diagnosis.falsePoints.empty())
            run_.finishComplete();
        else
            result.frontier.outerBound.relaxation = claimed_;
    }

    Decomposition& parts_;
    Master& master_;
    Run& run_;
    VertexRecorder recorder_;
    Patience patience_;
    double lowest_ = infinity; ///< of the second objective
    Weights weights_{1, 0};
    Optimum last_;
    std::vector<std::array<double, 2>> claimed_;
};

struct BendersOracle {
    using Number = double;
    using Optimum = Decomposition::Optimum;

    Optimum minimise(const Weights& weights) {
        const double sum = weights[0] + weights[1];
        return parts.minimise({weights[0] / sum, weights[1] / sum});
    }
    bool better(const Weights& weights, const Optimum& a, const Optimum& b) const {
        const std::vector<Activity> own = task.valuesOf(a.solution);
        const std::vector<Activity> other = task.valuesOf(b.solution);
        double excess = 0;
        for (std::size_t k = 0; k < weights.size(); ++k)
            excess += weights[k] * (a.z[k] - b.z[k] + tolerance::dichotomy * std::max(own[k].size, other[k].size));
        return excess < 0;
    }
    void record(const Optimum& vertex) { recorder.record(vertex.solution); }
    static Weights inUnits(const Weights& z) { return z; }

    Decomposition& parts;
    const LinearTask& task;
    Run& run;
    VertexRecorder recorder{task, run, tolerance::benders};
};

void decompose(const LinearTask& task, const Settings& settings, Run& run,
               const std::function<void(Decomposition&)>& method) {
    Decomposition parts(task, settings, run);
    try {
        method(parts);
    } catch (const Decomposition::Infeasible&) {
        reportConflict(task.program, {}, run);
    }
}

} // namespace

void sweepByBenders(const LinearTask& task, const Settings& settings, Run& run) {
    decompose(task, settings, run, [&](Decomposition& parts) { BendersSweep(parts, task, run).solve(); });
    Result& result = run.result();
    Frontier& frontier = result.frontier;
    if (result.diagnosis.falsePoints.empty())
        return;
    // The false points mean little without the true frontier beside them.
    result.messages.push_back(makeMessage(Code::note, {},
                                          Core::tr("without the weighted cuts, Benders accepts points that no "
                                                   "solution has (points: %1); the true frontier is the simplex’s"),
                                          result.diagnosis.falsePoints.size()));
    Result truth;
    Run quietly(truth, run);
    truth.frontier.objectives = frontier.objectives;
    truth.solutions.vectors() = VectorStore(task.program.variableCount());
    sweepBySimplex(task, quietly);
    std::tie(result.status, frontier.points, result.solutions.vectors(), frontier.rayBefore, frontier.rayAfter) =
        std::tie(truth.status, truth.frontier.points, truth.solutions.vectors(), truth.frontier.rayBefore,
                 truth.frontier.rayAfter);
    frontier.hasGaps = false;
    result.messages.insert(result.messages.end(), truth.messages.begin(), truth.messages.end());
}

void searchByDichotomicBenders(const LinearTask& task, const Settings& settings, Run& run) {
    decompose(task, settings, run, [&](Decomposition& parts) {
        BendersOracle oracle{parts, task, run};
        Dichotomy<BendersOracle>(oracle, run).search();
    });
}

} // namespace paretoscope
