#include "core/question/fingerprint.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>

namespace paretoscope {
namespace {

/// std::hash may differ between machines and releases.
class Digest {
public:
    template <class... Values>
    void add(const Values&... values) {
        (mix(values), ...);
    }
    std::uint64_t value() const { return state_; }

private:
    void stir(std::uint64_t word) {
        state_ = (state_ ^ word) * 0x9E3779B97F4A7C15;
        state_ ^= state_ >> 32;
    }
    void mix(double number) { stir(std::bit_cast<std::uint64_t>(number + 0.0)); }
    void mix(std::integral auto number) { stir(static_cast<std::uint64_t>(number) + 1); }
    void mix(const std::string& text) {
        mix(text.size());
        for (const char letter : text)
            mix(static_cast<unsigned char>(letter));
    }
    void mix(std::optional<Decimal> number) {
        // 1.50 is 1.5.
        for (; number && number->mantissa != 0 && number->mantissa % 10 == 0; ++number->exponent)
            number->mantissa /= 10;
        number ? add(number->mantissa, number->mantissa == 0 ? 0 : number->exponent) : add(infinity);
    }

    std::uint64_t state_ = 1;
};

/// Where order does not matter, as of nodes, variables and rows, these are added up.
template <class... Values>
std::uint64_t digestOf(const Values&... values) {
    Digest digest;
    digest.add(values...);
    return digest.value();
}

void addNetwork(Digest& digest, const Network& network, const Question& question,
                const std::vector<Objective>& objectives) {
    const bool usesPositions = std::ranges::count(objectives, Measure::km, &Objective::measure) > 0;
    std::vector<std::uint64_t> nodes;
    nodes.reserve(network.nodes.size());
    for (const Node& node : network.nodes) {
        const Position at = usesPositions ? node.position.value_or(Position{}) : Position{};
        nodes.push_back(digestOf(node.id, node.name(), node.supply, node.passable, node.enabled, at.x, at.y));
    }
    const auto end = [&](const std::string& name) { return name.empty() ? 0 : nodes[network.nodeNamed(name)]; };
    digest.add(std::reduce(nodes.begin(), nodes.end()), end(question.from), end(question.to), question.amount,
               static_cast<int>(question.missing), question.missing == Missing::fill ? question.fillValue : Decimal{},
               question.undirected, question.whole);
    std::vector columns{network.findColumn(Network::lowerColumn), network.findColumn(Network::capacityColumn)};
    for (const Objective& objective : objectives)
        columns.push_back(objective.index);
    for (int index = 0; index < network.arcCount(); ++index) {
        const Arc& arc = network.arcs[index];
        digest.add(nodes[arc.tail], nodes[arc.head], arc.twoWay, arc.enabled);
        for (const int column : columns)
            digest.add(column < 0 ? std::nullopt : network.columns[column].number(index));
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
    for (const Objective& objective : objectives)
        digest.add(sumOf(program.objectives[objective.index].terms), program.objectives[objective.index].constant);
}

} // namespace

std::string fingerprintOf(const Problem& problem, const Question& question) {
    const std::vector<Objective> objectives = resolveObjectives(problem, question);
    Digest digest;
    digest.add(objectives.size(), question.allSolutions);
    for (const Objective& objective : objectives)
        digest.add(signOf(objective.sense), static_cast<int>(objective.measure));
    if (const auto* network = std::get_if<Network>(&problem))
        addNetwork(digest, *network, question, objectives);
    else
        addProgram(digest, std::get<Program>(problem), question, objectives);
    return fmt::format("{:016x}", digest.value());
}

} // namespace paretoscope
