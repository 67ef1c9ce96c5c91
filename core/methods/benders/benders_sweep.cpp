#include "core/methods/benders/benders_sweep.h"

#include <cmath>

namespace paretoscope {
namespace {

class BendersSweep {
public:
    BendersSweep(Decomposition& parts, const LinearTask& task, Run& run)
        : parts_(parts), master_(parts.master()), run_(run), recorder_(task, run, parts.accuracy()),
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
        const WarmProgram::Outcome outcome = master_.minimise(weights_);
        // Only cuts under other weights can show that nothing keeps to a limit on the second objective.
        if (outcome == WarmProgram::Outcome::infeasible && lowest_ == infinity)
            throw Master::Infeasible{};
        if (outcome != WarmProgram::Outcome::optimal)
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
        // A move at the old weights only prolongs the edge.
        const bool turns = std::abs(edge.weights[1] * weights_[0] - edge.weights[0] * weights_[1]) >
                           tolerance::slope * edge.weights[0] * weights_[1];
        if (edge.kind == Kind::moved && master_.hasStrayed()) {
            if (turns)
                record();
            weights_ = edge.weights;
            settle();
            return true;
        }
        std::optional<Optimum> confirmed = parts_.explore(edge.kind == Kind::ray, edge.weights);
        if (!confirmed) {
            if (!master_.resume())
                settle();
            return true;
        }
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
        if (parts_.omitsSolutions())
            recorder_.record({{last_.z[0], std::abs(last_.z[0])}, {last_.z[1], std::abs(last_.z[1])}}, {});
        else if (last_.solution.empty())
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

} // namespace

void sweepMaster(Decomposition& parts, const LinearTask& task, Run& run) {
    BendersSweep(parts, task, run).solve();
}

} // namespace paretoscope
