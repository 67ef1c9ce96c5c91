#include "core/kinds/backup/backup_kind.h"

#include "core/kinds/backup/backup_model.h"
#include "core/kinds/backup/route_pair.h"
#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/paths.h"
#include "core/kinds/common/vector_solutions.h"
#include "include/paretoscope/paretoscope.h"

#include <fmt/format.h>

namespace paretoscope {
namespace {

constexpr std::string_view routesKey = "routes";

class PairSolutions : public VectorSolutions {
public:
    PairSolutions(const Network& network, const Result& result)
        : VectorSolutions(result, routesKey), network_(network) {}

    int itemCount() const override { return network_.arcCount(); }

    std::string describe(const Location& location, std::size_t room, FormatNumber formatNumber) const override {
        const RoutePair pair = RoutePair::at(network_, result_, location);
        std::string text;
        for (const int rank : {0, 1}) {
            text += (rank == 0 ? "" : "  ‖  ") + describePath(network_, result_.source, pair.routes[rank], room / 2);
            for (const double& value : pair.values[rank])
                text += (&value == pair.values[rank].data() ? " [" : "; ") + formatNumber(value);
            text += ']';
        }
        return text;
    }

    std::string json(const Location& location) override {
        const RoutePair pair = RoutePair::at(network_, result_, location);
        const auto routeOf = [&](int rank) {
            return fmt::format(R"({{{}, "values": [{}]}})", pathMembers(network_, result_.source, pair.routes[rank]),
                               fmt::join(pair.values[rank], ", "));
        };
        return fmt::format(R"({{"{}": [{}, {}]}})", routesKey, routeOf(0), routeOf(1));
    }

    api::Solution published(const Location& location) const override {
        const RoutePair pair = RoutePair::at(network_, result_, location);
        return {.paths = {publishedPath(network_, result_.source, pair.routes[0]),
                          publishedPath(network_, result_.source, pair.routes[1])}};
    }

private:
    std::string describeItem(Entry item, FormatNumber) const override { return network_.arcName(item.index); }
    std::string keyOf(int item) const override { return std::to_string(item + 1); }

    const Network& network_;
};

class BackupTraits : public KindTraits {
public:
    Words words() const override { return {"backup", "route ‖ backup", "efficient pair", "efficient pairs"}; }

    bool accepts(Measure measure) const override {
        return measure != Measure::product && measure != Measure::flow && measure != Measure::load &&
               measure != Measure::fixed;
    }

    ResolvedQuestion resolve(const Problem& problem, const Question& question,
                             std::vector<Objective> objectives) const override {
        requireEnds(problem, question);
        requireNoWaypoints(question);
        for (const Objective& objective : objectives)
            if (objective.has(Measure::load) || objective.has(Measure::fixed))
                fail(Code::badQuestion, {}, Core::tr("%1 belongs to flows and demands, not to routes"),
                     excerpt(objective.name));
        const BackupTask task{std::get<Network>(problem), question.from, question.to, ArcRules::of(question),
                              question.backup == Backup::node};
        const Domain domain = domainOfModel(objectives, true);
        return {.problem = problem,
                .task = task,
                .objectives = std::move(objectives),
                .domain = domain,
                .allSolutions = question.allSolutions,
                .isModelled = true,
                .hasSteps = false};
    }

    std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const override {
        return std::make_unique<PairSolutions>(std::get<Network>(problem), result);
    }

    void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                       Result& result) const override {
        const auto& asked = std::get<BackupTask>(task);
        const Network& network = asked.network;
        const std::vector<Objective>& objectives = result.frontier.objectives;
        findEnds(network, asked.from, asked.to, result);
        std::vector<Message> unused;
        const ArcValues usable = collectArcValues(network, asked.rules, measuresOf(objectives), unused);
        VectorStore& store = result.solutions.vectors() =
            VectorStore(network.arcCount() + 2 * result.frontier.objectiveCount());
        for (const JsonValue* solution : written) {
            const JsonValue& routes = file.member(*solution, routesKey, JsonValue::Type::array);
            if (routes.children.size() != 2)
                file.complain(routes, Core::tr("a solution needs a route and its backup"));
            RoutePair pair;
            for (const int rank : {0, 1})
                pair.routes[rank] = readPath(file, routes.children[rank], network, result.source, result.target);
            pair.measure(network, usable, objectives);
            store.append(pair.stored(network));
        }
    }

    std::optional<NetworkModel> model(const Task& task, Run& run) const override {
        return backupModel(std::get<BackupTask>(task), run);
    }

    std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const override {
        return NetworkModel::checker(model(task, run), claims, run);
    }
};

} // namespace

const KindTraits& backupTraits() {
    static const BackupTraits traits;
    return traits;
}

} // namespace paretoscope
