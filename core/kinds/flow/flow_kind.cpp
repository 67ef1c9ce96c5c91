#include "core/kinds/flow/flow_kind.h"

#include "core/kinds/common/network_kinds.h"
#include "core/kinds/common/vector_solutions.h"
#include "core/kinds/flow/flow_checker.h"
#include "include/paretoscope/paretoscope.h"

#include <algorithm>

namespace paretoscope {
namespace {

constexpr std::string_view flowsKey = "flows";

/// Flows by arc. A two-way arc used from head to tail has a negative flow.
class FlowSolutions : public VectorSolutions {
public:
    FlowSolutions(const Network& network, const Result& result)
        : VectorSolutions(result, flowsKey), network_(network) {}

    int itemCount() const override { return network_.arcCount(); }

    api::Solution published(const Location& location) const override {
        api::Solution solution;
        for (const Entry& flow : byItem(location)) {
            const Arc& arc = network_.arcs[flow.index];
            solution.flows.push_back(
                {flow.index + 1, network_.nodes[arc.tail].name(), network_.nodes[arc.head].name(), flow.value});
        }
        return solution;
    }

private:
    std::string describeItem(Entry item, FormatNumber formatNumber) const override {
        const Arc& arc = network_.arcs[item.index];
        const int from = item.value < 0 ? arc.head : arc.tail;
        return network_.nodes[from].name() + "→" + network_.nodes[arc.otherEnd(from)].name() + ": " +
               formatNumber(from == arc.tail ? item.value : -item.value);
    }
    std::string keyOf(int item) const override { return std::to_string(item + 1); }

    const Network& network_;
};

class FlowTraits : public KindTraits {
public:
    Words words() const override { return {"flow", "flow", "point", "points"}; }
    bool accepts(Measure measure) const override { return measure != Measure::bottleneck; }

    ResolvedQuestion resolve(const Problem& problem, const Question& question,
                             std::vector<Objective> objectives) const override {
        requireEnds(problem, question);
        const FlowTask task{std::get<Network>(problem), question.from,   question.to,   question.missing,
                            question.undirected,        question.amount, question.whole};
        const Domain domain = std::ranges::any_of(objectives, &Objective::isCharge) ? Domain::charges
                              : question.whole                                      ? Domain::integer
                                                                                    : Domain::continuous;
        return {problem, task, std::move(objectives), domain, question.allSolutions};
    }

    std::unique_ptr<Solutions> solutions(const Problem& problem, const Result& result) const override {
        return std::make_unique<FlowSolutions>(std::get<Network>(problem), result);
    }

    void readSolutions(const Task& task, const JsonFields& file, std::span<const JsonValue* const> written,
                       Result& result) const override {
        const auto& flow = std::get<FlowTask>(task);
        const auto arcOf = [&](const JsonValue& entry) { return arcNumbered(file, entry, entry.key, flow.network); };
        readVectors(file, written, flowsKey, flow.network.arcCount(), arcOf, result);
        findEnds(flow.network, flow.from, flow.to, result);
    }

    std::unique_ptr<Checker> checker(const Task& task, const Result& claims, Run& run) const override {
        return flowChecker(std::get<FlowTask>(task), claims, run);
    }
};

} // namespace

const KindTraits& flowTraits() {
    static const FlowTraits traits;
    return traits;
}

} // namespace paretoscope
