#include "core/question/fingerprint.h"

#include "core/model/matching.h"
#include "core/question/digest.h"
#include "core/question/network_objective.h"
#include "core/question/objective.h"
#include "core/question/task.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace paretoscope {
namespace {

using Stage = FingerprintSpec::Stage;

/// Released fingerprints hold these numbers.
int codeOf(Measure measure) {
    switch (measure) {
    case Measure::sum:
        return 0;
    case Measure::hops:
        return 1;
    case Measure::km:
        return 2;
    case Measure::product:
        return 3;
    case Measure::bottleneck:
        return 4;
    case Measure::fixed:
        return 5;
    case Measure::flow:
        return 6;
    case Measure::linear:
        return 7;
    case Measure::worst:
        return 8;
    case Measure::load:
        return 9;
    case Measure::mixture:
        return 10;
    }
    unreachable();
}

/// The members of a question, as their declarations have them count.
struct DeclaredMembers {
    std::span<const Declaration> declared;
    Request request;

    void add(Stage stage, Digest& digest, const FingerprintSpec::NodeDigest& node = {}) const {
        for (const Declaration& declaration : declared)
            if (declaration.fingerprint.stage == stage)
                stage == Stage::end ? addFields(declaration, digest)
                                    : declaration.fingerprint.add(request, digest, node);
    }

    void addFields(const Declaration& declaration, Digest& digest) const {
        for (const FieldSpec& field : declaration.fields) {
            if (field.hasDefault(request))
                continue;
            digest.add(field.key);
            if (const std::optional<SavedValue> saved = field.get(request))
                std::visit([&](const auto& value) { digest.add(value); }, *saved);
        }
    }
};

/// Where order does not matter, as of nodes, variables and rows, these are added up.
template <class... Values>
std::uint64_t digestOf(const Values&... values) {
    Digest digest;
    digest.add(values...);
    return digest.value();
}

void addNetwork(Digest& digest, const Network& network, const DeclaredMembers& members,
                const std::vector<Objective>& objectives, Kind kind) {
    const bool needsPositions =
        std::ranges::any_of(objectives, [&](const Objective& one) { return usesPositions(network, one); });
    std::vector<std::uint64_t> nodes;
    nodes.reserve(network.nodes.size());
    for (const Node& node : network.nodes) {
        const Position at = needsPositions ? node.position.value_or(Position{}) : Position{};
        nodes.push_back(digestOf(node.id, node.name(), node.supply, node.passable, node.enabled, at.x, at.y));
    }
    digest.add(std::reduce(nodes.begin(), nodes.end()));
    members.add(Stage::network, digest, [&](const std::string& name) { return nodes[network.nodeNamed(name)]; });
    std::vector columns{network.findColumn(Network::lowerColumn), network.findColumn(Network::capacityColumn)};
    for (const Objective& objective : objectives)
        columns.push_back(objective.index);
    for (int index = 0; index < network.arcCount(); ++index) {
        const Arc& arc = network.arcs[index];
        digest.add(nodes[arc.tail], nodes[arc.head], arc.twoWay, arc.enabled);
        for (const int column : columns)
            digest.add(column < 0 ? std::nullopt : network.columns[column].number(index));
    }

    // Release 0.1 had none of the rest, so each part counts only where it is there.
    const auto addCells = [&](Owner owner, int column) {
        std::uint64_t sum = 0;
        for (int item = 0; item < network.countOf(owner); ++item)
            sum += digestOf(owner == Owner::nodes ? nodes[item] : item, network.columnsOf(owner)[column].number(item),
                            std::string(network.columnsOf(owner)[column].text(item)));
        digest.add(sum);
    };
    if (const int capacity = network.findNodeColumn(Network::capacityColumn); capacity >= 0 && kind != Kind::routes)
        addCells(Owner::nodes, capacity);
    for (const Objective& objective : objectives) {
        for (const int column : columnsUsed(network, objective, Owner::nodes))
            addCells(Owner::nodes, column);
        if (objective.formula.empty())
            continue;
        digest.add(objective.formula);
        for (const int column : columnsUsed(network, objective, Owner::arcs))
            addCells(Owner::arcs, column);
    }
    for (std::size_t index = 0; kind == Kind::demands && index < network.demands.size(); ++index) {
        const Demand& demand = network.demands[index];
        digest.add(nodes[demand.origin], nodes[demand.destination], demand.amount);
    }
}

void addProgram(Digest& digest, const Program& program, const Question& question,
                const std::vector<Objective>& objectives) {
    std::vector<std::uint64_t> variables;
    variables.reserve(program.variables.size());
    for (const Variable& variable : program.variables)
        variables.push_back(
            digestOf(variable.name, variable.lower, variable.upper, variable.integer && !question.relax));
    const auto sumOf = [&](const std::vector<Term>& terms) {
        std::uint64_t sum = 0;
        for (const Term& term : terms)
            sum += term.coefficient == 0 ? 0 : digestOf(variables[term.variable], term.coefficient);
        return sum;
    };
    std::uint64_t rows = 0;
    for (const Row& row : program.rows)
        rows += digestOf(sumOf(row.terms), row.lower, row.upper);
    digest.add(std::reduce(variables.begin(), variables.end()), rows);
    for (const Objective& objective : objectives) {
        const LinearObjective own = paretoscope::sumOf(program, objective);
        digest.add(sumOf(own.terms), own.constant);
    }
}

} // namespace

std::string fingerprintOf(const Problem& problem, const Question& question, std::span<const Declaration> declared) {
    const std::vector<Objective> objectives = resolveObjectives(problem, question);
    const DeclaredMembers members{declared, {question}};
    Digest digest;
    digest.add(objectives.size());
    members.add(Stage::start, digest);
    for (const Objective& objective : objectives)
        digest.add(signOf(objective.sense), codeOf(objective.measure));
    if (const auto* network = std::get_if<Network>(&problem))
        addNetwork(digest, *network, members, objectives, kindOf(problem, question));
    else
        addProgram(digest, std::get<Program>(problem), question, objectives);
    members.add(Stage::end, digest);
    return fmt::format("{:016x}", digest.value());
}

} // namespace paretoscope
