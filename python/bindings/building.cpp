#include "python/bindings/bindings.h"

namespace paretoscope::python {
namespace {

using Numbers = std::vector<double>;
/// Compressed sparse rows: where each starts, and the columns and values of all.
using SparseRows = std::tuple<std::vector<std::size_t>, std::vector<std::size_t>, Numbers>;
using Attributes = std::vector<std::pair<std::string, Numbers>>;

std::vector<api::ProgramData::Term> termsOfRow(const SparseRows& matrix, std::size_t row) {
    const auto& [starts, columns, values] = matrix;
    std::vector<api::ProgramData::Term> terms;
    for (std::size_t at = starts.at(row); at < starts.at(row + 1); ++at)
        terms.push_back({columns.at(at), values.at(at)});
    return terms;
}

api::Problem programOf(const std::vector<std::tuple<std::string, double, double, bool>>& variables,
                       const std::vector<std::tuple<std::string, double, double>>& rows, const SparseRows& matrix,
                       const std::vector<std::tuple<std::string, bool, double>>& objectives, const SparseRows& costs) {
    api::ProgramData program;
    for (const auto& [name, lower, upper, isInteger] : variables)
        program.variables.push_back({name, lower, upper, isInteger});
    for (const auto& [name, lower, upper] : rows)
        program.rows.push_back({name, termsOfRow(matrix, program.rows.size()), lower, upper});
    for (const auto& [name, isMaximised, constant] : objectives)
        program.objectives.push_back({name, isMaximised ? api::Sense::maximise : api::Sense::minimise,
                                      termsOfRow(costs, program.objectives.size()), constant});
    return api::Problem::fromProgram(program);
}

api::Problem
networkOf(const std::vector<std::tuple<std::string, double, std::optional<std::pair<double, double>>>>& nodes,
          const std::vector<std::pair<std::string, std::string>>& arcs, bool isTwoWay, const Attributes& ofArcs,
          const Attributes& ofNodes, const std::vector<std::tuple<std::string, std::string, double>>& demands,
          bool isGeographic) {
    api::NetworkData network{.geographic = isGeographic};
    for (const auto& [id, supply, position] : nodes)
        network.nodes.push_back({id, supply, position});
    for (const auto& [from, to] : arcs)
        network.arcs.push_back({from, to, isTwoWay});
    for (const auto& [name, values] : ofArcs)
        network.arcAttributes.push_back({name, values});
    for (const auto& [name, values] : ofNodes)
        network.nodeAttributes.push_back({name, values});
    for (const auto& [origin, destination, amount] : demands)
        network.demands.push_back({origin, destination, amount});
    return api::Problem::fromNetwork(network);
}

} // namespace

void bindBuilding(pybind11::module_& module) {
    const pybind11::call_guard<pybind11::gil_scoped_release> released;
    module.def("from_program", programOf, released);
    module.def("from_network", networkOf, released);
    module.def("exercise", api::Problem::exercise, released);
}

} // namespace paretoscope::python
