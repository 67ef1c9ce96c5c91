#include "core/methods/benders/integer_master.h"

#include "core/methods/benders/benders.h"
#include "core/methods/benders/benders_sweep.h"
#include "core/methods/benders/split_program.h"
#include "core/methods/mixed/box_search.h"

namespace paretoscope {
namespace {

/// The rows of the objectives would tie all blocks together.
Program withoutObjectiveRows(const IntegerModel& model) {
    Program program = model.program;
    program.rows.resize(model.objectiveVariable(0) - program.variableCount());
    return program;
}

class BendersRelaxation : public Relaxation {
public:
    BendersRelaxation(const IntegerModel& model, const std::vector<bool>& isMaster, Run& run)
        : model_(model), run_(run), program_(withoutObjectiveRows(model)), task_(program_, program_.objectives),
          split_(program_, isMaster), part_(work_, run), parts_(task_, split_, {.canBeNarrowed = true}, true, part_) {}

    void solve(const Request& request, RelaxedStretch& stretch) override {
        Result swept;
        try {
            parts_.use([&](Decomposition& parts) { sweep(parts, request, swept = {}); });
        } catch (const Master::Infeasible&) {
            swept = {};
        }
        for (const auto counter : {&Stats::pivots, &Stats::optimalityCuts, &Stats::feasibilityCuts})
            run_.stats().*counter += std::exchange(work_.stats.*counter, 0);
        for (const Point& point : swept.frontier.points) {
            stretch.bound.push_back({point.values[0], point.values[1]});
            const std::vector<double> solution = swept.solutions.vectors().dense(point.solution);
            for (const int variable : model_.integers)
                stretch.values.push_back(solution[variable]);
        }
    }

private:
    struct FarEnough {};

    void sweep(Decomposition& parts, const Request& request, Result& swept) {
        for (std::size_t rank = 0; rank < model_.integers.size(); ++rank) {
            const auto place = std::ranges::lower_bound(split_.masterVariables, model_.integers[rank]) -
                               split_.masterVariables.begin();
            parts.master().narrow(static_cast<int>(place), request.ranges[rank][0], request.ranges[rank][1]);
        }
        parts.master().limitSecond(request.limits[1]);
        Run output(swept, run_);
        output.vectors() = VectorStore(program_.variableCount());
        output.onPoint = [&] {
            const Z z{swept.frontier.points.back().values[0], swept.frontier.points.back().values[1]};
            if (z[0] > request.limits[0] || request.diagonal.placeOf(z) >= request.lastPlace)
                throw FarEnough{};
        };
        try {
            sweepMaster(parts, task_, output);
        } catch (const FarEnough&) {
            return;
        }
        if (swept.status != Status::complete || !swept.frontier.allRays().empty())
            throw NumericalTrouble{};
    }

    const IntegerModel& model_;
    Run& run_;
    const Program program_;
    const LinearTask task_;
    const Split split_;
    Result work_;
    Run part_; ///< which counts the master's proposals apart from the tree's nodes
    SplitProgram parts_;
};

} // namespace

void branchOnMaster(const ResolvedQuestion& question, const Settings& settings, Run& run) {
    const Program& program = std::get<PlanTask>(question.task).program;
    const bool isAllWhole = std::ranges::all_of(program.variables, &Variable::integer);
    const std::vector<bool> isMaster = isAllWhole && settings.master.empty()
                                           ? std::vector(program.variables.size(), true)
                                           : chosenMaster(program, settings, run);
    for (std::size_t index = 0; index < isMaster.size(); ++index)
        if (program.variables[index].integer && !isMaster[index])
            fail(Code::integerVariables, {},
                 Core::tr("Benders needs all integer variables in the master, but %1 is not; add it, or use auto"),
                 excerpt(program.variables[index].name));
    searchSegmentTree(question, run, [&](const IntegerModel& model, Run& own) {
        return std::make_unique<BendersRelaxation>(model, isMaster, own);
    });
}

} // namespace paretoscope
