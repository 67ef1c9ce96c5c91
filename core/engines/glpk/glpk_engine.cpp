#include "core/engines/glpk/glpk_engine.h"

#include "core/model/number_range.h"
#include "core/model/tolerances.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <utility>

namespace paretoscope {
namespace {

/// Counts the environments that were freed on this thread, each with all its problems.
thread_local int environment = 0;
thread_local int solversAlive = 0;
thread_local bool ranOutOfMemory = false;

/// GLPK tells that only in what it prints.
int listenToGlpk(void*, const char* line) {
    ranOutOfMemory = ranOutOfMemory || std::string_view(line).find("no memory available") != std::string_view::npos;
    return 1;
}

void freeEnvironment() {
    glp_free_env();
    ++environment;
}

/// GLPK aborts on an error unless its hook jumps away. `call` must hold nothing that needs destroying.
template <class Call>
void guarded(Call call) {
    std::jmp_buf escape;
    if (setjmp(escape) != 0) {
        freeEnvironment();
        if (std::exchange(ranOutOfMemory, false))
            throw std::bad_alloc();
        throw NumericalTrouble{};
    }
    glp_term_hook(listenToGlpk, nullptr);
    glp_error_hook([](void* target) { std::longjmp(*static_cast<std::jmp_buf*>(target), 1); }, &escape);
    call();
    glp_error_hook(nullptr, nullptr);
}

/// Looks on while GLPK branches. Nothing may be thrown through GLPK.
struct Watch {
    const Run& run;
    bool rootOnly = false;
    int columnCount = 0;
    double rootBound = -infinity;
    Engine::Advice advice{};
    int lastNode = 0;
    int callsAtNode = 0;
    bool isLost = false;
    std::vector<std::vector<double>> solutions{};

    void keepSolution(glp_prob* problem) {
        std::vector<double>& values = solutions.emplace_back(columnCount);
        for (int column = 0; column < columnCount; ++column)
            values[column] = glp_mip_col_val(problem, column + 1);
    }

    /// Between two nodes, the best of those that are open bounds what is left.
    bool isNearEnough(glp_tree* tree) {
        const int best = glp_ios_best_node(tree);
        if (best == 0)
            return false;
        glp_prob* problem = glp_ios_get_prob(tree);
        const double reached = glp_mip_status(problem) == GLP_FEAS ? glp_mip_obj_val(problem) : infinity;
        const double least = std::min(glp_ios_node_bound(tree, best), reached);
        const bool isNear = least >= advice.cutoff || (advice.gap > 0 && least >= reached - advice.gap);
        if (isNear)
            rootBound = least;
        return isNear;
    }

    void look(glp_tree* tree) noexcept {
        try {
            run.throwIfStopped();
            if (glp_ios_reason(tree) == GLP_IBINGO)
                keepSolution(glp_ios_get_prob(tree));
            // With a variable that has no bound, it may go down for ever, or for ever tighten one node.
            const bool branches = glp_ios_reason(tree) == GLP_IBRANCH;
            const int node = glp_ios_curr_node(tree);
            callsAtNode = std::exchange(lastNode, node) == node ? callsAtNode + 1 : 0;
            isLost = node != 0 && std::max(glp_ios_node_level(tree, node), callsAtNode / 10) > 200 + 4 * columnCount;
            if (isLost)
                return glp_ios_terminate(tree);
            if (!rootOnly && glp_ios_reason(tree) == GLP_ISELECT && isNearEnough(tree))
                return glp_ios_terminate(tree);
            if (!rootOnly || !branches)
                return;
            rootBound = glp_get_obj_val(glp_ios_get_prob(tree));
        } catch (...) {
            // With no bound, the caller learns nothing, and sees the stop for itself.
        }
        glp_ios_terminate(tree);
    }
};

int boundType(double lower, double upper) {
    if (lower == -infinity)
        return upper == infinity ? GLP_FR : GLP_UP;
    return upper == infinity ? GLP_LO : lower == upper ? GLP_FX : GLP_DB;
}

} // namespace

// GLPK takes no problem without rows or columns, so each gets a spare one at the end.
GlpkEngine::GlpkEngine(const Program& program, Integrality integrality, Run& run)
    : run_(run), environment_(environment), rowCount_(program.rowCount() + 1), columnCount_(program.variableCount()),
      hasUnlikeTerms_(NumberRange(program, {}).withinRow >= tolerance::doubtfulRange) {
    const bool whole = integrality == Integrality::kept;
    std::vector<int> rows{0, rowCount_};
    std::vector<int> columns{0, columnCount_ + 1};
    std::vector<double> values{0, 1};
    for (int row = 0; row < program.rowCount(); ++row) {
        for (const Term& term : program.rows[row].terms) {
            rows.push_back(row + 1);
            columns.push_back(term.variable + 1);
            values.push_back(term.coefficient);
        }
    }
    guarded([&] {
        problem_ = glp_create_prob();
        glp_add_rows(problem_, rowCount_);
        glp_add_cols(problem_, columnCount_ + 1);
        for (int index = 0; index < program.rowCount(); ++index) {
            const Row& row = program.rows[index];
            glp_set_row_bnds(problem_, index + 1, boundType(row.lower, row.upper), row.lower, row.upper);
        }
        for (int index = 0; index < columnCount_; ++index) {
            const Variable& variable = program.variables[index];
            glp_set_col_bnds(problem_, index + 1, boundType(variable.lower, variable.upper), variable.lower,
                             variable.upper);
            if (whole && variable.integer)
                glp_set_col_kind(problem_, index + 1, GLP_IV);
        }
        glp_load_matrix(problem_, static_cast<int>(values.size()) - 1, rows.data(), columns.data(), values.data());
        if (!whole)
            glp_scale_prob(problem_, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N);
        glp_adv_basis(problem_, 0);
    });
    ++solversAlive;
}

GlpkEngine::~GlpkEngine() {
    if (environment_ == environment)
        glp_delete_prob(problem_);
    if (--solversAlive == 0)
        freeEnvironment();
}

auto GlpkEngine::minimise(std::span<const double> costs, Effort effort) -> Outcome {
    run_.noteEngine("glpk");
    Advice advice = takeAdvice();
    if (effort == Effort::relaxation)
        return {solveRelaxation(costs), {}, basis()};
    ++run_.stats().solverCalls;
    const double relaxed = solveRelaxation(costs);
    return std::isfinite(relaxed) ? branch(effort, std::move(advice)) : Outcome{relaxed};
}

double GlpkEngine::solveRelaxation(std::span<const double> costs) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.tol_dj = tolerance::optimality;
    settings.tol_bnd = tolerance::feasibility;
    settings.tm_lim = 50; // milliseconds between chances to stop
    guarded([&] {
        for (int column = 0; column < columnCount_; ++column)
            glp_set_obj_coef(problem_, column + 1, costs[column]);
    });
    // So tight a tolerance can lie below the noise in GLPK's reduced costs, and then it pivots in circles.
    settings.it_lim = 100 + rowCount_ + columnCount_;
    int code = GLP_ETMLIM;
    int loosenings = 0;
    for (bool restarted = false; code != 0;) {
        run_.checkpoint();
        const int before = glp_get_it_cnt(problem_);
        guarded([&] { code = glp_simplex(problem_, &settings); });
        const int pivots = glp_get_it_cnt(problem_) - before;
        run_.stats().pivots += pivots;
        // Each stint starts its pricing afresh, so one that is too short to get going has to grow.
        constexpr int pivotsWorthAStint = 10;
        if (code == GLP_ETMLIM && pivots < pivotsWorthAStint)
            settings.tm_lim *= 2;
        settings.it_lim = std::max(0, settings.it_lim - pivots);
        // Nor does so tight a tolerance prove a program infeasible.
        if (code == 0 && glp_get_status(problem_) == GLP_NOFEAS && settings.tol_bnd == tolerance::feasibility)
            code = GLP_EITLIM;
        if (code == GLP_EITLIM) {
            constexpr int mostLoosenings = 20;
            if (++loosenings > mostLoosenings)
                throw NumericalTrouble{};
            settings.tol_bnd = tolerance::repairFactor * tolerance::feasibility;
            settings.tol_dj = std::min(10 * settings.tol_dj, tolerance::loosestOptimality);
            settings.it_lim = 100 + rowCount_ + columnCount_;
        }
        if (code == 0 || code == GLP_ETMLIM || code == GLP_EITLIM)
            continue;
        if (std::exchange(restarted, true))
            throw NumericalTrouble{};
        guarded([&] { glp_adv_basis(problem_, 0); });
    }
    const int status = glp_get_status(problem_);
    if (status != GLP_OPT && status != GLP_UNBND && status != GLP_NOFEAS)
        throw NumericalTrouble{};
    return status == GLP_OPT ? glp_get_obj_val(problem_) : status == GLP_UNBND ? -infinity : infinity;
}

void GlpkEngine::setBounds(int variable, double lower, double upper) {
    guarded([&] {
        if (variable < columnCount_)
            glp_set_col_bnds(problem_, variable + 1, boundType(lower, upper), lower, upper);
        else
            glp_set_row_bnds(problem_, variable - columnCount_ + 1, boundType(lower, upper), lower, upper);
    });
}

auto GlpkEngine::branch(Effort effort, Advice advice) -> Outcome {
    Watch watch{run_, effort == Effort::root, columnCount_};
    watch.advice = std::move(advice);
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.tol_int = tolerance::feasibility;
    settings.tol_obj = tolerance::objective;
    // It tightens bounds to absolute tolerances, which beside a large coefficient can cut off a whole solution.
    settings.pp_tech = hasUnlikeTerms_ ? GLP_PP_NONE : GLP_PP_ALL;
    settings.mir_cuts = settings.gmi_cuts = settings.cov_cuts = settings.clq_cuts =
        effort == Effort::root ? GLP_ON : GLP_OFF;
    settings.cb_func = [](glp_tree* tree, void* watching) { static_cast<Watch*>(watching)->look(tree); };
    settings.cb_info = &watch;
    int code = 0;
    guarded([&] { code = glp_intopt(problem_, &settings); });
    run_.throwIfStopped();
    if (watch.isLost)
        throw NumericalTrouble{};
    const int status = glp_mip_status(problem_);
    const bool found = status == GLP_OPT || status == GLP_FEAS;
    if (found)
        watch.keepSolution(problem_);
    for (const std::vector<double>& solution : watch.solutions)
        if (watch.advice.onSolution)
            watch.advice.onSolution(solution);
    const double best = found ? glp_mip_obj_val(problem_) : infinity;
    // A search that failed has proved nothing.
    return {code == 0 && status != GLP_UNDEF && status != GLP_FEAS ? best : std::min(best, watch.rootBound),
            std::move(watch.solutions)};
}

std::vector<BasisStatus> GlpkEngine::basis() const {
    std::vector<BasisStatus> statuses(columnCount_ + rowCount_ - 1);
    for (int variable = 0; variable < std::ssize(statuses); ++variable) {
        const int status = variable < columnCount_ ? glp_get_col_stat(problem_, variable + 1)
                                                   : glp_get_row_stat(problem_, variable - columnCount_ + 1);
        statuses[variable] = status == GLP_BS   ? BasisStatus::basic
                             : status == GLP_NU ? BasisStatus::atUpper
                                                : BasisStatus::atLower;
    }
    return statuses;
}

} // namespace paretoscope
