#include "core/kinds/demands/demands_kind.h"

#include "core/kinds/common/flow_solutions.h"
#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/paths.h"
#include "core/kinds/demands/demand_flows.h"
#include "core/kinds/demands/demand_model.h"
#include "core/question/network_objective.h"
#include "include/paretoscope/paretoscope.h"

#include <fmt/format.h>

namespace paretoscope {
namespace {

/// An arc's flow is all that it carries, in both directions.
class DemandSolutions : public FlowSolutions {
public:
    DemandSolutions(const Network& network, const Result& result) : FlowSolutions(network, result), flows_(network) {}

    std::vector<double> byNode(const Location& location) const override {
        const std::vector<double> stored = vectorAt(result_, location);
        std::vector<double> leaving(network_.nodes.size());
        for (int rank = 0; rank < std::ssize(flows_.byOrigin()); ++rank) {
            for (int arc = 0; arc < network_.arcCount(); ++arc) {
                leaving[network_.arcs[arc].tail] += stored[flows_.indexOf(rank, arc, false)];
                leaving[network_.arcs[arc].head] += stored[flows_.indexOf(rank, arc, true)];
            }
        }
        return leaving;
    }

    std::string json(const Location& location) override {
        const std::vector<std::vector<DemandPath>> paths = flows_.pathsIn(vectorAt(result_, location));
        std::string members = ", \"paths\": [";
        for (std::size_t index = 0; index < paths.size(); ++index) {
            members += index == 0 ? "[" : ", [";
            for (const DemandPath& path : paths[index])
                members += fmt::format(R"({}{{"amount": {}, {}}})", &path == paths[index].data() ? "" : ", ",
                                       path.amount, pathMembers(network_, network_.demands[index].origin, path.steps));
            members += ']';
        }
        std::string object = FlowSolutions::json(location);
        return object.insert(object.size() - 1, members + ']');
    }

    api::Solution published(const Location& location) const override {
        api::Solution solution = FlowSolutions::published(location);
        const std::vector<std::vector<DemandPath>> paths = flows_.pathsIn(vectorAt(result_, location));
        for (int index = 0; index < std::ssize(paths); ++index) {
            for (const DemandPath& path : paths[index]) {
                api::Path& own =
                    solution.paths.emplace_back(publishedPath(network_, network_.demands[index].origin, path.steps));
                own.demand = index + 1;
                own.amount = path.amount;
            }
        }
        return solution;
    }

private:
    std::string describeItem(Entry item, FormatNumber formatNumber) const override {
        return network_.arcs[item.index].twoWay ? network_.arcName(item.index) + ": " + formatNumber(item.value)
                                                : FlowSolutions::describeItem(item, formatNumber);
    }

    const DemandFlows flows_;
};

std::vector<std::vector<DemandPath>> readDemandPaths(const JsonFields& file, const JsonValue& solution,
                                                     const Network& network) {
    const JsonValue& written = file.member(solution, "paths", JsonValue::Type::array);
    if (written.children.size() != network.demands.size())
        file.complain(written, Core::tr("a solution needs a list of paths for each of the %1 demands"),
                      network.demands.size());
    std::vector<std::vector<DemandPath>> paths(network.demands.size());
    for (std::size_t index = 0; index < paths.size(); ++index)
        for (const JsonValue& path : written.children[index].children)
            paths[index].push_back(
                {file.number(file.member(path, "amount", JsonValue::Type::number)),
                 readPath(file, path, network, network.demands[index].origin, network.demands[index].destination)});
    return paths;
}

class DemandsTraits : public KindTraits {
public:
    Words words() const override { return {"demands", "flow", "point", "points"}; }

    bool accepts(Measure measure) const override {
        return measure != Measure::bottleneck && measure != Measure::product && measure != Measure::flow;
    }

    ResolvedQuestion resolve(const Problem& problem, const Question& question,
                             std::vector<Objective> objectives) const override {
        requireNoWaypoints(question);
        if (const auto widest = std::ranges::find(objectives, Measure::bottleneck, &Objective::measure);
            widest != objectives.end())
            fail(Code::badQuestion, {}, Core::tr("%1 measures a single route, not a flow"), excerpt(widest->name));
        const auto& network = std::get<Network>(problem);
        giveUnitsOfTotals(network, objectives);
        const Domain domain = domainOfModel(objectives, question.whole);
        return {.problem = problem,
                .task = DemandsTask{network, ArcRules::of(question), question.whole},
                .objectives = std::move(objectives),
                .domain = domain,
                .allSolutions = question.allSolutions,
                .isModelled = true,
                .hasSteps = false};
    }

    std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const override {
        return std::make_unique<DemandSolutions>(std::get<Network>(problem), result);
    }

    void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                       Result& result) const override {
        const Network& network = std::get<DemandsTask>(task).network;
        const DemandFlows flows(network);
        VectorStore& store = result.solutions.vectors() = VectorStore(flows.size());
        for (const JsonValue* solution : written) {
            // The arcs get the flows that are claimed for them, which the check compares with the paths.
            std::vector<double> stored = flows.stored(readDemandPaths(file, *solution, network));
            std::fill_n(stored.begin(), network.arcCount(), 0);
            for (const JsonValue& flow : file.member(*solution, FlowSolutions::key, JsonValue::Type::object).children)
                stored[arcNumbered(file, flow, flow.key, network)] = file.number(flow);
            store.append(stored);
        }
    }

    std::optional<NetworkModel> model(const Task& task, Run& run) const override {
        return demandModel(std::get<DemandsTask>(task), run);
    }

    std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const override {
        return NetworkModel::checker(model(task, run), claims, run);
    }
};

} // namespace

const KindTraits& demandsTraits() {
    static const DemandsTraits traits;
    return traits;
}

} // namespace paretoscope
