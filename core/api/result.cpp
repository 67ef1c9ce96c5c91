#include "core/api/bridge.h"
#include "core/io/results/results.h"
#include "core/question/fingerprint.h"

#include <sstream>

namespace paretoscope::api {
namespace {

Status statusOf(const Frontier& frontier) {
    switch (frontier.status) {
    case paretoscope::Status::complete:
        return Status::complete;
    case paretoscope::Status::infeasible:
        return Status::infeasible;
    case paretoscope::Status::unbounded:
        return Status::unbounded;
    default:
        return Status::partial;
    }
}

Solution planOf(const Program& program, const std::vector<double>& values) {
    Solution solution;
    for (int index = 0; index < program.variableCount(); ++index)
        solution.variables.push_back({program.variables[index].name, values[index] + 0.0}); // never −0
    return solution;
}

Solution flowOf(const Network& network, const std::vector<double>& amounts) {
    Solution solution;
    for (int index = 0; index < network.arcCount(); ++index)
        if (const Arc& arc = network.arcs[index]; amounts[index] != 0)
            solution.flows.push_back(
                {index + 1, network.nodes[arc.tail].name(), network.nodes[arc.head].name(), amounts[index]});
    return solution;
}

Solution routeOf(const Network& network, int source, const std::vector<int>& arcs) {
    Solution solution;
    for (const int node : nodesAlong(network, source, arcs))
        solution.nodes.push_back(network.nodes[node].name());
    for (const int arc : arcs)
        solution.arcs.push_back(arc + 1);
    return solution;
}

Solution unpack(const paretoscope::Problem& problem, const Frontier& frontier, const Location& location) {
    if (frontier.kind == Kind::program)
        return planOf(std::get<Program>(problem), vectorAt(frontier, location));
    if (frontier.kind == Kind::flow)
        return flowOf(std::get<Network>(problem), vectorAt(frontier, location));
    return routeOf(std::get<Network>(problem), frontier.source,
                   frontier.routes.arcs(frontier.points[location.point].solution + location.alternative));
}

} // namespace

std::size_t Solutions::size() const {
    return answer_ && answer_->frontier.hasSolutions ? answer_->frontier.points[point_].solutionCount : 0;
}

Solution Solutions::at(std::size_t index) const {
    if (index >= size())
        throw Error("there is no solution " + std::to_string(index) + "; the point has " + std::to_string(size()));
    return detail::guarded([&] {
        return unpack(answer_->input->problem, answer_->frontier, {point_, 0, static_cast<int>(index)});
    });
}

Result::Result(std::shared_ptr<const detail::Answer> answer) : answer_(std::move(answer)) {
    const Frontier& frontier = answer_->frontier;
    status = statusOf(frontier);
    method = frontier.method;
    for (const paretoscope::Objective& objective : frontier.objectives)
        objectives.push_back(
            {objective.name, signOf(objective.sense) < 0 ? Sense::maximise : Sense::minimise, objective.unit});
    continuous = frontier.continuous();
    points.reserve(frontier.points.size());
    for (int index = 0; index < frontier.pointCount(); ++index) {
        const paretoscope::Point& found = frontier.points[index];
        Point& point = points.emplace_back(Point{.values = found.values, .proven = found.proven});
        if (found.lambda)
            point.lambda = WeightRange{found.lambda->low, found.lambda->high};
        point.solutions.answer_ = answer_;
        point.solutions.point_ = index;
    }
    rays = frontier.allRays();
    messages = detail::published(frontier.messages);
}

std::string Result::json() const {
    std::ostringstream out;
    writeJson(out);
    return std::move(out).str();
}

void Result::writeJson(std::ostream& out) const {
    if (!answer_)
        throw Error("this result has been moved from");
    const bool written = detail::guarded([&] {
        const paretoscope::Problem& problem = answer_->input->problem;
        writeResultJson(out, problem, answer_->frontier,
                        Origin{answer_->question, fingerprintOf(problem, answer_->question)});
        return out.flush().good();
    });
    if (!written)
        throw Error("cannot write the result");
}

} // namespace paretoscope::api
