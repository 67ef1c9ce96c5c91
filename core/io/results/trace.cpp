#include "core/exact/priced_basis.h"
#include "core/io/results/results.h"
#include "core/io/text/json.h"
#include "core/methods/flows/tree_basis.h"
#include "core/steps/bases_run.h"
#include "core/steps/exact_run.h"

#include <fmt/format.h>

#include <cmath>
#include <ostream>

namespace paretoscope {
namespace {

class TraceWriter {
public:
    TraceWriter(std::ostream& out, const Problem& problem, const Result& result)
        : out_(out), network_(std::get_if<Network>(&problem)), result_(result) {}

    void write() {
        if (result_.steps)
            std::visit([this](const auto& run) { writeRun(run); }, steps().run);
        if (result_.steps && steps().truncated)
            out_ << R"({"kind": "limit"})" << '\n';
        out_ << fmt::format(R"({{"kind": "end", "status": "{}"}})", nameOf(result_.status)) << '\n';
    }

private:
    const Steps& steps() const { return *result_.steps; }

    /// `valueOf` gives one objective's value as text.
    template <class ValueOf>
    std::string values(ValueOf valueOf) const {
        std::vector<std::string> parts(result_.frontier.objectives.size());
        for (std::size_t k = 0; k < parts.size(); ++k)
            parts[k] = jsonString(valueOf(k, signOf(result_.frontier.objectives[k].sense)));
        return fmt::format("[{}]", fmt::join(parts, ", "));
    }

    static std::string decimal(double value) { return fmt::format("{:.15g}", value + 0.0); }

    /// As results number arcs, with a minus sign against a two-way arc.
    static std::string nameOfLink(const std::vector<FlowLink>& links, int link) {
        if (link >= std::ssize(links) || links[link].arc == FlowLink::returnArc)
            return link >= std::ssize(links) ? "artificial" : "return";
        return std::to_string((links[link].backward ? -1 : 1) * (links[link].arc + 1));
    }

    static std::string nameIn(const ExactBasis& basis, int variable) {
        const auto* tree = dynamic_cast<const TreeBasis*>(&basis);
        return tree ? nameOfLink(tree->links(), variable) : basis.variables[variable].name;
    }

    void writePivot(const Pivot& pivot, const std::function<std::string(int)>& name, const std::string& lambda,
                    const std::string& after) {
        constexpr const char* phases[] = {"feasibility", "start", "sweep"};
        if (pivot.endsPhaseOne()) {
            out_ << fmt::format(R"({{"kind": "phase-two", "values": {}}})", after) << '\n';
            return;
        }
        out_ << fmt::format(R"({{"kind": "{}", "phase": "{}", "enter": {}, "leave": {}, "lambda": {}, "values": {}}})",
                            pivot.isRay() ? "ray" : "pivot", phases[static_cast<int>(pivot.phase)],
                            jsonString(name(pivot.entering)), pivot.isRay() ? "null" : jsonString(name(pivot.leaving)),
                            pivot.phase == Phase::feasibility ? "null" : jsonString(lambda), after)
             << '\n';
    }

    void writeDecimalPivots(const std::function<std::string(int)>& name) {
        for (const Pivot& pivot : steps().pivots)
            writePivot(pivot, name, decimal(pivot.lambda),
                       values([&](std::size_t k, int sign) { return decimal(sign * pivot.values[k]); }));
    }

    void writeRun(const std::shared_ptr<const ExactRun>& run) {
        const std::unique_ptr<ExactBasis> basis = run->start->clone();
        const auto name = [&](int variable) { return nameIn(*basis, variable); };
        for (int step = 0; step < steps().count(); ++step) {
            basis->load(run->next(steps(), step, basis->state()));
            const PricedBasis now(*basis);
            writePivot(steps().pivots[step], name, run->weights[step].get_str(),
                       values([&](std::size_t k, int sign) { return Rational(sign * now.objectives[k]).get_str(); }));
        }
    }

    void writeRun(const RevisedRun& run) {
        writeDecimalPivots([&](int variable) { return run.nameOf(variable); });
    }

    void writeRun(const CycleRun& run) {
        writeDecimalPivots([&](int link) { return nameOfLink(run.links, link); });
    }

    void writeRun(const LabelRun& run) {
        const auto writeFate = [&](int index) {
            const LabelRun::Label& label = run.labels[index];
            out_ << (label.dominatedBy < 0
                         ? fmt::format(R"({{"kind": "keep", "label": {}}})", index)
                         : fmt::format(R"({{"kind": "dominated", "label": {}, "by": {}}})", index, label.dominatedBy))
                 << '\n';
        };
        std::size_t made = 0;
        std::size_t dropped = 0;
        for (int step = -1; step <= steps().count(); ++step) {
            for (; dropped < run.dropped.size() && run.labels[run.dropped[dropped]].settledAt == step; ++dropped)
                writeFate(run.dropped[dropped]);
            if (step >= 0 && step < steps().count())
                writeFate(run.kept[step]);
            for (; made < run.labels.size() && run.labels[made].madeAt == step; ++made) {
                const LabelRun::Label& label = run.labels[made];
                const bool first = label.parent < 0;
                out_ << fmt::format(
                            R"({{"kind": "label", "label": {}, "node": {}, "parent": {}, "arc": {}, "values": {}}})",
                            made, jsonString(network_->nodes[label.node].name()),
                            first ? "null" : std::to_string(label.parent),
                            first ? "null" : std::to_string(label.arc + 1),
                            values([&](std::size_t k, int) { return decimal(label.values[k]); }))
                     << '\n';
                if (!first && label.settledAt == step)
                    writeFate(static_cast<int>(made));
            }
        }
    }

    void writeRun(const TreeRun& run) {
        constexpr const char* outcomes[] = {"infeasible", "dominated", "fixed", "variable", "pareto", "solved"};
        for (const TreeRun::Node& node : run.nodes) {
            std::vector<std::string> bound;
            bound.reserve(node.after.size());
            for (const TreeRun::Values& vertex : node.after)
                bound.push_back(values([&](std::size_t k, int) { return decimal(vertex[k]); }));
            const std::string adds =
                node.variable < 0
                    ? R"("limits": )" + values([&](std::size_t k, int) { return decimal(node.limits[k]); })
                    : fmt::format(R"("variable": {}, "bounds": ["{}", "{}"])",
                                  jsonString(run.variableNames[node.variable]), decimal(node.lower),
                                  decimal(node.upper));
            out_
                << fmt::format(
                       R"({{"kind": "node", "node": {}, "parent": {}, {}, "bound": [{}], "cuts": {}, "outcome": "{}"}})",
                       &node - run.nodes.data(), node.parent < 0 ? "null" : std::to_string(node.parent), adds,
                       fmt::join(bound, ", "), node.cuts, outcomes[static_cast<int>(node.outcome)])
                << '\n';
        }
    }

    /// Only the window's lessons have such a tree.
    static void writeRun(const std::shared_ptr<const BranchRun>&) {}

    template <class Numbers>
    static std::string list(const Numbers& numbers) {
        std::vector<std::string> parts(numbers.size());
        std::ranges::transform(numbers, parts.begin(), decimal);
        return parts.empty() ? "[]" : fmt::format("[\"{}\"]", fmt::join(parts, "\", \""));
    }

    void writeRun(const std::shared_ptr<const BasesRun>& run) {
        for (const BasesRun::Visit& visit : run->visits) {
            const auto number = &visit - run->visits.data();
            std::vector<std::string> basics;
            basics.reserve(visit.state.basics.size());
            for (const int variable : visit.state.basics)
                basics.push_back(jsonString(nameIn(*run->start, variable)));
            out_ << fmt::format(R"({{"kind": "basis", "basis": {}, "basic": [{}]}})", number, fmt::join(basics, ", "))
                 << '\n';
            for (const BasesRun::Exit& exit : visit.exits)
                out_
                    << fmt::format(
                           R"({{"kind": "efficient", "basis": {}, "enter": {}, "leave": {}, "to": {}, "weights": {}}})",
                           number, jsonString(nameIn(*run->start, exit.entering)),
                           exit.leadsTo < 0 ? "null" : jsonString(nameIn(*run->start, exit.leaving)),
                           exit.leadsTo < 0 ? "null" : std::to_string(exit.leadsTo), list(toDoubles(exit.weights)))
                    << '\n';
        }
    }

    void writeRun(const ProbeRun& run) {
        constexpr const char* outcomes[] = {"point", "nothing", "ray"};
        for (const ProbeRun::Probe& probe : run.probes)
            out_ << fmt::format(R"({{"kind": "probe", "{}": {}, "outcome": "{}", "values": {}}})",
                                run.byWeights ? "weights" : "limits", list(probe.asked),
                                outcomes[static_cast<int>(probe.outcome)], list(probe.found))
                 << '\n';
    }

    void writeRun(const BendersRun& run) {
        constexpr const char* outcomes[] = {"confirmed", "cut", "infeasible", "false"};
        for (const BendersRun::Exploration& step : run.explorations)
            out_ << fmt::format(R"({{"kind": "explore", "lambda": "{}", "{}": {}, "cuts": {}, "outcome": "{}"}})",
                                decimal(step.weights[0]), step.isRay ? "ray" : "values", list(step.point),
                                step.cuts.size(), outcomes[static_cast<int>(step.outcome)])
                 << '\n';
    }

    std::ostream& out_;
    const Network* network_;
    const Result& result_;
};

} // namespace

void writeTrace(std::ostream& out, const Problem& problem, const Result& result) {
    TraceWriter(out, problem, result).write();
}

} // namespace paretoscope
