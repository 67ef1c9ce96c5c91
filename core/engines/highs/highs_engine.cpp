#include "core/engines/highs/highs_engine.h"

#ifdef PARETOSCOPE_HIGHS_FILE

#include "core/engines/highs/highs_library.h"
#include "core/model/interruptions.h"
#include "core/model/number_range.h"
#include "core/model/tolerances.h"

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

const HighsLibrary& highs() {
    static const HighsLibrary library;
    return library;
}

/// The power of two that brings the number near 1, which loses nothing.
double inverseSizeOf(double largest) {
    return largest > 0 ? std::ldexp(1.0, -std::ilogb(largest)) : 1;
}

class HighsEngine : public Engine {
public:
    HighsEngine(const Program& program, Integrality integrality, Run& run)
        : run_(run), columnCount_(program.variableCount()), solver_(highs().create(), highs().destroy) {
        highs().setBoolOptionValue(solver(), "output_flag", 0);
        highs().setIntOptionValue(solver(), "threads", 1);
        load(program, integrality);
        if (isInteger_)
            tuneForIntegers();
        highs().setCallback(solver(), listen, this);
        for (const HighsInt event : {kHighsCallbackSimplexInterrupt, kHighsCallbackIpmInterrupt,
                                     kHighsCallbackMipInterrupt, kHighsCallbackMipImprovingSolution})
            highs().startCallback(solver(), event);
    }

    void setBounds(int variable, double lower, double upper) override {
        const int row = variable - columnCount_;
        check(row < 0 ? highs().changeColBounds(solver(), variable, lower, upper)
                      : highs().changeRowBounds(solver(), row, lower * rowScales_[row], upper * rowScales_[row]));
    }

    Outcome minimise(std::span<const double> costs, Effort effort) override {
        run_.noteEngine("highs");
        advice_ = takeAdvice();
        outcome_ = {};
        setCosts(costs);
        if (isInteger_)
            prepareSearch(effort);
        else
            prepareSimplex();
        const HighsInt verdict = highs().run(solver());
        if (failure_)
            std::rethrow_exception(std::exchange(failure_, nullptr));
        check(verdict);
        run_.stats().solverCalls += effort == Effort::relaxation ? 0 : 1;
        run_.stats().pivots += isInteger_ ? 0 : std::max<HighsInt>(count("simplex_iteration_count"), 0);
        outcome_.bound = bound();
        if (effort == Effort::relaxation)
            outcome_.basis = basis();
        else if (count("primal_solution_status") == kHighsSolutionStatusFeasible)
            keepFinalSolution();
        return std::move(outcome_);
    }

private:
    void* solver() const { return solver_.get(); }

    static void check(HighsInt status) {
        if (status == kHighsStatusError)
            throw NumericalTrouble{};
    }

    HighsInt count(const char* name) const {
        HighsInt value = 0;
        highs().getIntInfoValue(solver(), name, &value);
        return value;
    }

    void load(const Program& program, Integrality integrality) {
        std::vector<double> lower;
        std::vector<double> upper;
        std::vector<HighsInt> types;
        for (const Variable& variable : program.variables) {
            lower.push_back(variable.lower);
            upper.push_back(variable.upper);
            const bool isWhole = variable.integer && integrality == Integrality::kept;
            types.push_back(isWhole ? kHighsVarTypeInteger : kHighsVarTypeContinuous);
            isInteger_ = isInteger_ || isWhole;
        }
        std::vector<HighsInt> starts;
        std::vector<HighsInt> columns;
        std::vector<double> values;
        for (const Row& row : program.rows) {
            // Its search holds rows to an absolute tolerance, which a sum of large amounts cannot meet.
            const bool hasAmounts = std::ranges::any_of(
                row.terms, [&](const Term& term) { return types[term.variable] == kHighsVarTypeContinuous; });
            const double scale =
                rowScales_.emplace_back(isInteger_ && hasAmounts ? inverseSizeOf(spreadOf(row.terms).middle()) : 1);
            lower.push_back(row.lower * scale);
            upper.push_back(row.upper * scale);
            starts.push_back(static_cast<HighsInt>(columns.size()));
            for (const Term& term : row.terms) {
                columns.push_back(term.variable);
                values.push_back(term.coefficient * scale);
            }
        }
        starts.push_back(static_cast<HighsInt>(columns.size()));
        check(highs().passMip(solver(), columnCount_, program.rowCount(), starts.back(), kHighsMatrixFormatRowwise,
                              kHighsObjSenseMinimize, 0, std::vector<double>(columnCount_).data(), lower.data(),
                              upper.data(), lower.data() + columnCount_, upper.data() + columnCount_, starts.data(),
                              columns.data(), values.data(), types.data()));
    }

    void tuneForIntegers() {
        highs().setDoubleOptionValue(solver(), "mip_rel_gap", 0);
        highs().setDoubleOptionValue(solver(), "mip_feasibility_tolerance", tolerance::highsFeasibility);
        // These pay on one long search, but not on a frontier's many short ones.
        for (const char* name : {"mip_allow_restart", "mip_heuristic_run_feasibility_jump"})
            highs().setBoolOptionValue(solver(), name, 0);
    }

    /// Its tolerances on costs are absolute too. They go furthest with typical costs well above 1.
    void setCosts(std::span<const double> costs) {
        Spread spread;
        for (const double cost : costs)
            spread.add(cost);
        costScale_ = std::min(64 * inverseSizeOf(spread.middle()), 65536 * inverseSizeOf(spread.largest));
        std::vector<double> scaled(costs.size());
        std::ranges::transform(costs, scaled.begin(), [this](double cost) { return cost * costScale_; });
        if (columnCount_ > 0)
            check(highs().changeColsCostByRange(solver(), 0, columnCount_ - 1, scaled.data()));
    }

    void prepareSearch(Effort effort) {
        highs().clearSolver(solver());
        // With a good solution known, a search is mostly proof, and plain branching can halve its time.
        const bool isThorough = advice_.cutoff == infinity;
        for (const char* name : {"mip_heuristic_run_rins", "mip_heuristic_run_rens",
                                 "mip_heuristic_run_root_reduced_cost", "mip_allow_cut_separation_at_nodes"})
            highs().setBoolOptionValue(solver(), name, isThorough ? 1 : 0);
        highs().setIntOptionValue(solver(), "mip_pscost_minreliable", isThorough ? 8 : 0);
        highs().setIntOptionValue(solver(), "mip_max_nodes",
                                  effort == Effort::optimum ? std::numeric_limits<int>::max() : 1);
        highs().setDoubleOptionValue(solver(), "objective_bound", advice_.cutoff * costScale_);
        highs().setDoubleOptionValue(solver(), "mip_abs_gap", advice_.gap * costScale_);
    }

    void prepareSimplex() {
        if (advice_.basis.empty())
            return;
        std::vector<HighsInt> statuses(advice_.basis.size());
        std::ranges::transform(advice_.basis, statuses.begin(), [](BasisStatus status) {
            return status == BasisStatus::basic     ? kHighsBasisStatusBasic
                   : status == BasisStatus::atUpper ? kHighsBasisStatusUpper
                   : status == BasisStatus::free    ? kHighsBasisStatusZero
                                                    : kHighsBasisStatusLower;
        });
        highs().setBasis(solver(), statuses.data(), statuses.data() + columnCount_);
    }

    /// Nothing may be thrown through HiGHS.
    static void listen(int event, const char*, const HighsCallbackDataOut* news, HighsCallbackDataIn* reply,
                       void* self) {
        auto& engine = *static_cast<HighsEngine*>(self);
        try {
            if (!engine.failure_)
                engine.hear(event, *news);
        } catch (...) {
            engine.failure_ = std::current_exception();
        }
        if (reply && event != kHighsCallbackMipImprovingSolution)
            reply->user_interrupt = engine.failure_ ? 1 : 0;
    }

    void hear(int event, const HighsCallbackDataOut& news) {
        if (event == kHighsCallbackMipImprovingSolution)
            keep({news.mip_solution, news.mip_solution + columnCount_});
        else if (event == kHighsCallbackMipInterrupt && advice_.onBound && std::isfinite(news.mip_dual_bound))
            advice_.onBound(std::min(news.mip_dual_bound / costScale_, advice_.cutoff));
        run_.checkpoint();
    }

    void keep(std::vector<double> solution) {
        if (!outcome_.solutions.empty() && outcome_.solutions.back() == solution)
            return;
        if (advice_.onSolution)
            advice_.onSolution(solution);
        outcome_.solutions.push_back(std::move(solution));
    }

    void keepFinalSolution() {
        std::vector<double> solution(columnCount_);
        check(highs().getSolution(solver(), solution.data(), nullptr, nullptr, nullptr));
        keep(std::move(solution));
    }

    /// Beyond the cutoff its bound means nothing, since it has passed over all that lies there.
    double bound() const {
        const HighsInt status = highs().getModelStatus(solver());
        double cutoff = infinity;
        if (isInteger_)
            cutoff = advice_.cutoff;
        if (status == kHighsModelStatusInfeasible || status == kHighsModelStatusObjectiveBound)
            return cutoff;
        if (status == kHighsModelStatusUnbounded || status == kHighsModelStatusUnboundedOrInfeasible)
            return -infinity;
        if (status != kHighsModelStatusOptimal && status != kHighsModelStatusSolutionLimit)
            throw NumericalTrouble{};
        double least = highs().getObjectiveValue(solver());
        if (isInteger_)
            check(highs().getDoubleInfoValue(solver(), "mip_dual_bound", &least));
        return std::min(least / costScale_, cutoff);
    }

    std::vector<BasisStatus> basis() const {
        std::vector<HighsInt> own(columnCount_ + rowScales_.size());
        if (count("basis_validity") != kHighsBasisValidityValid)
            throw NumericalTrouble{};
        check(highs().getBasis(solver(), own.data(), own.data() + columnCount_));
        std::vector<BasisStatus> statuses(own.size());
        std::ranges::transform(own, statuses.begin(), [](HighsInt status) {
            return status == kHighsBasisStatusBasic   ? BasisStatus::basic
                   : status == kHighsBasisStatusUpper ? BasisStatus::atUpper
                   : status == kHighsBasisStatusZero  ? BasisStatus::free
                                                      : BasisStatus::atLower;
        });
        return statuses;
    }

    Run& run_;
    const int columnCount_;
    const std::unique_ptr<void, void (*)(void*)> solver_;
    bool isInteger_ = false;

    std::vector<double> rowScales_;
    double costScale_ = 1;
    Advice advice_;
    Outcome outcome_;
    std::exception_ptr failure_;
};

} // namespace

bool hasHighs() {
    // What its callbacks are given changes its layout from one version to the next.
    return highs().isWhole && highs().versionMinor() == HIGHS_VERSION_MINOR;
}

std::unique_ptr<Engine> highsEngine(const Program& program, Integrality integrality, Run& run) {
    return std::make_unique<HighsEngine>(program, integrality, run);
}

} // namespace paretoscope

#else

namespace paretoscope {

bool hasHighs() {
    return false;
}

std::unique_ptr<Engine> highsEngine(const Program&, Integrality, Run&) {
    throw std::logic_error("this build has no HiGHS");
}

} // namespace paretoscope

#endif
