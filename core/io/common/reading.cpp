#include "core/io/common/reading.h"

#include "core/io/common/shape_column.h"
#include "core/model/cell_words.h"
#include "core/model/limits.h"

#include <algorithm>
#include <map>
#include <utility>

namespace paretoscope {
namespace {

[[noreturn]] void failToCombine(const TextFile& file) {
    fail(Code::badInput, {file.name},
         Core::tr("a linear program or a project cannot be combined with other files; open it alone"));
}

/// They are often the sign of a name that two tables spell differently, which may lose a depot its capacity.
void reportLooseNodes(const Network& network, std::vector<Message>& notes) {
    std::vector<bool> touched(network.nodes.size());
    for (const Arc& arc : network.arcs)
        touched[arc.tail] = touched[arc.head] = true;
    std::vector<std::string> loose;
    bool matters = false;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (touched[node])
            continue;
        loose.push_back(network.nodes[node].name());
        matters =
            matters || std::ranges::any_of(network.nodeColumns, [node](const Column& column) {
                return column.number(node) && (column.isBound() || namesCost(column.name) || namesCharge(column.name));
            });
    }
    if (!loose.empty())
        notes.push_back(makeMessage(matters ? Code::warning : Code::note, {},
                                    Core::tr("no arc touches these nodes: %1"), listOf(loose, 6)));
}

void warnOfTravel(const Network& network, const MapOptions& asked, std::vector<Message>& notes) {
    const MapData noMap;
    const std::optional<Travel>& own = (network.map ? *network.map : noMap).travel;
    if (asked.travel && asked.travel != own)
        notes.push_back(makeMessage(Code::warning, {},
                                    Core::tr("only an OpenStreetMap extract can be read by car, by bike or on foot; "
                                             "this network is used as it is")));
    if (own && own != Travel::foot)
        notes.push_back(makeMessage(
            Code::warning, {}, Core::tr("turn restrictions are not applied, so a route may take a forbidden turn")));
}

void warnOfUnlikeUnits(const Network& network, std::vector<Message>& notes) {
    const std::string& amounts = network.amountUnit;
    for (const Owner owner : {Owner::arcs, Owner::nodes}) {
        const int column = findColumn(network.columnsOf(owner), Network::capacityColumn);
        const std::string unit = column < 0 ? "" : network.columnsOf(owner)[column].unit;
        if (!amounts.empty() && !unit.empty() && !sameName(unit, amounts))
            notes.push_back(makeMessage(Code::warning, {},
                                        Core::tr("capacities are in %1 but amounts in %2; the two count as one unit"),
                                        excerpt(unit), excerpt(amounts)));
    }
    for (const Column& own : network.nodeColumns) {
        const int column = network.findColumn(own.name);
        if (column >= 0 && !own.unit.empty() && !network.columns[column].unit.empty() &&
            own.unit != network.columns[column].unit)
            notes.push_back(
                makeMessage(Code::warning, {},
                            Core::tr("%1 is in %2 at the nodes but in %3 on the arcs; the two count as one unit"),
                            excerpt(own.name), excerpt(own.unit), excerpt(network.columns[column].unit)));
    }
}

} // namespace

Network& Reading::beginNetworkFile(const TextFile& file) {
    if (whole_)
        failToCombine(file);
    network_.files.push_back(file.name);
    return network_;
}

MapData& Reading::map() {
    if (!map_)
        network_.map = map_ = std::make_shared<MapData>();
    return *map_;
}

void Reading::setShape(int arc, Polyline course) {
    std::vector<Polyline>& shapes = map().shapes;
    Arc& own = network_.arcs[arc];
    if (course.size() <= 2)
        return;
    course.front() = network_.nodes[own.tail].position.value_or(course.front());
    course.back() = network_.nodes[own.head].position.value_or(course.back());
    own.shape = static_cast<int>(shapes.size());
    shapes.push_back(std::move(course));
}

void Reading::checkStop(const std::string& file) const {
    if (options.stop.stop_requested())
        fail(Code::stopped, {file}, Core::tr("reading was stopped"));
}

int Reading::node(std::string_view id) {
    const int index = nodeIds_.add(id);
    if (index == limits::nodes)
        fail(Code::limit, {network_.files.back()}, Core::tr("more nodes than the limit of %1"), limits::nodes);
    if (index == network_.nodeCount())
        network_.nodes.push_back({std::string(id)});
    return index;
}

int Reading::addArc(int tail, int head, int line) {
    if (network_.arcCount() == limits::arcsOrNonZeros)
        fail(Code::limit, {network_.files.back(), line}, Core::tr("more arcs than the limit of %1"),
             limits::arcsOrNonZeros);
    network_.arcs.push_back({tail, head, false, static_cast<int>(network_.files.size()) - 1, line});
    return network_.arcCount() - 1;
}

int Reading::column(const std::string& name, const std::string& unit, Owner owner) {
    std::vector<Column>& columns = network_.columnsOf(owner);
    if (const int known = findColumn(columns, name); known >= 0) {
        const std::string& knownUnit = columns[known].unit;
        if (!unit.empty() && !knownUnit.empty() && unit != knownUnit)
            fail(Code::badInput, {network_.files.back()}, Core::tr("%1 is in %2 here but in %3 in an earlier file"),
                 excerpt(name), excerpt(unit), excerpt(knownUnit));
        return known;
    }
    if (std::ssize(columns) == limits::attributes)
        fail(Code::limit, {network_.files.back()}, Core::tr("more attributes than the limit of %1"),
             limits::attributes);
    columns.emplace_back(name, unit);
    return static_cast<int>(columns.size()) - 1;
}

void Reading::addDemand(std::string_view origin, std::string_view destination, Decimal amount, const Place& place) {
    if (amount.mantissa < 0 || amount.toDouble() >= limits::coefficient)
        fail(Code::badInput, place, Core::tr("the amount is %1; it must be from 0 up to the limit of 1e20"),
             amount.toString());
    if (std::ssize(demands_) == limits::nodes)
        fail(Code::limit, place, Core::tr("more demands than the limit of %1"), limits::nodes);
    if (amount.mantissa > 0)
        demands_.push_back({std::string(origin), std::string(destination), amount, place});
}

void Reading::noteAmountUnit(const std::string& unit, const Place& place) {
    if (network_.amountUnit.empty())
        network_.amountUnit = unit;
    else if (!unit.empty() && !sameName(unit, network_.amountUnit))
        notes.push_back(makeMessage(Code::warning, place,
                                    Core::tr("these amounts are in %1 and others in %2; the two count as one unit"),
                                    excerpt(unit), excerpt(network_.amountUnit)));
}

const Network* Reading::networkRead() const {
    return whole_ ? std::get_if<Network>(&whole_->problem) : &network_;
}

void Reading::placeDemands(Network& network) {
    std::map<std::string, int> found;
    const auto nodeOf = [&](const std::string& name, const Place& place) {
        if (const auto known = found.find(name); known != found.end())
            return known->second;
        // A data frame writes the id 7 as 7.0.
        const std::string plain = name.ends_with(".0") && Decimal::parse(name) && network.findNode(name) < 0
                                      ? name.substr(0, name.size() - 2)
                                      : name;
        try {
            return found[name] = hasNode(plain) ? nodeIds_.find(plain) : network.nodeNamed(plain);
        } catch (const Error& error) {
            Message placed = error.message();
            placed.code = Code::badInput;
            placed.place = place;
            throw Error(placed);
        }
    };
    network.demands.clear();
    for (const NamedDemand& demand : demands_)
        network.demands.push_back(
            {nodeOf(demand.origin, demand.place), nodeOf(demand.destination, demand.place), demand.amount});
    if (const auto local =
            std::ranges::count_if(network.demands, [](const Demand& one) { return one.origin == one.destination; });
        local > 0)
        note({demands_[0].place.file}, Core::tr("demands that end where they start, and so use no arc: %1"), local);
}

void Reading::setProgram(const TextFile& file, Program program) {
    if (whole_ || !network_.files.empty())
        failToCombine(file);
    if (program.objectives.size() > limits::objectives)
        fail(Code::limit, {file.name}, Core::tr("more objectives than the limit of %1"), limits::objectives);
    std::int64_t nonZeros = 0;
    for (const Row& row : program.rows)
        nonZeros += std::ssize(row.terms);
    if (nonZeros > limits::arcsOrNonZeros)
        fail(Code::limit, {file.name}, Core::tr("more non-zeros than the limit of %1"), limits::arcsOrNonZeros);
    if (program.objectives.empty() && !program.flaw)
        fail(Code::badInput, {file.name}, Core::tr("the program has no objective"));
    whole_ = LoadedProblem{{std::move(program)}};
}

void Reading::setProject(const TextFile& file, Project project) {
    if (whole_ || !network_.files.empty())
        failToCombine(file);
    whole_ = LoadedProblem{std::move(project), {}, true};
}

LoadedProblem Reading::finish() {
    for (const std::unique_ptr<Gathering>& gathered : gatherings_)
        gathered->addTo(*this);
    const bool hasArcs = networkRead() && !networkRead()->arcs.empty();
    for (const auto& read : std::exchange(undecided, {}))
        read(hasArcs);
    if (demands_.empty() && !options.demands.empty())
        fail(Code::badInput, {options.demands},
             Core::tr("this file holds no demands; they need an origin, a destination and an amount above 0"));
    if (!demands_.empty() && !options.isPart && (!networkRead() || networkRead()->arcs.empty()))
        fail(Code::badInput, {demands_[0].place.file},
             Core::tr("these are demands; open them together with the network that is to carry them"));
    if (const auto* program = whole_ ? std::get_if<Program>(&whole_->problem) : nullptr;
        !options.model.parameters.empty() && !(program && program->model))
        fail(Code::badQuestion, {}, Core::tr("only a MathProg model has parameters to set"));
    if (whole_) {
        if (auto* network = std::get_if<Network>(&whole_->problem)) {
            if (!demands_.empty()) {
                placeDemands(*network);
                network->amountUnit = network_.amountUnit;
                Question& question = whole_->request.question;
                question = {
                    .objectives = question.objectives, .missing = question.missing, .undirected = question.undirected};
            }

            warnOfUnusedFlags(*network, notes);
            warnOfTravel(*network, options.map, notes);
        }
        whole_->notes = std::move(notes);
        return std::move(*whole_);
    }
    for (const NamedDemand& demand : std::span(demands_).first(options.isPart ? demands_.size() : 0))
        for (const std::string& name : {demand.origin, demand.destination})
            node(name);
    placeDemands(network_);
    if (network_.arcs.empty() && !options.isPart)
        fail(Code::badInput, {network_.files.empty() ? "" : network_.files.back()},
             Core::tr("there are no arcs; open a file of nodes together with its file of arcs"));
    if (network_.files.size() > 1)
        reportLooseNodes(network_, notes);
    takeShapeColumn(network_, *this);
    warnOfTravel(network_, options.map, notes);
    tagParallelArcs(network_);
    warnOfUnlikeUnits(network_, notes);

    unusedNodeData.report(notes);
    warnOfUnusedFlags(network_, notes);
    return {{std::move(network_)}, std::move(notes)};
}

} // namespace paretoscope
