// Problems from a caller's own data.

#include "core/api/bridge.h"
#include "core/io/common/reading.h"
#include "core/io/programs/lp_statements.h"
#include "core/model/limits.h"

#include <cmath>

namespace paretoscope::api {
namespace {

/// `owner` is what the number belongs to.
double coefficientOf(double value, const std::string& owner) {
    if (std::isnan(value))
        fail(Code::badInput, {}, Core::tr("%1 has a value that is not a number"), excerpt(owner));
    if (std::abs(value) >= limits::coefficient)
        fail(Code::badInput, {}, Core::tr("%1 has the number %2, which is not below the limit of 1e20"), excerpt(owner),
             value);
    return value;
}

/// `side` is -1 for a lower bound, and 1 for an upper one.
double boundOf(double value, int side, const std::string& owner) {
    return side * value >= limits::coefficient ? side * infinity : coefficientOf(value, owner);
}

const std::string& checkedName(const std::string& name) {
    if (!isValidUtf8(name))
        fail(Code::badInput, {}, Core::tr("a name is not in UTF-8"));
    return name;
}

template <class Item>
void refuseRepeatedNames(const std::vector<Item>& items) {
    NameIndex names;
    for (const Item& item : items)
        if (const int count = names.size(); names.add(checkedName(item.name)) < count)
            fail(Code::badInput, {}, Core::tr("“%1” is given twice"), excerpt(item.name));
}

std::vector<Term> termsOf(const std::vector<ProgramData::Term>& given, const Program& program,
                          const std::string& owner) {
    std::vector<Term> terms;
    terms.reserve(given.size());
    for (const auto& [variable, coefficient] : given) {
        if (variable >= program.variables.size())
            fail(Code::badInput, {}, Core::tr("%1 has a term for the variable with index %2, but there are only %3"),
                 excerpt(owner), variable, program.variables.size());
        terms.push_back({static_cast<int>(variable), coefficientOf(coefficient, owner)});
    }
    mergeTerms(terms);
    return terms;
}

Program programOf(const ProgramData& data) {
    Program program;
    for (const ProgramData::Variable& variable : data.variables)
        program.variables.push_back({variable.name, variable.lower, variable.upper, variable.integer});
    for (const ProgramData::Row& row : data.rows)
        program.rows.push_back({row.name, {}, row.lower, row.upper});
    for (const ProgramData::Objective& objective : data.objectives)
        program.objectives.push_back({objective.name, objective.sense == Sense::maximise
                                                          ? paretoscope::Sense::maximise
                                                          : paretoscope::Sense::minimise});
    nameTheUnnamed(program);
    refuseRepeatedNames(program.variables);
    refuseRepeatedNames(program.rows);
    refuseRepeatedNames(program.objectives);
    const auto checkBounds = [](auto& item) {
        item.lower = boundOf(item.lower, -1, item.name);
        item.upper = boundOf(item.upper, 1, item.name);
    };
    std::ranges::for_each(program.variables, checkBounds);
    std::ranges::for_each(program.rows, checkBounds);
    for (std::size_t row = 0; row < data.rows.size(); ++row)
        program.rows[row].terms = termsOf(data.rows[row].terms, program, program.rows[row].name);
    for (std::size_t k = 0; k < data.objectives.size(); ++k) {
        LinearObjective& objective = program.objectives[k];
        objective.terms = termsOf(data.objectives[k].terms, program, objective.name);
        objective.constant = coefficientOf(data.objectives[k].constant, objective.name);
    }
    return program;
}

void addAttributes(const std::vector<NetworkData::Attribute>& attributes, std::size_t count, Owner owner,
                   Reading& reading, Network& network) {
    for (const auto& [name, values, unit] : attributes) {
        if (name.empty() || findColumn(network.columnsOf(owner), checkedName(name)) >= 0)
            fail(Code::badInput, {}, Core::tr("each attribute needs a name of its own, which “%1” is not"),
                 excerpt(name));
        if (values.size() != count)
            fail(Code::badInput, {}, Core::tr("the attribute %1 has %2 values where %3 are needed"), excerpt(name),
                 values.size(), count);
        const int index = reading.column(name, checkedName(unit), owner);
        Column& column = network.columnsOf(owner)[index];
        const bool isCapacity = sameName(name, Network::capacityColumn);
        for (int item = 0; item < std::ssize(values); ++item) {
            if (std::isnan(values[item]) || (isCapacity && values[item] >= limits::coefficient))
                continue;
            if (std::isinf(values[item]))
                column.set(item, values[item] > 0 ? "inf" : "-inf");
            else
                column.setNumber(item, Decimal::fromDouble(coefficientOf(values[item], name)));
        }
    }
}

void addNetwork(const NetworkData& data, Reading& reading) {
    Network& network = reading.beginNetworkFile({});
    network.geographic = data.geographic;
    const auto nodeOf = [&](const std::string& id) {
        if (id.empty())
            fail(Code::badInput, {}, Core::tr("a node needs an id"));
        return reading.node(checkedName(id));
    };
    for (const NetworkData::Node& given : data.nodes) {
        if (reading.hasNode(given.id))
            fail(Code::badInput, {}, Core::tr("“%1” is given twice"), excerpt(given.id));
        const int index = nodeOf(given.id);
        Node& node = network.nodes[index];
        node.label = checkedName(given.label);
        node.supply = Decimal::fromDouble(coefficientOf(given.supply, given.id));
        if (given.position)
            node.position = Position{coefficientOf(given.position->first, given.id),
                                     coefficientOf(given.position->second, given.id)};
    }
    for (const NetworkData::Arc& given : data.arcs) {
        const int tail = nodeOf(given.from);
        const int arc = reading.addArc(tail, nodeOf(given.to), 0);
        network.arcs[arc].twoWay = given.twoWay;
    }
    addAttributes(data.arcAttributes, data.arcs.size(), Owner::arcs, reading, network);
    addAttributes(data.nodeAttributes, data.nodes.size(), Owner::nodes, reading, network);
    for (const auto& [origin, destination, amount] : data.demands)
        reading.addDemand(origin, destination, Decimal::fromDouble(coefficientOf(amount, origin)), {});
}

} // namespace

Problem Problem::fromProgram(const ProgramData& program) {
    return Problem(detail::inputOf([&] {
        Reading reading({});
        reading.setProgram({}, programOf(program));
        return reading.finish();
    }));
}

Problem Problem::fromNetwork(const NetworkData& network) {
    if (network.arcs.empty())
        throw Error("a network needs at least one arc");
    return Problem(detail::inputOf([&] {
        Reading reading({});
        addNetwork(network, reading);
        return reading.finish();
    }));
}

} // namespace paretoscope::api
