#include "core/kinds/demands/path_master.h"

#include "core/model/patience.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {
namespace {

double lengthOfPath(const std::vector<int>& ways, std::span<const double> lengths) {
    return std::accumulate(ways.begin(), ways.end(), 0.0, [&](double sum, int way) { return sum + lengths[way]; });
}

} // namespace

PathMaster::PathMaster(const DemandProblem& problem, Run& run)
    : problem_(problem), run_(run), trees_(problem), routings_(problem.network.demands.size()) {}

bool PathMaster::begin() {
    const Network& network = problem_.network;
    for (const std::vector<int>& demands : problem_.flows.byOrigin()) {
        run_.checkpoint();
        trees_.grow(network.demands[demands[0]].origin, problem_.costs[0]);
        for (const int index : demands) {
            const Demand& demand = network.demands[index];
            routings_[index].paths = {{trees_.pathTo(demand.destination), demand.amount.toDouble()}};
            if (trees_.distanceTo(demand.destination) < infinity)
                continue;
            for (int node = 0; node < network.nodeCount(); ++node)
                run_.result().diagnosis.stuckNodes.push_back(trees_.distanceTo(node) < infinity);
            run_.finishInfeasible(makeMessage(
                Code::noSolution, {},
                Core::tr("no route leads from %1 to %2, so that demand cannot be met; check the arcs’ directions"),
                excerpt(network.nodes[demand.origin].name()), excerpt(network.nodes[demand.destination].name())));
            return false;
        }
    }
    if (problem_.hasLoad)
        return true;
    load_.lower = 1;
    optimise(std::vector<double>(problem_.ways.size()), 1);
    if (loadAllowed_ > 1 + tolerance::feasibility) {
        blameCapacities();
        return false;
    }
    load_.lower = load_.upper = std::max(loadAllowed_, 1.0);
    warm_.reset();
    return true;
}

void PathMaster::blameCapacities() {
    std::vector<std::string> names;
    for (const int index : watched_) {
        const DemandProblem::Resource& resource = problem_.resources[index];
        if (prices_[index] > 0)
            names.push_back(resource.arc >= 0 ? problem_.network.arcName(resource.arc)
                                              : problem_.network.nodes[resource.node].name());
        if (prices_[index] > 0 && resource.arc >= 0)
            run_.result().diagnosis.cutArcs.push_back(resource.arc);
    }
    constexpr double digits = 1e4;
    run_.finishInfeasible(makeMessage(Code::noSolution, {},
                                      Core::tr("the demands do not fit: at best they need %1 times the capacity of %2; "
                                               "raise that, or make “load” an objective"),
                                      std::ceil(loadAllowed_ * digits - tolerance::verified) / digits,
                                      listOf(names, 6)));
}

void PathMaster::build() {
    std::vector<int> rowOf(problem_.resources.size(), -1);
    program_ = {};
    program_.variables = {load_};
    std::vector<BasisStatus> statuses{loadStatus_};
    std::vector<BasisStatus> ofRows = watchedStatuses_;
    for (const int resource : watched_) {
        rowOf[resource] = program_.rowCount();
        program_.rows.push_back({{}, {{0, -problem_.resources[resource].capacity}}, -infinity, 0});
    }
    const auto forEachRow = [&](const Path& path, auto visit) {
        for (const int way : path.ways)
            for (const int resource : problem_.ways[way].resources)
                if (rowOf[resource] >= 0)
                    visit(program_.rows[rowOf[resource]]);
    };
    for (std::size_t index = 0; index < routings_.size(); ++index) {
        const std::vector<Path>& paths = routings_[index].paths;
        if (paths.empty())
            continue;
        const double amount = problem_.network.demands[index].amount.toDouble();
        forEachRow(paths[0], [&](Row& row) { row.upper -= amount; });
        Row share{{}, {}, -infinity, amount};
        for (const Path& path : std::span(paths).subspan(1)) {
            const int variable = program_.variableCount();
            program_.variables.emplace_back();
            statuses.push_back(path.status);
            share.terms.push_back({variable, 1});
            forEachRow(path, [&](Row& row) { row.terms.push_back({variable, 1}); });
            forEachRow(paths[0], [&](Row& row) { row.terms.push_back({variable, -1}); });
        }
        if (paths.size() > 1) {
            program_.rows.push_back(std::move(share));
            ofRows.push_back(routings_[index].status);
        }
    }
    for (Row& row : program_.rows)
        mergeTerms(row.terms);
    statuses.insert(statuses.end(), ofRows.begin(), ofRows.end());
    warm_.emplace(LinearTask(program_, {}), run_);
    warm_->basis().restore(std::move(statuses));
}

void PathMaster::solve(std::span<const double> costs, double loadFactor) {
    if (!warm_)
        build();
    std::vector<double> ofVariables{loadFactor};
    for (const Routing& routing : routings_) {
        const double first = routing.paths.size() > 1 ? lengthOfPath(routing.paths[0].ways, costs) : 0;
        for (std::size_t rank = 1; rank < routing.paths.size(); ++rank) {
            const double change = lengthOfPath(routing.paths[rank].ways, costs) - first;
            ofVariables.push_back(std::abs(change) > tolerance::tidy * first ? change : 0);
        }
    }
    if (warm_->minimise(ofVariables) != WarmProgram::Outcome::optimal)
        throw NumericalTrouble{};

    const std::vector<double> values = warm_->solution();
    const std::vector<double> reduced = warm_->reducedCosts(ofVariables);
    const std::vector<BasisStatus>& statuses = warm_->basis().statuses();
    loadAllowed_ = values[0];
    loadStatus_ = statuses[0];
    std::size_t row = values.size();
    prices_.assign(problem_.resources.size(), 0);
    for (std::size_t rank = 0; rank < watched_.size(); ++rank, ++row) {
        watchedStatuses_[rank] = statuses[row];
        prices_[watched_[rank]] = std::max(-reduced[row], 0.0);
    }
    used_.assign(problem_.resources.size(), 0);
    for (std::size_t index = 0, variable = 1; index < routings_.size(); ++index) {
        std::vector<Path>& paths = routings_[index].paths;
        const double amount = problem_.network.demands[index].amount.toDouble();
        const auto cleaned = [amount](double share) { return share > tolerance::objective * amount ? share : 0; };
        double rest = amount;
        for (std::size_t rank = 1; rank < paths.size(); ++rank, ++variable) {
            rest -= paths[rank].amount = cleaned(values[variable]);
            paths[rank].status = statuses[variable];
        }
        if (paths.size() > 1)
            routings_[index].status = statuses[row++];
        if (!paths.empty())
            paths[0].amount = cleaned(rest);
        for (const Path& path : paths)
            for (const int way : std::span(path.ways).first(path.amount > 0 ? path.ways.size() : 0))
                for (const int resource : problem_.ways[way].resources)
                    used_[resource] += path.amount;
    }
}

bool PathMaster::addExceeded() {
    std::vector<std::pair<double, int>> exceeded;
    for (int index = 0; index < std::ssize(used_); ++index)
        if (const double capacity = problem_.resources[index].capacity;
            used_[index] > capacity * loadAllowed_ * (1 + tolerance::objective) &&
            std::ranges::count(watched_, index) == 0)
            exceeded.emplace_back(-used_[index] / capacity, index);
    // Once the worst hold, many of the others do too.
    constexpr std::size_t mostAtOnce = 20;
    std::ranges::sort(exceeded);
    for (const auto& [load, index] :
         std::span(exceeded).first(std::min(exceeded.size(), mostAtOnce + watched_.size() / 4)))
        watched_.push_back(index);
    watchedStatuses_.resize(watched_.size(), BasisStatus::basic);
    return !exceeded.empty();
}

bool PathMaster::addShorterPaths(std::span<const double> costs) {
    std::vector<double> lengths(costs.begin(), costs.end());
    for (std::size_t way = 0; way < lengths.size(); ++way)
        for (const int resource : problem_.ways[way].resources)
            lengths[way] += prices_[resource];
    bool found = false;
    for (const std::vector<int>& demands : problem_.flows.byOrigin()) {
        run_.throwIfStopped();
        trees_.grow(problem_.network.demands[demands[0]].origin, lengths);
        for (const int index : demands) {
            std::vector<Path>& paths = routings_[index].paths;
            const int destination = problem_.network.demands[index].destination;
            const double shortest = trees_.distanceTo(destination) * (1 + tolerance::costTie);
            if (std::ranges::all_of(paths,
                                    [&](const Path& path) { return shortest < lengthOfPath(path.ways, lengths); })) {
                paths.push_back({trees_.pathTo(destination)});
                found = true;
            }
        }
    }
    return found;
}

/// A demand that has moved to one path altogether needs no row: that path becomes its first.
void PathMaster::dropIdlePaths() {
    const auto isBasic = [](const Path& path) { return path.status == BasisStatus::basic; };
    for (Routing& routing : routings_) {
        if (routing.paths.empty())
            continue;
        routing.paths[0].status = routing.status;
        if (std::ranges::any_of(routing.paths, isBasic))
            std::erase_if(routing.paths, std::not_fn(isBasic));
        routing.status = routing.paths[0].status;
    }
    warm_.reset();
}

void PathMaster::optimise(std::span<const double> costs, double loadFactor) {
    // Neighbouring weights want the same paths again, so they are dropped only once they are many.
    if (program_.variableCount() > 200 + 4 * std::ssize(watched_))
        dropIdlePaths();
    for (Patience patience(static_cast<int>(problem_.ways.size()));; patience.spend()) {
        run_.checkpoint();
        solve(costs, loadFactor);
        const bool isExceeded = addExceeded();
        if (!isExceeded && !addShorterPaths(costs))
            return;
        warm_.reset();
    }
}

double PathMaster::largestLoad() const {
    double load = 0;
    for (std::size_t index = 0; index < used_.size(); ++index)
        load = std::max(load, used_[index] > 0 ? used_[index] / problem_.resources[index].capacity : 0);
    return load;
}

std::array<double, 2> PathMaster::minimise(std::array<double, 2> weights) {
    std::vector<double> costs(problem_.ways.size());
    for (std::size_t way = 0; way < costs.size(); ++way)
        costs[way] = weights[0] * problem_.costs[0][way] + weights[1] * problem_.costs[1][way];
    optimise(costs, weights[0] * problem_.loadFactors[0] + weights[1] * problem_.loadFactors[1]);
    std::array<double, 2> values{};
    for (std::size_t k = 0; k < values.size(); ++k) {
        long double sum = problem_.loadFactors[k] * largestLoad();
        for (const Routing& routing : routings_)
            for (const Path& path : routing.paths)
                sum += path.amount > 0 ? path.amount * lengthOfPath(path.ways, problem_.costs[k]) : 0;
        values[k] = tidied(static_cast<double>(sum), static_cast<double>(sum));
    }
    return values;
}

std::vector<double> PathMaster::solution() const {
    std::vector<std::vector<DemandPath>> paths(routings_.size());
    for (std::size_t index = 0; index < routings_.size(); ++index) {
        for (const Path& path : routings_[index].paths) {
            if (path.amount == 0)
                continue;
            DemandPath& own = paths[index].emplace_back(DemandPath{path.amount});
            for (const int way : path.ways)
                own.steps.push_back({problem_.ways[way].arc, problem_.ways[way].backward ? -1.0 : 1.0});
        }
    }
    // Two paths of one origin may cross in opposite directions where that costs nothing.
    return problem_.flows.stored(problem_.flows.pathsIn(problem_.flows.stored(paths)));
}

} // namespace paretoscope
