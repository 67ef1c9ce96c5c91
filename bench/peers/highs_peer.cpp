// HiGHS by itself, with its own defaults but for a gap of zero.
// usage: highs_peer once FILE       the optimum of the first objective
//        highs_peer epsilon FILE    the frontier by ε-constraint, if the second objective has whole values

#include "core/io/formats.h"

#include <fmt/core.h>
#include <interfaces/highs_c_api.h>

#include <cmath>

using namespace paretoscope;

namespace {

class Solver {
public:
    /// Without the row that limits the second objective, if `once`.
    Solver(const Program& program, bool once) : program_(program) {
        Highs_setBoolOptionValue(highs(), "output_flag", 0);
        Highs_setDoubleOptionValue(highs(), "mip_rel_gap", 0);
        const LinearObjective& first = program.objectives.at(0);
        std::vector<double> costs(program.variables.size());
        for (const Term& term : first.terms)
            costs[term.variable] = signOf(first.sense) * term.coefficient;
        for (const Row& row : program.rows)
            addRow(row, 1);
        if (!once)
            addRow({{}, program.objectives.at(1).terms}, signOf(program.objectives[1].sense));
        std::vector<double> lower;
        std::vector<double> upper;
        std::vector<HighsInt> types;
        for (const Variable& variable : program.variables) {
            lower.push_back(variable.lower);
            upper.push_back(variable.upper);
            types.push_back(variable.integer ? kHighsVarTypeInteger : kHighsVarTypeContinuous);
        }
        Highs_passMip(highs(), program.variableCount(), static_cast<HighsInt>(starts_.size()),
                      static_cast<HighsInt>(columns_.size()), kHighsMatrixFormatRowwise, kHighsObjSenseMinimize, 0,
                      costs.data(), lower.data(), upper.data(), rowLower_.data(), rowUpper_.data(), starts_.data(),
                      columns_.data(), values_.data(), types.data());
    }

    /// The objectives' values without their constants; empty if there is no solution.
    std::vector<double> solve() {
        Highs_run(highs());
        if (Highs_getModelStatus(highs()) != kHighsModelStatusOptimal)
            return {};
        std::vector<double> solution(program_.variables.size());
        Highs_getSolution(highs(), solution.data(), nullptr, nullptr, nullptr);
        for (std::size_t column = 0; column < solution.size(); ++column)
            solution[column] = program_.variables[column].integer ? std::round(solution[column]) : solution[column];
        std::vector<double> point;
        point.reserve(program_.objectives.size());
        for (const LinearObjective& objective : program_.objectives)
            point.push_back(evaluate(objective.terms, solution).value);
        return point;
    }

    void demandBetterThan(double second) {
        Highs_changeRowBounds(highs(), program_.rowCount(), -infinity,
                              signOf(program_.objectives[1].sense) * second - 1);
    }

private:
    void* highs() const { return highs_.get(); }

    void addRow(const Row& row, int sign) {
        starts_.push_back(static_cast<HighsInt>(columns_.size()));
        rowLower_.push_back(row.lower);
        rowUpper_.push_back(row.upper);
        for (const Term& term : row.terms) {
            columns_.push_back(term.variable);
            values_.push_back(sign * term.coefficient);
        }
    }

    const Program& program_;
    const std::unique_ptr<void, void (*)(void*)> highs_{Highs_create(), Highs_destroy};
    std::vector<HighsInt> starts_;
    std::vector<HighsInt> columns_;
    std::vector<double> values_;
    std::vector<double> rowLower_;
    std::vector<double> rowUpper_;
};

void printFrontier(const Program& program) {
    Solver solver(program, false);
    std::vector<std::vector<double>> points;
    for (std::vector<double> point; !(point = solver.solve()).empty(); solver.demandBetterThan(point[1])) {
        if (!points.empty() && std::abs(points.back()[0] - point[0]) <= 1e-9 * std::abs(point[0]))
            points.pop_back();
        points.push_back(point);
    }
    for (const std::vector<double>& point : points)
        fmt::print("{} {}\n", point[0] + program.objectives[0].constant, point[1] + program.objectives[1].constant);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 3)
        return 2;
    const Program program = std::get<Program>(readFiles({argv[2]}).problem);
    if (std::string_view(argv[1]) == "once")
        fmt::print("{}\n", Solver(program, true).solve().at(0) + program.objectives[0].constant);
    else
        printFrontier(program);
} catch (const std::exception&) {
    return 1;
}
